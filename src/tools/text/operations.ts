import { defineOperation } from '~/engine/operation';
import { boolean, choice, integer, text } from '~/engine/options';

const lines = () => import('./lines');

const CITIES = 'Oslo\nLisbon\nKyoto\nZürich\nLisbon\nAccra\nKyoto\nLima';
const THREE = 'Oslo\nLisbon\nKyoto';

const ESCAPES = { label: 'Read \\n and \\t', help: 'Read \\n, \\r, \\t and \\\\ as escapes.' };
const escapes = boolean(ESCAPES);
const separatorEscapes = boolean({ ...ESCAPES, default: true, advanced: true });
const ignoreCase = boolean({ label: 'Ignore case' });
const items = choice({
  label: 'Work on',
  help: 'Lines, or the items of a list such as a,b,c.',
  advanced: true,
  choices: [
    ['lines', 'Lines'],
    ['comma', 'Items between commas'],
    ['semicolon', 'Items between semicolons'],
    ['colon', 'Items between colons'],
    ['space', 'Items between spaces'],
    ['characters', 'Characters'],
  ],
});
const affix = { text: text({ label: 'Text' }), skipBlank: boolean({ label: 'Skip blank lines' }), escapes };

const sortLines = defineOperation({
  id: 'sort-lines',
  title: 'Sort lines',
  summary: 'Put lines in order: by code point, naturally, by number, by length or by IP address.',
  keywords: ['order', 'alphabetical', 'sort -u'],
  input: 'utf8',
  options: {
    direction: choice({
      label: 'Direction',
      choices: [
        ['asc', 'Ascending'],
        ['desc', 'Descending'],
      ],
    }),
    order: choice({
      label: 'Order',
      choices: [
        ['codepoint', 'Code point'],
        ['natural', 'Natural (2 before 10)'],
        ['numeric', 'Numeric'],
        ['locale', 'Dictionary'],
        ['length', 'Length'],
        ['ip', 'IP address'],
        ['hex', 'Hexadecimal'],
      ],
    }),
    ignoreCase,
    unique: boolean({ label: 'Remove duplicates', help: 'Keep the first of lines that are the same.' }),
    locale: text({
      label: 'Language',
      help: 'A language tag, such as sv.',
      default: 'en',
      when: { order: ['locale'] },
    }),
    items,
  },
  examples: [
    { input: CITIES, output: 'Accra\nKyoto\nKyoto\nLima\nLisbon\nLisbon\nOslo\nZürich' },
    { input: 'v10\nv9\nv10', config: { order: 'natural', unique: true }, output: 'v9\nv10' },
  ],
  run: async (bytes, options, { warn }) => (await import('./sort')).sortLines(bytes, options, warn),
});

const uniqueLines = defineOperation({
  id: 'unique-lines',
  title: 'Remove duplicate lines',
  summary: 'Keep the first of each line, with its count on request.',
  keywords: ['unique', 'dedupe', 'distinct', 'uniq', 'frequency'],
  input: 'text',
  options: {
    ignoreCase,
    count: boolean({ label: 'Show counts', help: 'Start each line with its count and a space.' }),
    items,
  },
  examples: [
    { input: CITIES, output: 'Oslo\nLisbon\nKyoto\nZürich\nAccra\nLima' },
    { input: 'GET\nPUT\nGET', config: { count: true }, output: '2 GET\n1 PUT' },
  ],
  run: async (input, options, { warn }) => (await lines()).uniqueLines(input, options, warn),
});

const trimWhitespace = defineOperation({
  id: 'trim-whitespace',
  title: 'Trim lines',
  summary: 'Remove white space from the ends of each line.',
  keywords: ['strip', 'whitespace', 'trailing'],
  input: 'text',
  options: {
    side: choice({
      label: 'Side',
      choices: [
        ['both', 'Both'],
        ['start', 'Start'],
        ['end', 'End'],
      ],
    }),
    collapse: boolean({ label: 'Collapse inner spaces', help: 'Make each run of space between words one space.' }),
  },
  examples: [{ input: '   Oslo  \n\tLisbon\n Kyoto    ', output: THREE }],
  run: async (input, options) => (await lines()).trimLines(input, options),
});

const removeBlankLines = defineOperation({
  id: 'remove-blank-lines',
  title: 'Remove blank lines',
  summary: 'Drop lines that are empty or hold only white space.',
  keywords: ['empty'],
  input: 'text',
  examples: [{ input: 'Oslo\n\n\nLisbon\n  \nKyoto', output: THREE }],
  run: async (input) => (await lines()).keepLines(input, (line) => line.trim() !== ''),
});

const removeWhitespace = defineOperation({
  id: 'remove-whitespace',
  title: 'Remove white space',
  summary: 'Delete spaces, tabs and line breaks wherever they are.',
  keywords: ['strip', 'whitespace', 'newlines'],
  input: 'text',
  options: {
    spaces: boolean({ label: 'Spaces', help: 'Every Unicode space, such as the no-break space.', default: true }),
    tabs: boolean({ label: 'Tabs', default: true }),
    lineFeeds: boolean({ label: 'Line feeds', default: true }),
    carriageReturns: boolean({ label: 'Carriage returns', default: true }),
    formFeeds: boolean({ label: 'Form feeds', default: true, advanced: true }),
    fullStops: boolean({ label: 'Full stops', advanced: true }),
  },
  examples: [{ input: 'CH93 0076 2011\n6238 5295 7', output: 'CH9300762011623852957' }],
  run: async (input, options) => (await import('./characters')).removeWhitespace(input, options),
});

const filterLines = defineOperation({
  id: 'filter-lines',
  title: 'Filter lines',
  summary: 'Keep the lines that match a pattern, or those that do not.',
  keywords: ['grep', 'search', 'exclude'],
  input: 'text',
  options: {
    pattern: text({ label: 'Pattern' }),
    invert: boolean({ label: 'Invert', help: 'Keep the lines that do not match.' }),
    ignoreCase,
    regex: boolean({ label: 'Regex', help: 'Read the pattern as a regular expression.', default: true }),
    unicode: boolean({
      label: 'Unicode',
      help: 'Read the pattern with the u flag, which \\p{L} needs.',
      advanced: true,
    }),
    items,
  },
  examples: [{ input: CITIES, config: { pattern: '^L' }, output: 'Lisbon\nLisbon\nLima' }],
  run: async (input, options, { warn }) => (await import('./search')).filterLines(input, options, warn),
});

const findReplace = defineOperation({
  id: 'find-replace',
  title: 'Find and replace',
  summary: 'Replace plain text, or the matches of a regular expression.',
  keywords: ['substitute', 'sed', 'regex replace'],
  input: 'text',
  options: {
    find: text({ label: 'Find' }),
    replace: text({ label: 'Replace' }),
    regex: boolean({ label: 'Regex', help: 'Find a regular expression, and read $1 and $<name> in the replacement.' }),
    escapes,
    flags: text({ label: 'Flags', help: 'g replaces every match, and i ignores case.', default: 'g', advanced: true }),
  },
  examples: [
    {
      input: 'http://example.com\nhttp://example.org',
      config: { find: 'http:', replace: 'https:' },
      output: 'https://example.com\nhttps://example.org',
    },
    { input: '2026-03', config: { find: '(\\d+)-(\\d+)', replace: '$2/$1', regex: true }, output: '03/2026' },
  ],
  run: async (input, options, { warn }) => (await import('./search')).findReplace(input, options, warn),
});

const addPrefix = defineOperation({
  id: 'add-prefix',
  title: 'Add prefix',
  summary: 'Put text at the start of each line.',
  keywords: ['prepend', 'indent', 'quote'],
  input: 'text',
  options: affix,
  examples: [{ input: THREE, config: { text: '- ' }, output: '- Oslo\n- Lisbon\n- Kyoto' }],
  run: async (input, options) => (await lines()).addAffix(input, 'start', options),
});

const addSuffix = defineOperation({
  id: 'add-suffix',
  title: 'Add suffix',
  summary: 'Put text at the end of each line.',
  keywords: ['append'],
  input: 'text',
  options: affix,
  examples: [{ input: THREE, config: { text: ';' }, output: 'Oslo;\nLisbon;\nKyoto;' }],
  run: async (input, options) => (await lines()).addAffix(input, 'end', options),
});

const numberLines = defineOperation({
  id: 'number-lines',
  title: 'Number lines',
  summary: 'Start each line with its number.',
  keywords: ['nl', 'enumerate'],
  input: 'text',
  options: {
    start: integer({ label: 'Start at', default: 1, min: -1e15, max: 1e15 }),
    separator: text({ label: 'Separator', default: '. ' }),
    align: boolean({ label: 'Align', help: 'Pad the numbers with spaces to one width.' }),
    escapes: separatorEscapes,
  },
  examples: [{ input: THREE, output: '1. Oslo\n2. Lisbon\n3. Kyoto' }],
  run: async (input, options) => (await lines()).numberLines(input, options),
});

const wrapLines = defineOperation({
  id: 'wrap-lines',
  title: 'Wrap lines',
  summary: 'Break long lines at word boundaries.',
  keywords: ['fold', 'word wrap'],
  input: 'text',
  options: {
    width: integer({ label: 'Width', default: 80, min: 1 }),
    breakWords: boolean({ label: 'Break long words', help: 'Cut a word that is wider than a line.', default: true }),
  },
  examples: [
    {
      input: 'Nothing leaves this device, and nothing is changed silently.',
      config: { width: 24 },
      output: 'Nothing leaves this\ndevice, and nothing is\nchanged silently.',
    },
  ],
  run: async (input, options) => (await import('./wrap')).wrapLines(input, options),
});

const joinLines = defineOperation({
  id: 'join-lines',
  title: 'Join lines',
  summary: 'Make one line of many, with a separator between them.',
  keywords: ['merge', 'comma', 'list'],
  input: 'text',
  inverse: 'split-text',
  options: { separator: text({ label: 'Separator', default: ', ' }), escapes: separatorEscapes },
  examples: [{ input: THREE, output: 'Oslo, Lisbon, Kyoto' }],
  run: async (input, options) => (await lines()).joinWith(input, options),
});

const splitText = defineOperation({
  id: 'split-text',
  title: 'Split text',
  summary: 'Start a new line at each separator.',
  keywords: ['explode', 'comma', 'list'],
  input: 'text',
  inverse: 'join-lines',
  options: {
    separator: text({ label: 'Separator', help: 'Leave it empty to split into characters.', default: ',' }),
    escapes: separatorEscapes,
  },
  examples: [{ input: 'Oslo,Lisbon,Kyoto', output: THREE }],
  run: async (input, options) => (await lines()).splitAt(input, options),
});

const head = defineOperation({
  id: 'head',
  title: 'First lines',
  summary: 'Keep the first lines.',
  keywords: ['head', 'top', 'take'],
  input: 'text',
  options: {
    count: integer({ label: 'Lines', help: 'A negative count drops that many from the end.', default: 10 }),
    items,
  },
  examples: [{ input: CITIES, config: { count: 3 }, output: THREE }],
  run: async (input, { count, items }) => (await lines()).sliceLines(input, items, 0, count),
});

const tail = defineOperation({
  id: 'tail',
  title: 'Last lines',
  summary: 'Keep the last lines.',
  keywords: ['tail', 'bottom', 'skip'],
  input: 'text',
  options: {
    count: integer({ label: 'Lines', help: 'A negative count drops that many from the start.', default: 10 }),
    items,
  },
  examples: [{ input: CITIES, config: { count: 2 }, output: 'Kyoto\nLima' }],
  run: async (input, { count, items }) => (await lines()).sliceLines(input, items, count === 0 ? Infinity : -count),
});

const reverseLines = defineOperation({
  id: 'reverse-lines',
  title: 'Reverse lines',
  summary: 'Put the last line first.',
  keywords: ['tac', 'flip'],
  input: 'text',
  options: { items },
  examples: [{ input: THREE, output: 'Kyoto\nLisbon\nOslo' }],
  run: async (input, { items }, { warn }) => (await lines()).reorderLines(input, items, (all) => all.reverse(), warn),
});

const reverseString = defineOperation({
  id: 'reverse-string',
  title: 'Reverse characters',
  summary: 'Write the text backwards, keeping accents and emoji whole.',
  keywords: ['backwards', 'mirror', 'rev'],
  input: 'text',
  examples: [{ input: 'Zürich 🇨🇭', output: '🇨🇭 hcirüZ' }],
  run: async (input) => (await import('./characters')).reverseCharacters(input),
});

const reverseBytes = defineOperation({
  id: 'reverse-bytes',
  title: 'Reverse bytes',
  summary: 'Put the last byte first.',
  keywords: ['endian', 'backwards'],
  input: 'bytes',
  output: 'bytes',
  examples: [{ input: 'stressed', output: 'desserts' }],
  run: (bytes) => new Uint8Array(bytes).reverse(),
});

const textStats = defineOperation({
  id: 'text-stats',
  title: 'Count text',
  summary: 'Count characters, words, lines and bytes.',
  keywords: ['word count', 'wc', 'length', 'statistics'],
  input: 'text',
  output: ({ passThrough }) => (passThrough ? 'text' : 'json'),
  options: {
    passThrough: boolean({ label: 'Pass the text on', help: 'Give the text back, with the counts beside it.' }),
  },
  examples: [{ input: CITIES, output: '{\n  "characters": 48,\n  "words": 8,\n  "lines": 8,\n  "bytes": 49\n}' }],
  async run(input, { passThrough }, { note }) {
    const { countText, describeCounts } = await import('./counts');
    const counts = countText(input);
    if (!passThrough) return JSON.stringify(counts, null, 2);
    for (const [label, value] of describeCounts(counts)) note(label, value);
    return input;
  },
});

export const operations = [
  sortLines,
  uniqueLines,
  trimWhitespace,
  removeBlankLines,
  removeWhitespace,
  filterLines,
  findReplace,
  addPrefix,
  addSuffix,
  numberLines,
  wrapLines,
  joinLines,
  splitText,
  head,
  tail,
  reverseLines,
  reverseString,
  reverseBytes,
  textStats,
];
