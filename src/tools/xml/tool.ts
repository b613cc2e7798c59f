import SearchCode from 'lucide-solid/icons/search-code';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'XPath and XSD',
  purpose: 'Query XML or HTML by XPath or CSS selector, and check XML against a schema.',
  category: 'data',
  icon: SearchCode,
});
