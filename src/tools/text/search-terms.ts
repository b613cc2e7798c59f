import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['lines', 'sort', 'unique', 'replace', 'wrap', 'join', 'split', 'word count', 'analysis'],
  presets: [
    { title: 'Sort lines', params: { op: 'sort-lines' } },
    { title: 'Remove duplicate lines', params: { op: 'unique-lines' } },
    { title: 'Find and replace', params: { op: 'find-replace' } },
    { title: 'Filter lines', params: { op: 'filter-lines' } },
    { title: 'Convert a list to one line', params: { op: 'join-lines' } },
    { title: 'Extract URLs, emails and IP addresses', params: { op: 'extract-addresses' } },
    { title: 'Defang addresses', params: { op: 'defang' } },
    { title: 'Refang addresses', params: { op: 'refang' } },
    { title: 'Swap endianness', params: { op: 'swap-endianness' } },
    { title: 'Shuffle lines', params: { op: 'shuffle-lines' } },
    { title: 'Convert line endings: CRLF and LF', params: { op: 'line-endings' } },
    { title: 'Count words and characters', params: { op: 'text-stats' } },
  ],
});
