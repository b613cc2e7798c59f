import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['beautify', 'pretty print', 'validate', 'lint', 'notebook', 'schema', 'repair', 'types'],
  presets: [
    {
      title: 'Format JSON',
      params: { op: 'json-format', view: 'text' },
      keywords: ['beautify', 'pretty print', 'validate'],
    },
    { title: 'Minify JSON', params: { op: 'json-minify' } },
    { title: 'JSON tree viewer', params: { op: 'json-format', view: 'tree' } },
    { title: 'JSONPath', params: { op: 'json-query' } },
    { title: 'jq', params: { op: 'jq' } },
    { title: 'Compare JSON', params: { op: 'json-diff' } },
  ],
});
