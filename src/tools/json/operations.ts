import { defineOperation } from '~/engine/operation';
import { boolean, choice, text } from '~/engine/options';
import { settingsFormatOption } from '~/formats/data/settings-option';
import { ORDER } from './sample';
import { jsonToTypes, jsonValidate } from './schema-operations';

const INDENTS = { '2': '  ', '4': '    ', tab: '\t' };

/** Indented, these are just over `INLINE_BYTES`, so they take the path of a large result. */
const manyOrders = () => `[${Array<string>(2500).fill(ORDER).join()}]`;

export const jsonFormat = defineOperation({
  id: 'json-format',
  title: 'Format JSON',
  summary: 'Validate and indent JSON, keeping every digit, key and escape as written.',
  keywords: ['pretty', 'prettify', 'beautify', 'indent', 'validate', 'lint', 'sort keys'],
  input: 'lines',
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
    shortArrays: boolean({
      label: 'Short arrays',
      help: 'Keep an array of plain values on one line, if it fits in 80 columns.',
    }),
  },
  examples: [
    { input: ORDER, output: /^\{\n {2}"id": 9007199254740993,\n.*\n {4}"amount": 148\.50,\n.*"tags": \[\]\n\}$/s },
    { input: '{"b":1.0,"a":[]}', config: { sortKeys: true }, output: '{\n  "a": [],\n  "b": 1.0\n}' },
  ],
  warmUp: manyOrders,
  detect: async (sample) => (await import('./detect')).detectJson(sample),
  async run(input, { indent, ...layout }, context) {
    const { formatJsonText } = await import('~/formats/json/format');
    return formatJsonText(input, { ...layout, indent: INDENTS[indent] }, context);
  },
});

export const jsonMinify = defineOperation({
  id: 'json-minify',
  title: 'Minify JSON',
  summary: 'Validate JSON and remove the space between its tokens.',
  keywords: ['compact', 'compress', 'one line', 'uglify'],
  input: 'lines',
  inputFormat: 'json',
  output: 'json',
  examples: [
    {
      input: '{\n  "id": 9007199254740993,\n  "status": "shipped",\n  "prices": [129.00, 9.75],\n  "coupon": null\n}',
      output: '{"id":9007199254740993,"status":"shipped","prices":[129.00,9.75],"coupon":null}',
    },
  ],
  warmUp: manyOrders,
  async run(input, _options, context) {
    const { formatJsonText } = await import('~/formats/json/format');
    return formatJsonText(input, { indent: '' }, context);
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
  run: async (bytes, _options, { warn }) => (await import('./normalize')).normalizeJson(bytes, warn),
});

const readsJson = { inputFormat: 'json', output: 'json' } as const;

export const jsonQuery = defineOperation({
  ...readsJson,
  id: 'json-query',
  title: 'Query JSON with JSONPath',
  summary: 'Select values with an RFC 9535 JSONPath, comparing numbers exactly.',
  keywords: ['jsonpath', 'filter', 'select', 'extract'],
  input: 'text',
  options: { path: text({ label: 'Path', default: '$', placeholder: '$.items[?@.price < 10].name' }) },
  examples: [
    {
      input: ORDER,
      config: { path: "$.items[?@.price > 9.5]['name', 'price']" },
      output: /"Mechanical keyboard",\n {2}129\.00,/,
    },
  ],
  run: async (json, { path }, context) => (await import('./jsonpath/query')).queryJson(json, path, context),
});

export const jq = defineOperation({
  id: 'jq',
  title: 'Filter JSON with jq',
  summary: 'Run a jq filter on JSON or JSON Lines.',
  keywords: ['query', 'transform', 'map', 'select', 'jsonl'],
  input: 'lines',
  inputFormat: 'json',
  output: ({ raw }) => (raw ? 'text' : 'json'),
  // A filter can read the clock, with `now`.
  random: true,
  options: {
    filter: text({ label: 'Filter', default: '.', placeholder: '.items | map(.price) | add' }),
    raw: boolean({ label: 'Raw', help: 'Write strings without quotes, as jq -r does.' }),
    compact: boolean({ label: 'Compact', help: 'Write each result on one line, as jq -c does.' }),
    slurp: boolean({ label: 'Slurp', help: 'Read every value of the input into one array, as jq -s does.' }),
  },
  examples: [
    {
      input: ORDER,
      config: { filter: '{id, items: [.items[] | {name, price}]}' },
      output: /9007199254740993.*129\.00/s,
    },
    { input: '{"n":1}\n{"n":2}', config: { filter: 'map(.n) | add', slurp: true }, output: '3' },
  ],
  run: async (input, options, context) => (await import('./jq/batches')).runInBatches(input, options, context),
});

export const jsonDiff = defineOperation({
  ...readsJson,
  id: 'json-diff',
  title: 'Compare JSON',
  summary: 'Give the RFC 6902 patch that turns the input into another document. Each may be JSON, YAML or .env.',
  keywords: ['diff', 'json patch', 'difference', 'structural'],
  input: 'text',
  options: {
    against: text({ label: 'Compare with', document: 'json', required: true, placeholder: 'The changed document' }),
    from: settingsFormatOption,
  },
  examples: [
    {
      input: ORDER,
      config: {
        against: ORDER.replace('993', '992')
          .replace('9.75', '8.90')
          .replace('"coupon":null,"tags":[', '"tags":["express"'),
      },
      output: /"replace",\s+"path": "\/id",\s+"value": 9007199254740992.*8\.90.*"remove".*"\/tags\/0"/s,
    },
  ],
  async run(text, { against, from }, context) {
    const [{ findChanges, writePatch }, { readCompared }] = await Promise.all([
      import('./diff'),
      import('./read-compared'),
    ]);
    const documents = await readCompared({ text, fileName: context.fileName }, { text: against }, from, context);
    return writePatch(findChanges(...documents, context.warn), context.note);
  },
});

export const jsonRepair = defineOperation({
  ...readsJson,
  id: 'json-repair',
  title: 'Repair JSON',
  summary: 'Make JSON of broken JSON, a Python or JavaScript literal or a model’s answer, and list each change.',
  keywords: ['fix', 'json5', 'python dict', 'truncated', 'llm'],
  input: 'text',
  options: {
    backslashes: choice({
      label: 'Backslashes',
      help: 'Whether the \\t of "C:\\temp\\Work" is a tab. One that starts no escape is always kept.',
      choices: [
        ['auto', 'Guess'],
        ['escapes', 'Start escapes'],
        ['literal', 'Are characters'],
      ],
    }),
    changes: boolean({ label: 'List changes', help: 'Give every change, with its place, in place of the result.' }),
  },
  examples: [
    {
      input: "{\n  id: 9007199254740993,\n  'gift': False\n  prices: [129.00, 9.75,],\n  city: 'Zürich",
      output: '{\n  "id": 9007199254740993,\n  "gift": false,\n  "prices": [129.00, 9.75],\n  "city": "Zürich"}',
    },
  ],
  detect: async (sample) => (await import('./detect-literal')).detectLiteral(sample),
  run: async (json, options, context) => (await import('./repair/repair')).repairJson(json, options, context),
});

export const operations = [
  jsonFormat,
  jsonMinify,
  jsonQuery,
  jq,
  jsonValidate,
  jsonDiff,
  jsonToTypes,
  jsonRepair,
  jsonNormalize,
];
