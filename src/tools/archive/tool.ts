import FolderArchive from 'lucide-solid/icons/folder-archive';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Archive',
  purpose: 'Browse ZIP and tar files, decompress, or make a ZIP.',
  category: 'files',
  icon: FolderArchive,
  takesBatch: true,
  needsFile: true,
});
