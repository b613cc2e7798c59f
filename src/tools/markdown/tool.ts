import BookOpenText from 'lucide-solid/icons/book-open-text';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Markdown',
  purpose: 'Preview GitHub-flavoured Markdown as you type, and copy the HTML.',
  category: 'design',
  icon: BookOpenText,
});
