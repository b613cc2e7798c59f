import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['percent', 'encode', 'decode', 'query string', 'parse', 'uri', 'deep link'],
  presets: [
    { title: 'URL encode', params: { op: 'url-encode' } },
    { title: 'URL decode', params: { op: 'url-decode' } },
    { title: 'Parse a URL', params: { op: 'url-parse' } },
  ],
});
