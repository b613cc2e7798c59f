import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['wpm', 'speed', 'test', 'accuracy', 'keyboard', 'touch'],
});
