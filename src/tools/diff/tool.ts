import FileDiff from 'lucide-solid/icons/file-diff';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Diff',
  purpose: 'Compare two texts by line, word or character, and get a patch.',
  category: 'text',
  icon: FileDiff,
  keywords: ['compare', 'difference', 'patch', 'changes', 'unified', 'side by side'],
  featured: true,
  presets: [
    { title: 'Compare JSON', params: { formatJson: 'true' } },
    { title: 'Compare YAML or .env', params: { byMeaning: 'true' } },
  ],
});
