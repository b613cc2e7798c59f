import { createHmac } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { type ByteStream, encodeUtf8 } from '~/engine/bytes';
import { createReport, planSteps, runPlan } from '~/engine/pipeline';
import type { Step } from '~/engine/steps';
import { type Output, readAs, toValue } from '~/engine/values';
import { findOperation } from '~/tools/operation-registry';
import { toCommand } from './command';
import { parsePipelineFile, parseSteps, toPipelineFile } from './pipeline-file';

async function* piped(text: string): ByteStream {
  for (const byte of encodeUtf8(text)) yield Uint8Array.of(byte);
}

/** Runs the steps as they come back from a file. */
async function run(steps: Step[], input: Output) {
  const [, context] = createReport();
  const plan = planSteps(parsePipelineFile(JSON.stringify(toPipelineFile(steps))), findOperation);
  return readAs('text', await runPlan(plan, toValue(input), context));
}

async function expectResult(steps: Step[], input: string, output: string) {
  expect(await run(steps, input)).toBe(output);
  expect(await run(steps, piped(input))).toBe(output);
}

const fixed = (text: string, as: string): Step => ({ id: 'fixed-text', config: { text }, as, aside: true });
const suffix = (text: string): Step => ({ id: 'add-suffix', config: { text } });

describe('a named result', () => {
  test('is the key of an HMAC, and a name stands for the nearest result that has it', async () => {
    const sign = (key: string | Buffer, text: string) => createHmac('sha256', key).update(text).digest();
    const steps: Step[] = [
      fixed('20150830', 'date'),
      fixed('iam', 'service'),
      { id: 'hmac', config: { key: 'secret' }, from: 'date', as: 'key', aside: true },
      { id: 'hmac', config: { keyEncoding: 'hex' }, use: { key: 'key' }, from: 'service', as: 'key', aside: true },
      { id: 'hmac', config: { keyEncoding: 'hex' }, use: { key: 'key' } },
    ];
    await expectResult(steps, 'body', sign(sign(sign('secret', '20150830'), 'iam'), 'body').toString('hex'));
  });

  test('can be read twice although it streams, and so can the input', () =>
    expectResult(
      [
        { id: 'hex-encode', as: 'hex' },
        { id: 'upper-case', as: 'loud' },
        { id: 'base64-encode', from: 'input', as: 'b' },
        { id: 'fixed-text', config: { text: '{{input}} {{hex}} {{loud}} {{b}} {{ x }}' }, fill: ['text'] },
      ],
      'jk',
      'jk 6a6b 6A6B ams= {{ x }}',
    ));

  test('sets a number', () =>
    expectResult(
      [
        { id: 'head', config: { count: 1 }, as: 'n', aside: true },
        { id: 'take-bytes', config: { start: 2 }, use: { length: 'n' } },
      ],
      '3\nabcde',
      'abc',
    ));

  test('is not put into an option that only looks as if it refers to it', () =>
    expectResult([fixed('no', 'R0'), suffix('$R0 {{R0}} ${R0}')], 'a', 'a$R0 {{R0}} ${R0}'));

  test('is not filled in its turn', () =>
    expectResult([fixed('{{input}}', 'x'), { ...suffix('{{x}}'), fill: ['text'] }], 'a', 'a{{input}}'));

  const hmac: Step = { id: 'hmac', use: { key: 'k' } };
  test.each<[Step[], RegExp, number]>([
    [[fixed('a', 'j'), hmac], /No step names its result "k". The names so far are input, j/, 2],
    [[hmac, fixed('a', 'k')], /step 2, which comes later/, 1],
    [[{ ...hmac, as: 'k' }], /its own result/, 1],
    [[{ ...fixed('a', 'k'), disabled: true }, hmac], /step 1, which is disabled/, 2],
    [[{ id: 'hash', from: 'k' }], /No step names/, 1],
    [[fixed('a', 'k'), { id: 'hash', use: { key: 'k' } }], /no option "key"/, 2],
    [[fixed('a', 'k'), { id: 'head', use: { count: 'k' } }], /"k" does not fit.*whole number/, 2],
    [[{ id: 'take-bytes', config: { length: 0 }, as: 'k' }, hmac], /It is empty/, 2],
    [[{ id: 'hex-decode', as: 'k' }, hmac], /is bytes.*Encode it first/, 2],
    [[{ id: 'base64-decode', aside: true, config: { gunzip: true } }, { id: 'hash' }], /gzip/i, 1],
    [[{ id: 'hash', eachLine: true, as: 'k' }, { id: 'hash', chained: true }, hmac], /for each part/, 3],
    [[{ id: 'hash' }, { id: 'hash', chained: true }], /no lines, matches or condition/, 2],
    [[{ id: 'hash', within: { pattern: 'f', group: 1 } }], /no group 1/, 1],
  ])('is an error at its step in %j', async (steps, message, step) => {
    await expect(run(steps, 'ffff')).rejects.toMatchObject({ message: expect.stringMatching(message), step });
  });

  test('that is too long for an option is not read to its end', async () => {
    async function* endless(): ByteStream {
      for (;;) yield new Uint8Array(1 << 20);
    }
    const steps = [{ id: 'fixed-text', use: { text: 'input' } }];
    await expect(run(steps, endless())).rejects.toThrow('"input" is over the 16 MB');
  });

  test.each([
    { as: 'input' },
    { as: 'a b' },
    { from: 1 },
    { use: ['k'] },
    { fill: 'key' },
    { use: { key: 'k' }, fill: ['key'] },
  ])('is refused in a file as %j', (fields) =>
    expect(() => parseSteps([{ id: 'hmac', ...fields }])).toThrow(/^Step 1 /),
  );

  test('needs no variable in a command, where the text that it comes from does', () => {
    const { line, variables } = toCommand([fixed('hunter2', 'k'), hmac], findOperation, { withDocuments: false });
    expect(variables).toEqual(['TOOLROLL_TEXT_1']);
    expect(line).toContain('{"id":"hmac","use":{"key":"k"}}');
    expect(line).not.toContain('hunter2');
  });
});

describe('a chain', () => {
  const decode: Step = { id: 'base64-decode', within: { pattern: '"(.*?)"', group: 1 } };

  test('takes each part through all of its steps, as bytes', () =>
    expectResult([decode, { id: 'hex-encode', chained: true }, suffix('!')], '"/wo=" and "YQ=="', '"ff0a" and "61"!'));

  test('keeps its parts while its first step is disabled, in a command too', async () => {
    const steps = [
      { ...decode, disabled: true },
      { id: 'upper-case', chained: true },
    ];
    await expectResult(steps, 'a "b"', 'a "B"');
    expect(toCommand(steps, findOperation).line).toContain('"disabled":true,"within"');
  });

  test('names a result for each line, and sees the names from before it', () =>
    expectResult(
      [
        { id: 'head', config: { count: 1 }, as: 'top', aside: true },
        { id: 'first-match', from: 'top', config: { pattern: '.' }, as: 'top', aside: true },
        { id: 'first-match', config: { pattern: '\\d' }, eachLine: true, as: 'digit', aside: true },
        { ...suffix('={{digit}}{{top}}'), fill: ['text'], chained: true },
      ],
      'a1\nb2\n',
      'a1=1a\nb2=2a\n',
    ));

  test('blames the step and the line that failed', async () => {
    const steps = [
      { id: 'upper-case', eachLine: true },
      { id: 'hex-decode', chained: true },
      { id: 'hash', chained: true },
    ];
    await expect(run(steps, '61\nzz')).rejects.toMatchObject({ step: 2, line: 2 });
  });
});
