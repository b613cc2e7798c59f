import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['http', 'request', 'api', 'javascript', 'copy as curl'],
  presets: [
    { title: 'cURL to fetch', params: { language: 'fetch' } },
    { title: 'cURL to Python', params: { language: 'python' } },
  ],
});
