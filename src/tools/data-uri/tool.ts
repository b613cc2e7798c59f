import FileCode from 'lucide-solid/icons/file-code';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Data URI',
  purpose: 'Embed an image or any file in HTML, CSS or Markdown, and get it back.',
  category: 'media',
  icon: FileCode,
});
