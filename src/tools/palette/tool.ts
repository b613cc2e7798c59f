import Palette from 'lucide-solid/icons/palette';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Palette',
  purpose: 'Harmonies, tints and shades from a colour or a picture.',
  category: 'design',
  icon: Palette,
});
