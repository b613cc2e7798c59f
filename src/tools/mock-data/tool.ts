import TableProperties from 'lucide-solid/icons/table-properties';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Mock data',
  purpose: 'Up to a million repeatable test rows as JSON, CSV, SQL, YAML or XML.',
  category: 'data',
  icon: TableProperties,
  keywords: ['fake', 'faker', 'generate', 'seed', 'fixtures', 'dummy', 'placeholder'],
  presets: [
    { title: 'Lorem ipsum', params: { preset: 'lorem', format: 'text' } },
    { title: 'Mock users', params: { preset: 'users', format: 'json' } },
    { title: 'Mock log lines', params: { preset: 'logs', format: 'text' } },
  ],
});
