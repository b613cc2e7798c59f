import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['mrr', 'arr', 'churn', 'ltv', 'cac', 'revenue', 'forecast'],
});
