import TrendingUp from 'lucide-solid/icons/trending-up';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'SaaS metrics',
  purpose: 'Project MRR, lifetime value and payback, with scenarios side by side.',
  category: 'time',
  icon: TrendingUp,
});
