import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeUtf8, encodeUtf8 } from '~/engine/bytes';
import { chunkSizes, inChunks } from '~/engine/chunked.test-support';
import type { Context } from '~/engine/context';
import { toFailure } from '~/engine/errors';
import { createReport } from '~/engine/pipeline';
import { type Output, readAs, toValue } from '~/engine/values';
import { formatInWindows, formatJson } from '~/formats/json/format';
import { runInBatches } from './jq/batches';
import { runJq } from './jq/jq';

async function outcomeOf(work: (context: Context) => Output | Promise<Output>) {
  const [report, context] = createReport();
  try {
    return { text: decodeUtf8(await readAs('bytes', toValue(await work(context)))), ...report };
  } catch (error) {
    return toFailure(error);
  }
}

const space = fc.constantFrom('', '', '', ' ', '\n', '\r\n', ' '.repeat(300));
const string = fc.constantFrom('"a"', '"b"', '"\\u0061"', '"é\\"\\\\"', '"[,]{"', `"${'x,\\"'.repeat(120)}"`);
const { value } = fc.letrec<{ value: string; item: string }>((tie) => ({
  item: fc.tuple(space, tie('value'), space).map((parts) => parts.join('')),
  value: fc.oneof(
    { maxDepth: 4, depthSize: 'max' },
    fc.oneof(string, fc.constantFrom('1.50', '-7', 'null', 'true', `[${'10,'.repeat(150)}1]`)),
    fc.array(tie('item'), { maxLength: 5 }).map((items) => `[${items.join()}]`),
    fc
      .array(fc.tuple(string, tie('item')), { maxLength: 5 })
      .map((members) => `{${members.map((member) => member.join(':')).join()}}`),
  ),
}));

/** The text as it is, cut short, or with a mistake put in. */
const damaged = (texts: fc.Arbitrary<string>) =>
  fc
    .tuple(texts, fc.nat(), fc.constantFrom('', '', 'cut', ',', '"', '0', ']', 'x', '\n1'))
    .map(([text, place, harm]) => {
      const at = place % text.length;
      return encodeUtf8(text.slice(0, at) + (harm === 'cut' ? '' : harm + text.slice(at)));
    });
const windowSizes = fc.integer({ min: 260, max: 700 });

test('formatting in windows gives the bytes, warnings and errors of the whole', () =>
  fc.assert(
    fc.asyncProperty(
      damaged(value),
      chunkSizes,
      windowSizes,
      fc.constantFrom('', '\t'),
      async (bytes, sizes, size, indent) => {
        expect(
          await outcomeOf((context) => formatInWindows(inChunks(bytes, [...sizes, 900]), { indent }, context, size)),
        ).toEqual(await outcomeOf((context) => formatJson(bytes, { indent }, context)));
      },
    ),
    { seed: 19, numRuns: 600 },
  ));

const jqInBatches = (bytes: Uint8Array, filter: string, sizes: number[], size: number) =>
  outcomeOf(async (context) => {
    const input = await readAs('lines', toValue(inChunks(bytes, sizes)), context);
    return runInBatches(input, { filter, raw: false, compact: true, slurp: false }, context, size);
  });

test('jq in batches gives the results and syntax errors of one run', () => {
  const record = fc.nat(999).map((id) => `{"id":${id},\n"city":"Zürich","price":1.50} ${id}`);
  const lines = fc.array(record, { minLength: 20, maxLength: 30 }).map((all) => all.join('\r\n'));
  const filters = fc.constantFrom('.', 'objects | select(.id < 30)', '[., input?]');
  return fc.assert(
    fc.asyncProperty(damaged(lines), filters, chunkSizes, async (bytes, filter, sizes) => {
      const options = { filter, raw: false, compact: true, slurp: false };
      expect(await jqInBatches(bytes, filter, sizes, 700)).toEqual(
        await outcomeOf((context) => runJq(bytes, options, context)),
      );
    }),
    { seed: 19, numRuns: 30 },
  );
});

test('a value that jq fails on in a later batch is named by its number and line', async () => {
  const bytes = encodeUtf8(`${'{"n":1}\n'.repeat(200)}{"n":"x"}\n`);
  expect(await jqInBatches(bytes, '.n + 1', [100], 700)).toMatchObject({
    message: expect.stringContaining('on value 201:'),
    line: 201,
    column: 1,
  });
});
