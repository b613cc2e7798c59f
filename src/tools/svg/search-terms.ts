import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['svgo', 'svgomg', 'minify', 'vector', 'icon', 'compress', 'clean'],
});
