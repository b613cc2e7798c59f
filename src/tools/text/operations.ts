import { defineOperation } from '~/engine/operation';
import { boolean, choice, integer, text } from '~/engine/options';
import { mapBatches, textResult } from '~/engine/text-source';
import { defang, extractAddresses, refang } from './address-operations';
import { dropBytes, swapEndianness, takeBytes } from './byte-operations';
import {
  filterLines,
  head,
  removeBlankLines,
  reverseLines,
  shuffleLines,
  sortLines,
  tail,
  uniqueLines,
} from './list-operations';
import { firstMatch, fixedText } from './value-operations';
import { CITIES, escapes, flavor, separatorEscapes, THREE } from './options';

const lines = () => import('./lines');

const affix = { text: text({ label: 'Text' }), skipBlank: boolean({ label: 'Skip blank lines' }), escapes };

const trimWhitespace = defineOperation({
  id: 'trim-whitespace',
  title: 'Trim lines',
  summary: 'Remove white space from the ends of each line.',
  keywords: ['strip', 'whitespace', 'trailing'],
  input: 'lines',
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
  run: async (input, options, context) => {
    const { trimLines } = await lines();
    return mapBatches(input, (batch) => trimLines(batch, options), context);
  },
});

const removeWhitespace = defineOperation({
  id: 'remove-whitespace',
  title: 'Remove white space',
  summary: 'Delete spaces, tabs and line breaks wherever they are.',
  keywords: ['strip', 'whitespace', 'newlines'],
  input: 'lines',
  options: {
    spaces: boolean({ label: 'Spaces', help: 'Every Unicode space, such as the no-break space.', default: true }),
    tabs: boolean({ label: 'Tabs', default: true }),
    lineFeeds: boolean({ label: 'Line feeds', default: true }),
    carriageReturns: boolean({ label: 'Carriage returns', default: true }),
    formFeeds: boolean({ label: 'Form feeds', default: true, advanced: true }),
    fullStops: boolean({ label: 'Full stops', advanced: true }),
  },
  examples: [{ input: 'CH93 0076 2011\n6238 5295 7', output: 'CH9300762011623852957' }],
  run: async (input, options, context) => {
    const { removeWhitespace } = await import('./characters');
    return mapBatches(input, (batch) => removeWhitespace(batch, options), context);
  },
});

const findReplace = defineOperation({
  id: 'find-replace',
  title: 'Find and replace',
  summary: 'Replace plain text, or the matches of a regular expression.',
  keywords: ['substitute', 'sed', 'regex replace'],
  input: 'lines',
  options: {
    find: text({ label: 'Find' }),
    replace: text({ label: 'Replace' }),
    regex: boolean({ label: 'Regex', help: 'Find a regular expression, and read $1 and $<name> in the replacement.' }),
    escapes,
    flags: text({ label: 'Flags', help: 'g replaces every match, and i ignores case.', default: 'g', advanced: true }),
    flavor,
  },
  examples: [
    {
      input: 'http://example.com\nhttp://example.org',
      config: { find: 'http:', replace: 'https:' },
      output: 'https://example.com\nhttps://example.org',
    },
    { input: '2026-03', config: { find: '(\\d+)-(\\d+)', replace: '$2/$1', regex: true }, output: '03/2026' },
  ],
  run: async (input, options, context) => (await import('./search')).findReplace(input, options, context),
});

const addPrefix = defineOperation({
  id: 'add-prefix',
  title: 'Add prefix',
  summary: 'Put text at the start of each line.',
  keywords: ['prepend', 'indent', 'quote'],
  input: 'lines',
  options: affix,
  examples: [{ input: THREE, config: { text: '- ' }, output: '- Oslo\n- Lisbon\n- Kyoto' }],
  run: async (input, options, context) => {
    const { addAffix } = await lines();
    return mapBatches(input, (batch) => addAffix(batch, 'start', options), context);
  },
});

const addSuffix = defineOperation({
  id: 'add-suffix',
  title: 'Add suffix',
  summary: 'Put text at the end of each line.',
  keywords: ['append'],
  input: 'lines',
  options: affix,
  examples: [{ input: THREE, config: { text: ';' }, output: 'Oslo;\nLisbon;\nKyoto;' }],
  run: async (input, options, context) => {
    const { addAffix } = await lines();
    return mapBatches(input, (batch) => addAffix(batch, 'end', options), context);
  },
});

const numberLines = defineOperation({
  id: 'number-lines',
  title: 'Number lines',
  summary: 'Start each line with its number.',
  keywords: ['nl', 'enumerate'],
  input: 'lines',
  options: {
    start: integer({ label: 'Start at', default: 1, min: -1e15, max: 1e15 }),
    separator: text({ label: 'Separator', default: '. ' }),
    align: boolean({ label: 'Align', help: 'Pad the numbers with spaces to one width.' }),
    escapes: separatorEscapes,
  },
  examples: [{ input: THREE, output: '1. Oslo\n2. Lisbon\n3. Kyoto' }],
  run: async (input, options, context) => textResult(input, (await lines()).numberLines(input, options), context),
});

const wrapLines = defineOperation({
  id: 'wrap-lines',
  title: 'Wrap lines',
  summary: 'Break long lines at word boundaries.',
  keywords: ['fold', 'word wrap'],
  input: 'lines',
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
  run: async (input, options, context) =>
    textResult(input, (await import('./wrap')).wrapLines(input, options), context),
});

const joinLines = defineOperation({
  id: 'join-lines',
  title: 'Join lines',
  summary: 'Make one line of many, with a separator between them.',
  keywords: ['merge', 'comma', 'list'],
  input: 'lines',
  inverse: 'split-text',
  options: { separator: text({ label: 'Separator', default: ', ' }), escapes: separatorEscapes },
  examples: [{ input: THREE, output: 'Oslo, Lisbon, Kyoto' }],
  run: async (input, options, context) => textResult(input, (await lines()).joinWith(input, options), context),
});

const splitText = defineOperation({
  id: 'split-text',
  title: 'Split text',
  summary: 'Start a new line at each separator.',
  keywords: ['explode', 'comma', 'list'],
  input: 'lines',
  inverse: 'join-lines',
  options: {
    separator: text({ label: 'Separator', help: 'Leave it empty to split into characters.', default: ',' }),
    escapes: separatorEscapes,
  },
  examples: [{ input: 'Oslo,Lisbon,Kyoto', output: THREE }],
  run: async (input, options, context) => textResult(input, (await lines()).splitAt(input, options), context),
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

const lineEndings = defineOperation({
  id: 'line-endings',
  title: 'Convert line endings',
  summary: 'End every line with LF or with CRLF, and change no other byte.',
  keywords: ['dos2unix', 'unix2dos', 'newline', 'eol', 'windows', 'carriage return'],
  input: 'stream',
  output: 'bytes',
  options: {
    to: choice({
      label: 'To',
      choices: [
        ['lf', 'LF (Unix)'],
        ['crlf', 'CRLF (Windows)'],
      ],
    }),
    loneCr: boolean({
      label: 'A lone CR too',
      help: 'Take a CR with no LF after it as a line ending.',
      advanced: true,
    }),
  },
  examples: [{ input: THREE, config: { to: 'crlf' }, output: 'Oslo\r\nLisbon\r\nKyoto' }],
  run: async (input, options, context) => (await import('./line-endings')).convertEndings(input, options, context),
});

const textStats = defineOperation({
  id: 'text-stats',
  title: 'Count text',
  summary: 'Count characters, words, lines and bytes.',
  keywords: ['word count', 'wc', 'length', 'statistics'],
  input: 'lines',
  output: ({ passThrough }) => (passThrough ? 'text' : 'json'),
  options: {
    passThrough: boolean({ label: 'Pass the text on', help: 'Give the text back, with the counts beside it.' }),
  },
  examples: [{ input: CITIES, output: '{\n  "characters": 48,\n  "words": 8,\n  "lines": 8,\n  "bytes": 49\n}' }],
  run: async (input, { passThrough }, context) => {
    const { countInPassing, countText } = await import('./counts');
    if (passThrough) return textResult(input, countInPassing(input, context.note), context);
    return JSON.stringify(await countText(input), null, 2);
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
  shuffleLines,
  lineEndings,
  reverseString,
  reverseBytes,
  takeBytes,
  dropBytes,
  swapEndianness,
  extractAddresses,
  defang,
  refang,
  firstMatch,
  fixedText,
  textStats,
];
