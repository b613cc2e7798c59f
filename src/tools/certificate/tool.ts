import FileBadge from 'lucide-solid/icons/file-badge';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Certificate',
  purpose: 'Read certificates, chains, requests and SSH keys, or generate a key pair.',
  category: 'security',
  icon: FileBadge,
  sensitive: true,
});
