import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['md', 'gfm', 'readme', 'preview', 'html', 'render'],
});
