import KeySquare from 'lucide-solid/icons/key-square';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Keys',
  purpose: 'Convert keys, open or build a PFX, and make a certificate.',
  category: 'security',
  icon: KeySquare,
  sensitive: true,
  needsFile: true,
});
