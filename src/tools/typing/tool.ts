import Keyboard from 'lucide-solid/icons/keyboard';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Typing trainer',
  purpose: 'Practise on real code, and track your speed and weakest keys.',
  category: 'design',
  icon: Keyboard,
});
