import Pipette from 'lucide-solid/icons/pipette';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Colour',
  purpose: 'Pick and convert a colour, check its contrast, and copy it as code.',
  category: 'design',
  featured: true,
  icon: Pipette,
});
