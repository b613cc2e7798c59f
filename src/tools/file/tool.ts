import FileSearch from 'lucide-solid/icons/file-search';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'File inspector',
  purpose: 'See what a file is, its bytes and its metadata.',
  category: 'files',
  icon: FileSearch,
  keywords: ['hex viewer', 'hexdump', 'xxd', 'magic', 'exiftool'],
  presets: [
    { title: 'Extract strings', params: { op: 'extract-strings' } },
    { title: 'View EXIF', params: { op: 'exif-read' }, keywords: ['photo', 'gps'] },
    { title: 'Remove metadata', params: { op: 'metadata-remove' }, keywords: ['strip', 'exif'] },
  ],
});
