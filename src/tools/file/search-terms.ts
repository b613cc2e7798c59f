import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['hex viewer', 'hexdump', 'xxd', 'magic', 'exiftool'],
  presets: [
    { title: 'Extract strings', params: { op: 'extract-strings' } },
    { title: 'View EXIF', params: { op: 'exif-read' }, keywords: ['photo', 'gps'] },
    { title: 'Remove metadata', params: { op: 'metadata-remove' }, keywords: ['strip', 'exif'] },
  ],
});
