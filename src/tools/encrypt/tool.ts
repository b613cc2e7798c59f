import LockKeyhole from 'lucide-solid/icons/lock-keyhole';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Encrypt',
  purpose: 'Encrypt and decrypt text or files, by passphrase or by raw key.',
  category: 'security',
  icon: LockKeyhole,
  sensitive: true,
});
