import FileImage from 'lucide-solid/icons/file-image';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'PDF to images',
  purpose: 'Turn PDF pages into PNG, JPEG or WebP files, or take out their text.',
  category: 'media',
  needsFile: true,
  icon: FileImage,
  keywords: ['render', 'pages', 'extract', 'jpg', 'rasterize', 'document', 'pdftoppm'],
  presets: [
    { title: 'PDF to PNG', params: { op: 'pdf-to-images', format: 'png' } },
    { title: 'PDF to JPEG', params: { op: 'pdf-to-images', format: 'jpeg' } },
    { title: 'PDF to text', params: { op: 'pdf-to-text' } },
  ],
});
