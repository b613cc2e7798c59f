// A conversion gives the same bytes, warnings and error wherever its input is cut as when it is one string.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type ByteStream, encodeUtf8 } from '~/engine/bytes';
import { chunkSizes, inChunks } from '~/engine/chunked.test-support';
import { type Context, silentContext } from '~/engine/context';
import { toFailure } from '~/engine/errors';
import { resolveOptions } from '~/engine/options';
import { createReport } from '~/engine/pipeline';
import type { Config } from '~/engine/steps';
import { type Output, readAs, toValue } from '~/engine/values';
import { HEAD_UNITS } from '~/formats/data/data-format';
import { readText } from '~/formats/data/read-data';
import { readRecords } from '~/formats/data/records';
import { BATCH_UNITS, TextWindow } from '~/formats/data/text-window';
import { writeRecords } from '~/formats/data/write-records';
import { convert } from './operations';
import { convertOptions } from './options';

async function outcomeOf(run: (context: Context) => Promise<Output>) {
  const [report, context] = createReport();
  try {
    const text = await readAs('text', { data: await run(context), format: 'text' });
    return { text: text.replaceAll(FILLER, '…'), ...report };
  } catch (error) {
    return { ...toFailure(error), ...report };
  }
}

const converted = (input: Output, config: Config) =>
  outcomeOf(async (context) => (await convert.configure(config).run(toValue(input), context)).data);

/** The reader's window ends wherever these pieces do. */
function convertedInPieces(head: string, rest: string, sizes: number[], config: Config) {
  async function* pieces() {
    const characters = Array.from(rest);
    for (let index = 0; characters.length > 0; index++)
      yield characters.splice(0, sizes[index % sizes.length]).join('');
  }
  const options = resolveOptions(convertOptions, config);
  return outcomeOf(async (context) =>
    writeRecords(await readText(new TextWindow(head, pieces()), { options }, context), options, context),
  );
}

/** The start of a text is read in one piece, so each input opens with a record that fills it. */
const FILLER = 'x'.repeat(HEAD_UNITS);

const joined = (...units: string[]) => fc.string({ unit: fc.constantFrom(...units), maxLength: 30, size: 'max' });
const lineBreak = fc.constantFrom('\n', '\r\n', '\r', '\n\n');
const value = fc.oneof(
  fc.json({ maxDepth: 2, stringUnit: fc.constantFrom(...'a"\\\né🙂') }),
  fc.constantFrom('{"a":1,"a":{"b":1.50,"b":[2]}}', '{"a.b":null,\t"é":"=1"}', '[1e3,true]', '12345678901234567890'),
);
const mistake = fc.constantFrom('', '', '', '', ',', ']', 'nul', '"a', '/* a', '// a\n', '{"a" 1}', '01', '\n[]', 'é');
const values = (between: fc.Arbitrary<string>) =>
  fc.array(fc.tuple(between, value), { maxLength: 5 }).map((items) => items.flat().join(''));
const inOrder = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((texts) => texts.join(''));
const items = values(fc.constantFrom(',', ',\r\n  ', ' , '));

const SOURCES = [
  {
    from: 'csv',
    head: `a,b.c,b.d\n${FILLER},2,3\n`,
    rest: joined(',', ',', ',', '"', '""', '"a\r\nb"', ' ', '\n', '\r', '\r\n', '1', 'é', '🙂', '='),
  },
  { from: 'jsonl', head: `{"a":"${FILLER}"}`, rest: inOrder(values(lineBreak), mistake, values(lineBreak)) },
  {
    from: 'json',
    head: `\n [["${FILLER}"]`,
    rest: inOrder(items, mistake, items, fc.constantFrom(']', ']', '\r\n]\r\n', ''), mistake),
  },
];

const settings = fc.record({
  to: fc.constantFrom('json', 'jsonl', 'csv'),
  header: fc.boolean(),
  inferTypes: fc.boolean(),
  nest: fc.boolean(),
});

describe.each(SOURCES)('from $from', ({ from, head, rest }) => {
  test('the window may end anywhere', () =>
    fc.assert(
      fc.asyncProperty(rest, chunkSizes, settings, async (tail, sizes, chosen) => {
        const config = { ...chosen, from, delimiter: ',', skipLines: 0 };
        expect(await convertedInPieces(head, tail, sizes, config)).toEqual(await converted(head + tail, config));
      }),
      { seed: 19, numRuns: 60 },
    ));

  test('a file and a pipe may be cut inside a character', () =>
    fc.assert(
      fc.asyncProperty(rest, fc.nat(40), settings, async (tail, offset, chosen) => {
        // A block of the window ends `offset` bytes into the tail, and the pipe gives the tail byte by byte.
        const padding = BATCH_UNITS - ((head.length + offset) % BATCH_UNITS);
        const text = head.replace(FILLER, FILLER + 'y'.repeat(padding)) + tail;
        const bytes = encodeUtf8(text);
        const sizes = [head.length + padding, ...new Array<number>(tail.length * 3).fill(1)];
        const config = { ...chosen, from };
        const whole = await converted(text, config);
        expect(await converted(new Blob([bytes]), config)).toEqual(whole);
        expect(await converted(inChunks(bytes, sizes), config)).toEqual(whole);
      }),
      { seed: 19, numRuns: 10 },
    ));
});

const ROWS = 30_000;
const lines = (write: (index: number) => string) => Array.from({ length: ROWS }, (_, index) => write(index)).join('');
const piped = (text: string) => inChunks(encodeUtf8(text), [5000]);

test.each([
  ['file', (text: string) => new Blob([text])],
  ['pipe', piped],
])('a key that only the last row of a %s has gets its column', async (_, open) => {
  const result = await converted(open(`${lines((id) => `{"id":${id}}\n`)}{"late":"é"}`), { to: 'csv' });
  expect(result).toMatchObject({ text: `id,late\r\n${lines((id) => `${id},\r\n`)},é`, warnings: [] });
});

test.each([
  ['csv', `id,name\n${lines((id) => `${id},"a\nb"\n`)}1,"cut`, { line: ROWS * 2 + 2, column: 3 }, /never closed/],
  ['jsonl', `${lines((id) => `{"id":${id}}\n`)}{"id":`, { line: ROWS + 1, column: 1 }, /unclosed/],
  ['json', `\n [${lines(() => '{"id":1},')}{}`, { line: 2, column: 2 }, /array is unclosed/],
  ['json', `[${lines(() => '{"é":1},')}nul]`, { line: 1, column: ROWS * 8 + 2 }, /"nul" is not a value/],
])('%s that is cut or wrong at its end is an error', async (from, text, position, message) => {
  const failure = await converted(piped(text), { from, to: 'jsonl' });
  expect(failure).toMatchObject(position);
  expect('message' in failure && failure.message).toMatch(message);
});

test.each([
  ['id,name\n', '1,a\n'],
  ['', '{"id":"1","name":"a"}\n'],
  ['[', '{"id":"1","name":"a"},'],
])('an endless input that opens with %j is read only as far as it is asked for', async (opening, record) => {
  let isClosed = false;
  async function* endless(): ByteStream {
    try {
      yield encodeUtf8(opening);
      for (const chunk = encodeUtf8(record.repeat(10_000)); ;) yield chunk;
    } finally {
      isClosed = true;
    }
  }
  const records = await readRecords(toValue(endless()), resolveOptions(convertOptions, {}), silentContext);
  for await (const [first] of records.batches) {
    expect(first).toEqual(new Map(Object.entries({ id: '1', name: 'a' })));
    break;
  }
  expect(isClosed).toBe(true);
});

test('a header without rows stays a header', async () => {
  expect(await converted('a;b\n', { from: 'csv', to: 'csv' })).toMatchObject({ text: 'a,b' });
});

test('a file that changes between the two passes is refused', async () => {
  async function* batchOf(key: string) {
    yield [new Map([[key, '1']])];
  }
  const records = { isList: true, batches: batchOf('a'), again: () => batchOf('b') };
  const written = writeRecords(records, resolveOptions(convertOptions, { to: 'csv' }), silentContext);
  await expect(written).rejects.toThrow(/file changed/);
});
