import Regex from 'lucide-solid/icons/regex';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Regex',
  purpose: 'Test a regular expression, see what it means, and preview a replacement.',
  category: 'text',
  icon: Regex,
  featured: true,
});
