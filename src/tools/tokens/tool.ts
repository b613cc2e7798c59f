import WholeWord from 'lucide-solid/icons/whole-word';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Token counter',
  purpose: 'Exact token counts, context use and cost for OpenAI’s models.',
  category: 'text',
  featured: true,
  icon: WholeWord,
});
