import Frame from 'lucide-solid/icons/frame';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Placeholder image',
  purpose: 'A stand-in picture of any size, as SVG, PNG or a data URI.',
  category: 'media',
  icon: Frame,
  keywords: ['dummy', 'mock', 'banner', 'avatar', 'thumbnail', 'blank'],
  presets: [{ title: 'Open Graph placeholder', params: { width: '1200', height: '630' } }],
});
