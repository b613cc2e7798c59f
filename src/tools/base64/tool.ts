import Binary from 'lucide-solid/icons/binary';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Base64',
  purpose: 'Encode and decode text or files of any size, with optional gzip.',
  category: 'text',
  featured: true,
  icon: Binary,
});
