import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asBytes, decodeUtf8, encodeUtf8 } from '~/engine/bytes';
import { chunkSizes, inChunks } from '~/engine/chunked.test-support';
import { toFailure } from '~/engine/errors';
import { createReport, planSteps, runPlan } from '~/engine/pipeline';
import type { Config, Step } from '~/engine/steps';
import { type Output, readAs, toValue } from '~/engine/values';
import { findOperation } from './operation-registry';

async function outcomeOf(steps: Step[], data: Output) {
  const [report, context] = createReport();
  try {
    const result = await runPlan(planSteps(steps, findOperation), toValue(data), context);
    return { text: decodeUtf8(await readAs('bytes', result, context)), ...report };
  } catch (error) {
    return toFailure(error);
  }
}

const PARTS = [
  'a',
  'b',
  'ab',
  'Ab cD',
  ' ',
  '\t',
  ',',
  '7',
  '%41',
  'é',
  'Σ',
  '😀',
  'e\u0301',
  '\u2028',
  '\n',
  '\n',
  '\r\n',
  '\r',
];
const texts = fc.array(fc.constantFrom(...PARTS), { maxLength: 40, size: 'max' }).map((parts) => parts.join(''));

const PATTERNS = [
  'a',
  '^a',
  'b$',
  '^',
  '$',
  '^$',
  'a*',
  '\\bab?\\b',
  '(?<!a)b',
  'a(?!$)',
  '\\s+',
  '[^a]',
  'a\\nb',
  '.',
  '(a)|(b)',
  ...['ab', 'b c', 'abx?', 'x|ab', 'éΣ', '7{0}ab', '(x|a)b cD$', '%4\\d', '😀?ab'],
];
const FLAGS = ['g', 'gm', 'm', '', 'gs', 'gy', 'giu'];
const RE2_PATTERNS = [
  ...PATTERNS,
  '\\Aa',
  'b\\z',
  '(?m)^.*$',
  '(?s:.)a',
  '(?-m)^a',
  '\\r',
  '[^\\n]+',
  '\\PL',
  'a\\x0a',
];
const pick = <const Value>(...values: Value[]) => fc.constantFrom(...values);
const count = fc.integer({ min: -4, max: 4 });
const step = (id: string, options: Record<string, fc.Arbitrary<Config[string]>> = {}) =>
  fc.record({ id: fc.constant(id), config: fc.record(options) });

const STEPS: Record<string, fc.Arbitrary<Step>> = {
  head: step('head', { count, items: pick('lines', 'lines', 'comma') }),
  'character codes': step('charcode-encode', { unit: pick('characters', 'utf16', 'signed') }),
  'read character codes': step('charcode-decode', { base: pick(16, 36), separator: pick('%éΣ😀') }),
  tail: step('tail', { count }),
  filter: step('filter-lines', { pattern: pick(...PATTERNS), invert: fc.boolean(), ignoreCase: fc.boolean() }),
  'replace a pattern': step('find-replace', {
    find: pick(...PATTERNS),
    replace: pick('', '<$&>', '$`', "$$'"),
    flags: pick(...FLAGS),
    regex: pick(true),
  }),
  'replace text': step('find-replace', {
    find: pick('', 'a', 'é', '\\n', '\\r', 'a\\r\\n', '\\na', '\\n\\n'),
    replace: pick('', '$&', 'Σ'),
    flags: pick('g', ''),
    escapes: pick(true),
  }),
  extract: step('regex-extract', { pattern: pick(...PATTERNS), flags: pick(...FLAGS), output: pick('json', 'lines') }),
  RE2: fc.oneof(
    step('filter-lines', { pattern: pick(...RE2_PATTERNS), invert: fc.boolean(), flavor: pick('re2') }),
    step('regex-extract', { pattern: pick(...RE2_PATTERNS), flags: pick('g', 'gm', ''), flavor: pick('re2') }),
    step('find-replace', {
      find: pick(...RE2_PATTERNS),
      replace: pick('<$0>'),
      flags: pick('g', 'gm', 'm'),
      regex: pick(true),
      flavor: pick('re2'),
    }),
    fc.record({
      id: pick('base64-encode'),
      within: fc.record({ pattern: pick(...RE2_PATTERNS), flags: pick('', 'm'), flavor: pick('re2') }),
    }),
  ),
  unique: step('unique-lines', { ignoreCase: fc.boolean(), count: fc.boolean() }),
  number: step('number-lines', { align: fc.boolean(), start: pick(1, 95, -3) }),
  split: step('split-text', { separator: pick(',', '', 'a\\nb') }),
  wrap: step('wrap-lines', { width: pick(3) }),
  unicode: fc.oneof(step('remove-invisible', { plainSpaces: fc.boolean() }), step('unicode-normalize')),
  count: step('text-stats', { passThrough: fc.boolean() }),
  'line by line': fc.oneof(
    step('add-prefix', { text: pick('> '), skipBlank: fc.boolean() }),
    step('add-suffix', { text: pick(';') }),
    step('snake-case', { joinLines: fc.boolean(), dropAccents: fc.boolean() }),
    ...['trim-whitespace', 'remove-blank-lines', 'remove-whitespace', 'join-lines'].map((id) => step(id)),
    ...['upper-case', 'lower-case', 'title-case', 'sentence-case', 'slugify'].map((id) => step(id)),
  ),
  'each line': fc.record({ id: pick('hex-decode', 'base64-encode', 'url-decode'), eachLine: pick(true) }),
  within: fc.record({
    id: pick('hex-decode', 'base64-encode', 'upper-case'),
    eachLine: fc.boolean(),
    within: fc.record({ pattern: pick(...PATTERNS, '\\w+'), flags: pick('u', 'mu', 'su') }),
  }),
};

async function expectSameInChunks(steps: Step[], text: string, sizes: number[]) {
  const whole = await outcomeOf(steps, text);
  expect(await outcomeOf(steps, inChunks(encodeUtf8(text), sizes))).toEqual(whole);
  expect(await outcomeOf(steps, encodeUtf8(text))).toEqual(whole);
}

test.each(Object.entries(STEPS))('%s gives the result of the whole text, wherever the chunks fall', (_, steps) =>
  fc.assert(
    fc.asyncProperty(steps, texts, chunkSizes, (step, text, sizes) => expectSameInChunks([step], text, sizes)),
    { seed: 19, numRuns: 400 },
  ),
);

test('filter keeps the lines that a test of each line keeps', () =>
  fc.assert(
    fc.asyncProperty(pick(...PATTERNS), fc.boolean(), texts, async (pattern, invert, text) => {
      const lines = `${text}\n`.match(/[^\r\n]*(?:\r\n?|\n)/g) ?? [];
      const kept = lines.filter((line) => new RegExp(pattern).test(line.replace(/[\r\n]/g, '')) !== invert);
      const outcome = await outcomeOf([{ id: 'filter-lines', config: { pattern, invert } }], `${text}\n`);
      expect(outcome).toMatchObject({ text: kept.join('') });
    }),
    { seed: 19, numRuns: 1000 },
  ));

/** 3 MB, which is past what `head` reads ahead and what settles the charset. */
const LINES = Array.from({ length: 30_000 }, (_, index) => `${index} é `.padEnd(100, '.'));

test.each([
  ['UTF-8', 'utf8', '\n', ''],
  ['UTF-8 with CRLF and a final newline', 'utf8', '\r\n', '\r\n'],
  ['Windows-1252', 'latin1', '\n', '\n'],
  ['UTF-16', 'utf16le', '\r\n', ''],
] as const)('head and tail of a long file in %s', async (_, charset, ending, final) => {
  const file = new Blob([asBytes(Buffer.from(LINES.join(ending) + final, charset))]);
  for (const count of [1, 2000]) {
    const of = (id: string) => outcomeOf([{ id, config: { count } }], file);
    expect(await of('head')).toMatchObject({ text: LINES.slice(0, count).join(ending) + final });
    expect(await of('tail')).toMatchObject({ text: LINES.slice(-count).join(ending) + final });
  }
});

test('tail reads little of a long file, and head stops an endless pipe', async () => {
  let read = 0;
  class Watched extends Blob {
    override slice(start?: number, end?: number) {
      const part = super.slice(start, end);
      read += part.size;
      return part;
    }
    override stream(): never {
      throw new Error('Only slices are counted.');
    }
  }
  const file = new Watched(Array(10).fill(`${LINES.join('\n')}\n`));
  expect(await outcomeOf([{ id: 'tail', config: { count: 1 } }], file)).toMatchObject({ text: `${LINES.at(-1)}\n` });
  expect(read).toBeLessThan(file.size / 20);

  async function* endless() {
    for (;;) yield encodeUtf8('no\nyes\n'.repeat(1000));
  }
  const steps = [
    { id: 'filter-lines', config: { pattern: 'y' } },
    { id: 'upper-case' },
    { id: 'head', config: { count: 2 } },
  ];
  expect(await outcomeOf(steps, endless())).toMatchObject({ text: 'YES\nYES\n' });
});

test('a step within matches keeps the text around, and its error points at the match', async () => {
  const steps = [{ id: 'base64-decode', within: { pattern: '(?<=body=)\\S+' } }];
  expect(await outcomeOf(steps, 'a body=T3Nsbw== b body=TGltYQ==\r\nnone')).toMatchObject({
    text: 'a body=Oslo b body=Lima\r\nnone',
  });
  expect(await outcomeOf(steps, 'ok\né body=?')).toMatchObject({ line: 2, column: 8, step: 1 });
});
