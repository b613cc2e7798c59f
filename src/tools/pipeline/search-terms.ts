import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['variables', 'named results', 'chain', 'recipe', 'steps', 'workflow', 'cyberchef', 'batch', 'pipe'],
});
