import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['utility', 'classes', 'convert', 'stylesheet', 'apply'],
});
