import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['pii', 'secret', 'leak', 'anonymize', 'mask', 'sanitize', 'log', 'api key'],
});
