import Images from 'lucide-solid/icons/images';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Image compressor',
  purpose: 'Compress, crop, resize and convert one image or hundreds.',
  category: 'media',
  featured: true,
  takesBatch: true,
  needsFile: true,
  icon: Images,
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
