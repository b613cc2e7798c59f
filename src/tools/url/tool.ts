import Link from 'lucide-solid/icons/link';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'URL',
  purpose: 'Take a URL apart, edit its parameters, or percent-encode text.',
  category: 'web',
  icon: Link,
});
