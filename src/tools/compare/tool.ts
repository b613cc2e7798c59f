import GitCompareArrows from 'lucide-solid/icons/git-compare-arrows';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Compare',
  purpose: 'See what two lists share, or what changed between two tables.',
  category: 'data',
  icon: GitCompareArrows,
});
