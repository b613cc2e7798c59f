import FileImage from 'lucide-solid/icons/file-image';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'PDF to images',
  purpose: 'Turn PDF pages into PNG, JPEG or WebP files, or take out their text.',
  category: 'media',
  needsFile: true,
  icon: FileImage,
});
