import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['viewer', 'datasette', 'duckdb', 'db browser'],
});
