import SwatchBook from 'lucide-solid/icons/swatch-book';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Tailwind palette',
  purpose: 'Eleven even shades, 50 to 950, around your brand colour.',
  category: 'design',
  icon: SwatchBook,
});
