import RectangleEllipsis from 'lucide-solid/icons/rectangle-ellipsis';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Password',
  purpose: 'Generate passwords and random keys. Hash a password, or check a hash.',
  category: 'security',
  icon: RectangleEllipsis,
  sensitive: true,
});
