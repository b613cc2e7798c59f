import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['color', 'colour', 'scale', 'shades', 'theme', 'oklch'],
});
