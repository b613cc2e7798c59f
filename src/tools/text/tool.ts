import TextAlignStart from 'lucide-solid/icons/text-align-start';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Text',
  purpose: 'Sort, dedupe, trim, filter and replace lines, with live counts.',
  category: 'text',
  icon: TextAlignStart,
});
