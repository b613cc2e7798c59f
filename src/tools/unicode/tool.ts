import ScanText from 'lucide-solid/icons/scan-text';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Unicode',
  purpose: 'See each character, and find invisible and look-alike ones.',
  category: 'text',
  icon: ScanText,
});
