import Database from 'lucide-solid/icons/database';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'SQL on files',
  purpose: 'Query CSV, JSON, Excel, Parquet and SQLite files.',
  category: 'data',
  icon: Database,
  takesBatch: true,
  needsFile: true,
});
