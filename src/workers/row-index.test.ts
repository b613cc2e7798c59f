import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BLOCK_BYTES, indexRows, readRows } from './row-index';

async function* inChunks(bytes, size) {
  for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
}

test('the blocks of an index give back every line under its own number', async () => {
  const line = fc.tuple(fc.constantFrom('', 'a', 'é', '🙂x'), fc.nat(400)).map(([unit, count]) => unit.repeat(count));
  await fc.assert(
    fc.asyncProperty(
      fc.array(line, { maxLength: 400, size: 'max' }),
      fc.integer({ min: 50, max: 9000 }),
      async (lines, size) => {
        const bytes = new TextEncoder().encode(lines.map((text) => `${text}\n`).join(''));
        const index = await indexRows(inChunks(bytes, size));
        const rows = index.offsets.flatMap((offset, block) =>
          readRows(bytes.subarray(offset, offset + BLOCK_BYTES), index.lines[block]),
        );

        const rebuilt = [];
        for (const row of rows) rebuilt[row.line - 1] = (row.continues ? rebuilt[row.line - 1] : '') + row.text;
        expect(rebuilt).toEqual(lines);
        expect(rows).toHaveLength(index.rows);
      },
    ),
    { seed: 1, numRuns: 40 },
  );
});
