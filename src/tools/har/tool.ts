import ChartGantt from 'lucide-solid/icons/chart-no-axes-gantt';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'HAR viewer',
  purpose: 'Read a network capture, and get a copy without its secrets.',
  category: 'web',
  icon: ChartGantt,
  sensitive: true,
  needsFile: true,
});
