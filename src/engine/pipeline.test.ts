import { describe, expect, test } from 'vitest';
import { type ByteStream, encodeUtf8 } from './bytes';
import { OperationError } from './errors';
import { defineOperation } from './operation';
import { createReport, planSteps, runPlan } from './pipeline';
import type { Step } from './steps';
import { type Output, readAs, toValue } from './values';

const traits = { title: '', summary: '', examples: [] };
const recurse = (): string => `${recurse()}.`;

const operations = [
  defineOperation({
    ...traits,
    id: 'shout',
    input: 'text',
    run(text) {
      if (text.includes('?')) throw new OperationError('No questions.', { line: 1, column: text.indexOf('?') + 1 });
      return text.toUpperCase();
    },
  }),
  defineOperation({
    ...traits,
    id: 'relay',
    input: 'stream',
    output: 'bytes',
    async *run(source) {
      for await (const chunk of source) {
        if (chunk.includes(0x21)) throw new OperationError('No exclamations.');
        yield chunk;
      }
    },
  }),
  defineOperation({ ...traits, id: 'count', input: 'bytes', run: (bytes) => String(bytes.length) }),
  defineOperation({ ...traits, id: 'recurse', input: 'none', run: recurse }),
];

const plan = (steps: Step[]) => planSteps(steps, (id) => operations.find((operation) => operation.id === id));

async function run(steps: Step[], input: Output) {
  const [report, context] = createReport();
  const text = await readAs('text', await runPlan(plan(steps), toValue(input), context));
  return { text, ...report };
}

async function* streamOf(...parts: string[]): ByteStream {
  for (const part of parts) yield encodeUtf8(part);
}

describe('values', () => {
  const file = Uint8Array.of(0xef, 0xbb, 0xbf, 0x61);

  test('bytes are decoded for text operations, and untouched for the rest', async () => {
    expect((await run([{ id: 'shout' }], new Blob([file]))).text).toBe('A');
    expect((await run([{ id: 'relay' }, { id: 'count' }], new Blob([file]))).text).toBe('4');
  });

  test('a guess or a loss is reported', async () => {
    expect(await run([{ id: 'shout' }], Uint8Array.of(0xe9))).toEqual({
      text: 'É',
      warnings: [expect.stringContaining('Windows-1252')],
      notes: { Charset: 'windows-1252' },
    });
    expect((await run([{ id: 'count' }], '\ud800')).warnings).toEqual([expect.stringContaining('surrogate')]);
  });

  test('streaming steps read no more than is asked of them', async () => {
    const result = await runPlan(
      plan([{ id: 'relay' }, { id: 'relay' }]),
      toValue(streamOf('a', '!')),
      createReport()[1],
    );
    const chunks = (await readAs('stream', result))[Symbol.asyncIterator]();
    expect((await chunks.next()).value).toEqual(encodeUtf8('a'));
  });
});

describe('errors', () => {
  test('planning checks every enabled step, and counts disabled ones', () => {
    expect(() => plan([{ id: 'gone', disabled: true }, { id: 'shout' }, { id: 'absent' }])).toThrow(
      expect.objectContaining({ step: 3, operation: 'absent' }),
    );
    expect(() => plan([{ id: 'shout', when: { pattern: '(' } }])).toThrow(/not a valid regular expression/);
  });

  test('an error in a stream belongs to the step that made it, not to the one that read it', async () => {
    await expect(run([{ id: 'relay' }, { id: 'relay' }, { id: 'shout' }], streamOf('a', '!'))).rejects.toMatchObject({
      step: 1,
      operation: 'relay',
    });
  });

  test('a stack overflow is put into words', async () => {
    await expect(run([{ id: 'recurse' }], '')).rejects.toMatchObject({
      message: expect.stringMatching(/nested too deeply/),
      step: 1,
    });
  });
});

describe('modifiers', () => {
  test('eachLine keeps every ending and empty line, for text and for bytes', async () => {
    expect((await run([{ id: 'count', eachLine: true }], 'ab\r\n\né\rabc\n')).text).toBe('2\r\n\n2\r3\n');
    expect((await run([{ id: 'relay', eachLine: true }], 'a\r\nb')).text).toBe('a\r\nb');
  });

  test('eachLine gives an error the line of the whole input', async () => {
    await expect(run([{ id: 'shout', eachLine: true }], 'a\n\nbc?')).rejects.toMatchObject({ line: 3, column: 3 });
  });

  test('when passes other input through, even a stream', async () => {
    const steps = [{ id: 'shout', when: { pattern: '^a' } }];
    expect((await run(steps, streamOf('a', 'b'))).text).toBe('AB');
    expect((await run(steps, streamOf('b', 'a'))).text).toBe('ba');
  });

  test('with eachLine, when is tested afresh on each line', async () => {
    const when = { pattern: 'A', flags: 'gi', invert: true };
    expect((await run([{ id: 'shout', eachLine: true, when }], 'a\na\nb')).text).toBe('a\na\nB');
  });
});

test('a report drops repeated warnings, and caps the rest', () => {
  const [{ warnings }, { warn }] = createReport();
  for (let index = 0; index < 500; index++) warn(`Warning ${index >> 1}`);
  expect(warnings.slice(0, 2)).toEqual(['Warning 0', 'Warning 1']);
  expect(warnings.slice(50)).toEqual([expect.stringContaining('more warnings')]);
});
