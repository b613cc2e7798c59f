import Calculator from 'lucide-solid/icons/calculator';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Calculator',
  purpose: 'Exact arithmetic with variables, statistics, and units of data and time.',
  category: 'time',
  icon: Calculator,
});
