import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['picker', 'unicode', 'shortcode', 'smiley', 'flag', 'commit'],
  presets: [{ title: 'Gitmoji', params: { category: 'gitmoji' } }],
});
