import CaseSensitive from 'lucide-solid/icons/case-sensitive';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Case',
  purpose: 'See a name or a sentence in every letter case at once.',
  category: 'text',
  icon: CaseSensitive,
});
