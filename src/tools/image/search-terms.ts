import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['photo', 'shrink', 'optimize', 'jpg', 'squoosh', 'exif', 'bulk', 'thumbnail'],
  presets: [
    { title: 'Image to WebP', params: { format: 'webp' } },
    { title: 'Image to JPEG', params: { format: 'jpeg' } },
    { title: 'Image to AVIF', params: { format: 'avif' } },
    { title: 'Image to PNG', params: { format: 'png' } },
    { title: 'Image under 200 kB', params: { maxBytes: '200000' } },
    { title: 'Favicon generator', params: { op: 'favicon' } },
  ],
});
