import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['color', 'picker', 'hex', 'rgb', 'hsl', 'cmyk', 'wcag', 'contrast'],
  presets: [{ title: 'OKLCH picker', params: { picker: 'oklch' } }],
});
