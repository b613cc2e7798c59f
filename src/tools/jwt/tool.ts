import KeyRound from 'lucide-solid/icons/key-round';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'JWT',
  purpose: 'Decode, verify, sign and decrypt JSON Web Tokens, with every claim explained.',
  category: 'security',
  featured: true,
  icon: KeyRound,
  sensitive: true,
});
