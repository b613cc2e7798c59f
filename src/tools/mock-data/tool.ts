import TableProperties from 'lucide-solid/icons/table-properties';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Mock data',
  purpose: 'Up to a million repeatable test rows as JSON, CSV, SQL, YAML or XML.',
  category: 'data',
  icon: TableProperties,
});
