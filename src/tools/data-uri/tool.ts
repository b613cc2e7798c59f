import FileCode from 'lucide-solid/icons/file-code';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Data URI',
  purpose: 'Embed an image or any file in HTML, CSS or Markdown, and get it back.',
  category: 'media',
  icon: FileCode,
  keywords: ['data url', 'inline', 'embed', 'base64', 'font', 'image', 'mime'],
  presets: [
    { title: 'Image to data URI', params: { op: 'data-uri-encode' } },
    { title: 'Data URI to file', params: { op: 'data-uri-decode' } },
  ],
});
