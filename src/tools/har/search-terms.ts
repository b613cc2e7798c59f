import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['sanitizer', 'analyzer', 'waterfall'],
});
