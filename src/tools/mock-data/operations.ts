import { defineOperation } from '~/engine/operation';
import { boolean, choice, integer, text } from '~/engine/options';

export const mockOptions = {
  format: choice({
    label: 'Format',
    choices: [
      ['json', 'JSON'],
      ['csv', 'CSV'],
      ['sql', 'SQL'],
      ['yaml', 'YAML'],
      ['xml', 'XML'],
      ['jsonl', 'JSON Lines'],
      ['text', 'Plain lines'],
    ],
  }),
  dialect: choice({
    label: 'Dialect',
    choices: [
      ['standard', 'PostgreSQL, SQLite'],
      ['mysql', 'MySQL'],
      ['sqlserver', 'SQL Server'],
    ],
    when: { format: ['sql'] },
  }),
  table: text({ label: 'Table', default: 'items', required: true, when: { format: ['sql'] } }),
  escapeFormulas: boolean({
    label: 'Escape formulas',
    help: "Put ' before text that starts with =, +, - or @ and is no number, so that a spreadsheet does not run it.",
    default: true,
    when: { format: ['csv'] },
  }),
  count: integer({ label: 'Rows', default: 10, min: 1, max: 1_000_000 }),
  seed: integer({ label: 'Seed', help: 'The same seed gives the same rows.', default: 1, min: 0, max: 0xffffffff }),
  fields: text({
    label: 'Fields',
    help: 'Such as "id: sequence, email, age: integer(18, 90)?10%", or a preset: products, users, logs or lorem.',
    default: 'products',
    document: 'text',
  }),
};

export const mockData = defineOperation({
  id: 'mock-data',
  title: 'Generate mock data',
  summary: 'Make up to a million rows of test data from a list of fields and a seed.',
  keywords: ['fake', 'faker', 'fixtures', 'lorem ipsum', 'test data'],
  input: 'none',
  output: ({ format }) => format,
  options: mockOptions,
  examples: [
    { config: { fields: 'products', count: 2 }, output: /^\[\n {2}\{\n {4}"id": 1,\n {4}"sku": "[A-Z]{2}-\d{4}",/ },
    {
      config: { fields: "id: sequence(100), note: constant(it's new)", count: 2, format: 'sql' },
      output: `INSERT INTO "items" ("id", "note") VALUES\n  (100, 'it''s new'),\n  (101, 'it''s new');`,
    },
  ],
  run: async (_, options, context) => (await import('./mock-rows')).mockRows(options, context),
});

export const operations = [mockData];
