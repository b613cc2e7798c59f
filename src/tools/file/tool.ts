import FileSearch from 'lucide-solid/icons/file-search';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'File inspector',
  purpose: 'See what a file is, its bytes and its metadata.',
  category: 'files',
  icon: FileSearch,
});
