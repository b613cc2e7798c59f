import { defineSearchTerms } from '~/ui/catalog/search-terms';

const preset = (from: string, to: string) => ({
  title: `${from} to ${to}`,
  params: { from: from.toLowerCase(), to: to.toLowerCase() },
});

export default defineSearchTerms({
  keywords: [
    'array to table',
    'yml',
    'tsv',
    'jsonl',
    'ndjson',
    'ini',
    'env',
    'properties',
    'query string',
    'table',
    'excel',
    'xlsx',
    'spreadsheet',
    'parquet',
    'msgpack',
    'mongodump',
    'sql insert',
  ],
  presets: [
    preset('YAML', 'JSON'),
    preset('JSON', 'YAML'),
    preset('CSV', 'JSON'),
    preset('JSON', 'CSV'),
    preset('XML', 'JSON'),
    preset('TOML', 'JSON'),
    { title: 'Excel to CSV', params: { from: 'xlsx', to: 'csv' } },
    { title: 'JSON to Excel', params: { from: 'json', to: 'xlsx' } },
  ],
});
