import type { Context } from '~/engine/context';
import { defineOperation } from '~/engine/operation';
import { boolean, choice } from '~/engine/options';
import { mapBatches, type TextSource } from '~/engine/text-source';

type Cases = typeof import('./cases');

/** Every case treats each line by itself, so a text of any size goes through in batches. */
async function byLines(input: TextSource, context: Context, change: (cases: Cases, batch: string) => string) {
  const cases = await import('./cases');
  return mapBatches(input, (batch) => change(cases, batch), context);
}

const NAME = 'parseHTTPResponse';

const upperCase = defineOperation({
  id: 'upper-case',
  title: 'UPPER CASE',
  summary: 'Write every letter as a capital.',
  keywords: ['uppercase', 'capitals'],
  input: 'lines',
  options: {
    scope: choice({
      label: 'Capitalise',
      help: 'Every letter, or only the first of each word, sentence or line.',
      advanced: true,
      choices: [
        ['all', 'Every letter'],
        ['word', 'Each word'],
        ['sentence', 'Each sentence'],
        ['line', 'Each line'],
      ],
    }),
  },
  examples: [{ input: 'Straße to Zürich', output: 'STRASSE TO ZÜRICH' }],
  run: (input, { scope }, context) => byLines(input, context, (cases, batch) => cases.upperCase(batch, scope)),
});

const lowerCase = defineOperation({
  id: 'lower-case',
  title: 'lower case',
  summary: 'Write every letter small.',
  keywords: ['lowercase'],
  input: 'lines',
  examples: [{ input: 'Café ZÜRICH', output: 'café zürich' }],
  run: (input, _, context) => mapBatches(input, (batch) => batch.toLowerCase(), context),
});

export const titleCase = defineOperation({
  id: 'title-case',
  title: 'Title Case',
  summary: 'Start each word with a capital, keeping acronyms and punctuation.',
  keywords: ['capitalize', 'headline'],
  input: 'lines',
  options: {
    smallWords: boolean({ label: 'Keep small words lower in titles', help: 'Such as "of" and "the".' }),
  },
  examples: [
    { input: NAME, output: 'Parse HTTP Response' },
    { input: 'the state of the API', config: { smallWords: true }, output: 'The State of the API' },
  ],
  run: (input, { smallWords }, context) =>
    byLines(input, context, (cases, batch) => cases.titleCase(batch, smallWords)),
});

const sentenceCase = defineOperation({
  id: 'sentence-case',
  title: 'Sentence case',
  summary: 'Start each sentence with a capital, keeping acronyms and punctuation.',
  input: 'lines',
  examples: [{ input: 'The API Is Live. try It', output: 'The API is live. Try it' }],
  run: (input, _, context) => byLines(input, context, (cases, batch) => cases.sentenceCase(batch)),
});

function identifierCase(
  style: 'camel' | 'pascal' | 'snake' | 'kebab' | 'constant' | 'dot' | 'train',
  title: string,
  output: string,
) {
  return defineOperation({
    id: `${style}-case`,
    title,
    summary: `Write each line as one identifier, such as ${output}.`,
    keywords: ['identifier', 'variable name', `${style} case`],
    input: 'lines',
    options: {
      joinLines: boolean({ label: 'Join lines', help: 'Make one identifier of the whole text.', advanced: true }),
      splitNumbers: boolean({ label: 'Numbers are words', help: 'Read utf8 as utf and 8.', advanced: true }),
      dropAccents: boolean({ label: 'Drop accents', help: 'Write é as e and ß as ss.', advanced: true }),
    },
    examples: [{ input: NAME, output }],
    async run(input, options, context) {
      if (options.joinLines) return (await import('./cases')).identifierCase(await input.whole(), style, options);
      return byLines(input, context, (cases, batch) => cases.identifierCase(batch, style, options));
    },
  });
}

const slugify = defineOperation({
  id: 'slugify',
  title: 'URL slug',
  summary: 'Write each line in small letters and hyphens, without accents.',
  keywords: ['slugify', 'permalink'],
  input: 'lines',
  examples: [{ input: 'Crème brûlée: 10 Großmütter’s tips!', output: 'creme-brulee-10-grossmutters-tips' }],
  run: (input, _, context) => byLines(input, context, (cases, batch) => cases.slugify(batch)),
});

export const operations = [
  identifierCase('camel', 'camelCase', 'parseHttpResponse'),
  identifierCase('pascal', 'PascalCase', 'ParseHttpResponse'),
  identifierCase('snake', 'snake_case', 'parse_http_response'),
  identifierCase('constant', 'CONSTANT_CASE', 'PARSE_HTTP_RESPONSE'),
  identifierCase('kebab', 'kebab-case', 'parse-http-response'),
  identifierCase('train', 'Train-Case', 'Parse-Http-Response'),
  identifierCase('dot', 'dot.case', 'parse.http.response'),
  slugify,
  titleCase,
  sentenceCase,
  upperCase,
  lowerCase,
];
