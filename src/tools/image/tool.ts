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
});
