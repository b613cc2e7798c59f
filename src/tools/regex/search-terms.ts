import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['regexp', 'regular expression', 'pattern', 'match', 'groups', 'extract', 'cheat sheet'],
});
