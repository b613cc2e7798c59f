import RectangleEllipsis from 'lucide-solid/icons/rectangle-ellipsis';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Password',
  purpose: 'Generate passwords and random keys. Hash a password, or check a hash.',
  category: 'security',
  icon: RectangleEllipsis,
  keywords: ['generator', 'secret', 'token', 'entropy', 'argon2', 'bcrypt', 'scrypt'],
  presets: [
    { title: 'Random bytes', params: { op: 'random-bytes' } },
    { title: 'bcrypt', params: { op: 'password-hash', algorithm: 'bcrypt' } },
    { title: 'Check a password hash', params: { op: 'password-verify' } },
  ],
  sensitive: true,
});
