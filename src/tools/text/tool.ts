import TextAlignStart from 'lucide-solid/icons/text-align-start';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Text',
  purpose: 'Sort, dedupe, trim, filter and replace lines, with live counts.',
  category: 'text',
  icon: TextAlignStart,
  keywords: ['lines', 'sort', 'unique', 'replace', 'wrap', 'join', 'split', 'word count', 'analysis'],
  presets: [
    { title: 'Sort lines', params: { op: 'sort-lines' } },
    { title: 'Remove duplicate lines', params: { op: 'unique-lines' } },
    { title: 'Find and replace', params: { op: 'find-replace' } },
    { title: 'Filter lines', params: { op: 'filter-lines' } },
    { title: 'Convert a list to one line', params: { op: 'join-lines' } },
    { title: 'Count words and characters', params: { op: 'text-stats' } },
  ],
});
