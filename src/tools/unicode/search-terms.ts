import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['code point', 'zero-width', 'hidden', 'homoglyph', 'confusable', 'bidi', 'trojan source', 'grapheme'],
});
