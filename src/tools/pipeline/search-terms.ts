import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: [
    'variables',
    'register',
    'subsection',
    'named results',
    'chain',
    'recipe',
    'steps',
    'workflow',
    'cyberchef',
    'batch',
    'pipe',
  ],
});
