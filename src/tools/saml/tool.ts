import IdCard from 'lucide-solid/icons/id-card';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'SAML',
  purpose: 'Read a sign-in request, a response or metadata: who, for whom and when.',
  category: 'security',
  icon: IdCard,
  sensitive: true,
});
