import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['regexp', 'regular expression', 'pattern', 'match', 'groups', 'extract', 'cheat sheet', 're2', 'golang'],
  presets: [{ title: 'Test a Go (RE2) regex', params: { flavor: 're2' } }],
});
