import RectangleEllipsis from 'lucide-solid/icons/rectangle-ellipsis';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Password',
  purpose: 'Generate passwords and random keys. Hash a password, check a hash, or derive a key.',
  category: 'security',
  icon: RectangleEllipsis,
  sensitive: true,
});
