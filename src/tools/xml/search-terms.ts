import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['xmllint', 'xpath tester', 'xml validator', 'xml schema', 'queryselector', 'scrape'],
  presets: [
    { title: 'Test a CSS selector', params: { op: 'html-select' } },
    { title: 'Validate XML against an XSD', params: { op: 'xml-validate' } },
  ],
});
