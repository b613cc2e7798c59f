import Link from 'lucide-solid/icons/link';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'URL',
  purpose: 'Take a URL apart, edit its parameters, or percent-encode text.',
  category: 'text',
  icon: Link,
  keywords: ['percent', 'encode', 'decode', 'query string', 'parse', 'uri', 'deep link'],
  presets: [
    { title: 'URL encode', params: { op: 'url-encode' } },
    { title: 'URL decode', params: { op: 'url-decode' } },
    { title: 'Parse a URL', params: { op: 'url-parse' } },
  ],
});
