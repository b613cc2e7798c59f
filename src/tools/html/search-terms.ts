import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['clipboard', 'google docs', 'confluence', 'turndown', 'html2md', 'html2jsx', 'react'],
});
