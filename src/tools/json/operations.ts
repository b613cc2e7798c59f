import { defineOperation } from '~/engine/operation';
import { boolean, choice } from '~/engine/options';

const INDENTS = { '2': '  ', '4': '    ', tab: '\t' };

const ORDER =
  '{"id":9007199254740993,"status":"shipped","placedAt":"2026-03-14T09:26:53Z","total":{"amount":148.50,' +
  '"currency":"EUR"},"items":[{"sku":"KB-75","name":"Mechanical keyboard","quantity":1,"price":129.00},' +
  '{"sku":"CB-02","name":"USB-C cable, 2 m","quantity":2,"price":9.75}],"shipTo":{"city":"Zürich",' +
  '"country":"CH"},"gift":false,"coupon":null,"tags":[]}';

export const jsonFormat = defineOperation({
  id: 'json-format',
  title: 'Format JSON',
  summary: 'Validate and indent JSON, keeping every digit, key and escape as written.',
  keywords: ['pretty', 'prettify', 'beautify', 'indent', 'validate', 'lint', 'sort keys'],
  input: 'utf8',
  inputFormat: 'json',
  output: 'json',
  options: {
    indent: choice({
      label: 'Indent',
      choices: [
        ['2', '2 spaces'],
        ['4', '4 spaces'],
        ['tab', 'Tab'],
      ],
    }),
    sortKeys: boolean({ label: 'Sort keys', help: 'Order the keys of every object by code point.' }),
  },
  examples: [
    { input: ORDER, output: /^\{\n {2}"id": 9007199254740993,\n.*\n {4}"amount": 148\.50,\n.*"tags": \[\]\n\}$/s },
    { input: '{"b":1.0,"a":[]}', config: { sortKeys: true }, output: '{\n  "a": [],\n  "b": 1.0\n}' },
  ],
  detect: async (sample) => (await import('./detect')).detectJson(sample),
  async run(bytes, { indent, sortKeys }, context) {
    const { formatJson } = await import('~/formats/json/format');
    return formatJson(bytes, { indent: INDENTS[indent], sortKeys }, context);
  },
});

export const jsonMinify = defineOperation({
  id: 'json-minify',
  title: 'Minify JSON',
  summary: 'Validate JSON and remove the space between its tokens.',
  keywords: ['compact', 'compress', 'one line', 'uglify'],
  input: 'utf8',
  inputFormat: 'json',
  output: 'json',
  examples: [
    {
      input: '{\n  "id": 9007199254740993,\n  "status": "shipped",\n  "prices": [129.00, 9.75],\n  "coupon": null\n}',
      output: '{"id":9007199254740993,"status":"shipped","prices":[129.00,9.75],"coupon":null}',
    },
  ],
  async run(bytes, _options, context) {
    const { formatJson } = await import('~/formats/json/format');
    return formatJson(bytes, { indent: '' }, context);
  },
});

export const jsonNormalize = defineOperation({
  id: 'json-normalize',
  title: 'Make JSON strict',
  summary: 'Remove comments and trailing commas, and wrap JSON Lines in an array, keeping the layout.',
  keywords: ['jsonc', 'jsonl', 'ndjson', 'strip comments', 'trailing comma', 'normalize'],
  input: 'utf8',
  inputFormat: 'json',
  output: 'json',
  examples: [
    {
      input: '{\n  // Compiler settings\n  "target": "ES2023",\n  "lib": ["DOM",], /* for the page */\n}',
      output: '{\n  "target": "ES2023",\n  "lib": ["DOM"]\n}',
    },
    { input: '{"level":"info"}\n{"level":"warn"}', output: '[{"level":"info"},\n{"level":"warn"}]' },
  ],
  detect: async (sample) => (await import('./detect')).detectLooseJson(sample),
  run: async (bytes, _options, { warn }) => (await import('~/formats/json/normalize')).normalizeJson(bytes, warn),
});

export const operations = [jsonFormat, jsonMinify, jsonNormalize];
