import Braces from 'lucide-solid/icons/braces';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'JSON',
  purpose: 'Format, explore, query and compare, with every digit and key order kept.',
  category: 'data',
  featured: true,
  icon: Braces,
});
