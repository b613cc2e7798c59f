import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asBytes, type Bytes, type ByteStream } from './bytes';
import { chunkSizes, inChunks } from './chunked.test-support';
import { toFailure } from './errors';
import { createReport } from './pipeline';
import { JUDGED_BYTES } from './stray-bytes';
import { readAs, toValue } from './values';

const latin1 = (text: string) => asBytes(Buffer.from(text, 'latin1'));

/** A stream that overwrites each chunk once the next is asked for, as a file's does. */
async function* overwritten(bytes: Bytes, sizes: number[]): ByteStream {
  for await (const chunk of inChunks(bytes, sizes)) {
    const lent = chunk.slice();
    yield lent;
    lent.fill(0x21);
  }
}

async function read(data: Bytes | ByteStream, kind: 'text' | 'lines', charset?: string) {
  const [report, context] = createReport();
  const charsetOf = charset === undefined ? undefined : () => charset;
  try {
    if (kind === 'text') return { text: await readAs('text', toValue(data), context, charsetOf), ...report };
    const batches: string[] = [];
    for await (const batch of (await readAs('lines', toValue(data), context, charsetOf)).batches()) batches.push(batch);
    for (const [index, batch] of batches.slice(0, -1).entries()) {
      expect(batch).toMatch(batches[index + 1]?.startsWith('\n') ? /\n$/ : /[\r\n]$/);
    }
    return { text: batches.join(''), ...report };
  } catch (error) {
    return toFailure(error);
  }
}

const pieces = ['a', 'word ', '\n', '\r\n', '\r', '\xc3\xa9', '\xc5\x82', '\xe4\xb8\xad', '\xf0\x9f\x98\x80'];
const faults = ['\xe9', '\x80', '\xc9\xae', '\xe4\xb8', '\xed\xa0\x80', '\0'];
const textOf = (parts: string[]) => fc.array(fc.constantFrom(...parts), { maxLength: 150 }).map((all) => all.join(''));
const inputs = fc.oneof(
  textOf(pieces).map(latin1),
  fc.tuple(fc.constantFrom('', '\xef\xbb\xbf'), textOf([...pieces, ...faults])).map((all) => latin1(all.join(''))),
  textOf(['a', '\n', ...faults]).map(latin1),
  fc
    .tuple(fc.constantFrom('', '\ufeff'), textOf(['a', 'word ', '\r\n', 'é', '😀']))
    .map((all) => asBytes(Buffer.from(all.join(''), 'utf16le'))),
);

test('lines come with the text, warnings and errors of the whole, wherever the chunks fall', async () => {
  const charsets = fc.constantFrom(undefined, undefined, undefined, 'utf-8', 'shift_jis', 'windows-1251', 'ibm437');
  await fc.assert(
    fc.asyncProperty(inputs, chunkSizes, charsets, async (bytes, sizes, charset) => {
      const whole = await read(bytes, 'text', charset);
      expect(await read(overwritten(bytes, sizes), 'lines', charset)).toEqual(whole);
      expect(await read(bytes, 'lines', charset)).toEqual(whole);
    }),
    { seed: 19, numRuns: 1500 },
  );
});

const FILLER = 'x'.repeat(1023) + '\n';
const LINES = JUDGED_BYTES / FILLER.length;

test.each([
  ['a late stray byte leaves UTF-8 as it is', '', '\xe9 \xe9 \xc5\x82', 'é é ł', `stray bytes (see line ${LINES + 1})`],
  ['one early stray byte does not make a long file Windows-1252', '\xe9', '\xc3\xa9', 'é', 'stray bytes (see line 1)'],
  ['a start in Windows-1252 holds to the end', '\xe9 '.repeat(100), 'CAF\xc9\xae', 'CAFÉ®', 'not UTF-8 (see line 1)'],
])('%s', async (_, start, end, expected, warning) => {
  const bytes = latin1(start + FILLER.repeat(LINES) + end);
  for (const result of [await read(bytes, 'text'), await read(overwritten(bytes, [70_001]), 'lines')]) {
    expect(result).toMatchObject({ warnings: [expect.stringContaining(warning)] });
    expect('text' in result && result.text.split('\n').at(-1)).toBe(expected);
  }
});

test('a pipe gives its first lines without waiting for more, and is closed when the reader leaves', async () => {
  let isClosed = false;
  async function* pipe(): ByteStream {
    try {
      yield asBytes(Buffer.from('Zürich\nOslo\n'));
      await new Promise(() => undefined);
    } finally {
      isClosed = true;
    }
  }
  let text = '';
  for await (const batch of (await readAs('lines', toValue(pipe()))).batches()) {
    if ((text += batch).endsWith('Oslo\n')) break;
  }
  expect({ text, isClosed }).toEqual({ text: 'Zürich\nOslo\n', isClosed: true });
});
