import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['chain', 'recipe', 'steps', 'workflow', 'cyberchef', 'batch', 'pipe'],
});
