import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['compare', 'difference', 'patch', 'changes', 'unified', 'side by side'],
  presets: [
    { title: 'Compare JSON', params: { formatJson: 'true' } },
    { title: 'Compare YAML or .env', params: { byMeaning: 'true' } },
  ],
});
