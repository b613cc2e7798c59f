import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['camel', 'snake', 'kebab', 'pascal', 'title', 'uppercase', 'lowercase', 'slugify'],
});
