import Frame from 'lucide-solid/icons/frame';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Placeholder image',
  purpose: 'A stand-in picture of any size, as SVG, PNG or a data URI.',
  category: 'media',
  icon: Frame,
});
