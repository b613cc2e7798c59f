import { defineOperation } from '~/engine/operation';
import { boolean, choice, integer, text } from '~/engine/options';
import { textResult } from '~/engine/text-source';
import { CITIES, flavor, ignoreCase, items, THREE } from './options';

// The operations that choose lines or order them, and change none.

export const sortLines = defineOperation({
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

export const uniqueLines = defineOperation({
  id: 'unique-lines',
  title: 'Remove duplicate lines',
  summary: 'Keep the first of each line, with its count on request.',
  keywords: ['unique', 'dedupe', 'distinct', 'uniq', 'frequency'],
  input: 'lines',
  options: {
    ignoreCase,
    count: boolean({ label: 'Show counts', help: 'Start each line with its count and a space.' }),
    items,
  },
  examples: [
    { input: CITIES, output: 'Oslo\nLisbon\nKyoto\nZürich\nAccra\nLima' },
    { input: 'GET\nPUT\nGET', config: { count: true }, output: '2 GET\n1 PUT' },
  ],
  run: async (input, options, { warn }) => (await import('./reorder')).uniqueLines(input, options, warn),
});

export const removeBlankLines = defineOperation({
  id: 'remove-blank-lines',
  title: 'Remove blank lines',
  summary: 'Drop lines that are empty or hold only white space.',
  keywords: ['empty'],
  input: 'lines',
  examples: [{ input: 'Oslo\n\n\nLisbon\n  \nKyoto', output: THREE }],
  run: async (input, _, context) => textResult(input, (await import('./keep')).withoutBlankLines(input), context),
});

export const filterLines = defineOperation({
  id: 'filter-lines',
  title: 'Filter lines',
  summary: 'Keep the lines that match a pattern, or those that do not.',
  keywords: ['grep', 'search', 'exclude'],
  input: 'lines',
  options: {
    pattern: text({ label: 'Pattern' }),
    invert: boolean({ label: 'Invert', help: 'Keep the lines that do not match.' }),
    ignoreCase,
    regex: boolean({ label: 'Regex', help: 'Read the pattern as a regular expression.', default: true }),
    flavor,
    unicode: boolean({
      label: 'Unicode',
      help: 'Read the pattern with the u flag, which \\p{L} needs.',
      when: { flavor: ['javascript'] },
      advanced: true,
    }),
    items,
  },
  examples: [{ input: CITIES, config: { pattern: '^L' }, output: 'Lisbon\nLisbon\nLima' }],
  run: async (input, options, context) => (await import('./search')).filterLines(input, options, context),
});

export const head = defineOperation({
  id: 'head',
  title: 'First lines',
  summary: 'Keep the first lines.',
  keywords: ['head', 'top', 'take'],
  stopsEarly: true,
  input: 'lines',
  options: {
    count: integer({ label: 'Lines', help: 'A negative count drops that many from the end.', default: 10 }),
    items,
  },
  examples: [{ input: CITIES, config: { count: 3 }, output: THREE }],
  run: async (input, options, context) =>
    textResult(input, (await import('./slice')).head(input, options, context), context),
});

export const tail = defineOperation({
  id: 'tail',
  title: 'Last lines',
  summary: 'Keep the last lines.',
  keywords: ['tail', 'bottom', 'skip'],
  input: 'lines',
  options: {
    count: integer({ label: 'Lines', help: 'A negative count drops that many from the start.', default: 10 }),
    items,
  },
  examples: [{ input: CITIES, config: { count: 2 }, output: 'Kyoto\nLima' }],
  run: async (input, options, context) =>
    textResult(input, (await import('./slice')).tail(input, options, context), context),
});

export const reverseLines = defineOperation({
  id: 'reverse-lines',
  title: 'Reverse lines',
  summary: 'Put the last line first.',
  keywords: ['tac', 'flip'],
  input: 'text',
  options: { items },
  examples: [{ input: THREE, output: 'Kyoto\nLisbon\nOslo' }],
  run: async (input, { items }, { warn }) =>
    (await import('./reorder')).reorderLines(input, items, (all) => all.reverse(), warn),
});

export const shuffleLines = defineOperation({
  id: 'shuffle-lines',
  title: 'Shuffle lines',
  summary: 'Put lines in a random order.',
  keywords: ['shuf', 'randomize', 'scramble'],
  input: 'text',
  random: true,
  options: { seed: text({ label: 'Seed', placeholder: 'Random', help: 'The same seed gives the same order.' }), items },
  examples: [{ input: CITIES, output: /^(?:\p{L}+\n){7}\p{L}+$/u }],
  async run(input, { seed, items }, { warn }) {
    const [{ reorderLines }, { shuffle }] = await Promise.all([import('./reorder'), import('./shuffle')]);
    return reorderLines(input, items, (all) => shuffle(all, seed), warn);
  },
});
