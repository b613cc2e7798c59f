import Logs from 'lucide-solid/icons/logs';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Log viewer',
  purpose: 'Search a log of any size, on a timeline.',
  category: 'files',
  icon: Logs,
  needsFile: true,
});
