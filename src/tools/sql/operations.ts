import { defineOperation } from '~/engine/operation';
import { dataFormat } from '~/formats/data/table';
import { sqlOptions } from './options';
import { SAMPLE, SAMPLE_QUERY } from './sample';

export const sqlQuery = defineOperation({
  id: 'sql-query',
  title: 'Query with SQL',
  summary: 'Run SQLite on CSV, JSON, Excel, Parquet or SQLite files, each a table named after its file.',
  keywords: ['select', 'join', 'group by', 'database'],
  input: 'files',
  output: ({ to }) => dataFormat(to).syntax,
  options: sqlOptions,
  examples: [{ input: SAMPLE, config: { query: SAMPLE_QUERY }, output: /"Oslo",\s+"orders": 3,\s+"revenue": 879\.91/ }],
  detect: async (sample) => (await import('./detect')).detectTable(sample),
  run: async (files, options, context) => (await import('./query')).queryFiles(files, options, context),
});

export const operations = [sqlQuery];
