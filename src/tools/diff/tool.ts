import FileDiff from 'lucide-solid/icons/file-diff';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Diff',
  purpose: 'Compare two texts by line, word or character, and get a patch.',
  category: 'text',
  icon: FileDiff,
  featured: true,
});
