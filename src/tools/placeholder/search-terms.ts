import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['dummy', 'mock', 'banner', 'avatar', 'thumbnail', 'blank'],
  presets: [{ title: 'Open Graph placeholder', params: { width: '1200', height: '630' } }],
});
