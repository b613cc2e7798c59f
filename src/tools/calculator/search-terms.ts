import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: [
    'math',
    'evaluate',
    'expression',
    'subtract',
    'multiply',
    'divide',
    'percentage',
    'average',
    'median',
    'percentile',
    'sum',
  ],
  presets: [
    { title: 'Statistics and histogram', params: { op: 'statistics' } },
    { title: 'Convert units: bytes, rates and durations', params: { op: 'unit-convert' } },
  ],
});
