import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['http', 'request', 'api', 'javascript', 'copy as curl', 'golang', 'httpclient'],
  presets: [
    { title: 'cURL to fetch', params: { language: 'fetch' } },
    { title: 'cURL to Python', params: { language: 'python' } },
    { title: 'cURL to Go', params: { language: 'go' } },
    { title: 'cURL to Java', params: { language: 'java' } },
    { title: 'cURL to C#', params: { language: 'csharp' } },
    { title: 'cURL to PHP', params: { language: 'php' } },
  ],
});
