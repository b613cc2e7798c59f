import FolderArchive from 'lucide-solid/icons/folder-archive';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Archive',
  purpose: 'Browse ZIP and tar files, decompress, or make a ZIP.',
  category: 'files',
  icon: FolderArchive,
  keywords: ['unzip', 'untar', 'extract', 'jar', 'apk', 'tgz'],
  presets: [
    { title: 'Make a ZIP', params: { op: 'zip' } },
    { title: 'Decompress', params: { op: 'decompress' }, keywords: ['zstd', 'xz', 'bzip2', 'brotli'] },
  ],
  takesBatch: true,
  needsFile: true,
});
