import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from '~/cli/library';
import { collectBytes, toSource } from '~/engine/bytes';
import { chunkSizes, inChunks } from '~/engine/chunked.test-support';
import { dropBytes, takeBytes } from './byte-ranges';

test('a range is the same bytes in a file and in a pipe', () => {
  const range = fc.record({
    start: fc.integer({ min: -30, max: 30 }),
    length: fc.option(fc.nat(30), { nil: undefined }),
  });
  return fc.assert(
    fc.asyncProperty(fc.nat(25), range, chunkSizes, async (size, { start, length }, sizes) => {
      const bytes = Uint8Array.from({ length: size }, (_, index) => index);
      const from = start < 0 ? size + start : start;
      const isInside = (index: number) => index >= from && index < from + (length ?? Infinity);
      for (const open of [() => toSource(bytes), () => toSource(inChunks(bytes, sizes))]) {
        expect(await collectBytes(takeBytes(open(), { start, length }))).toEqual(bytes.filter(isInside));
        expect(await collectBytes(dropBytes(open(), { start, length }))).toEqual(bytes.filter((at) => !isInside(at)));
      }
    }),
    { numRuns: 300 },
  );
});

test('a short last word is refused, padded or turned', async () => {
  const swap = async (shortWord: string) =>
    (await run([{ id: 'swap-endianness', config: { shortWord } }], '010203040506')).value;
  await expect(swap('refuse')).rejects.toThrow('The last word has 2 bytes');
  expect(await swap('pad')).toBe('04030201 00000605');
  expect(await swap('turn')).toBe('04030201 0605');
});
