import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['color', 'colour', 'scheme', 'complementary', 'triadic', 'extract', 'blindness'],
});
