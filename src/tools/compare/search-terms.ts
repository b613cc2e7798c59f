import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['reconcile', 'venn', 'vlookup'],
});
