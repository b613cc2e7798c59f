import Calculator from 'lucide-solid/icons/calculator';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Calculator',
  purpose: 'Exact arithmetic with variables, and statistics of pasted numbers.',
  category: 'time',
  icon: Calculator,
});
