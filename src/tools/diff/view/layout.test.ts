import fc from 'fast-check';
import { expect, test } from 'vitest';
import { silentContext } from '~/engine/context';
import { compare } from '../tasks';
import { layOut } from './layout';
import { createRowReader } from './pieces';

const EXACT = { ignoreWhitespace: false, ignoreCase: false, formatJson: false, sortKeys: false };
const diffOf = (input: string, against: string, by: 'word' | 'character' = 'word') =>
  compare({ ...EXACT, input, against, by }, silentContext);

test('the rows show each text whole and in order, however they wrap', () => {
  const line = fc.string({ unit: fc.constantFrom('ab', 'c', ' ', '中', '🦊', 'e\u0301'), maxLength: 30, size: 'max' });
  const text = fc.array(fc.oneof(line, fc.constant('same'))).map((lines) => lines.map((each) => `${each}\n`).join(''));
  return fc.assert(
    fc.asyncProperty(
      text,
      text,
      fc.boolean(),
      fc.integer({ min: 8, max: 30 }),
      async (older, newer, isSplit, columns) => {
        const diff = await diffOf(older, newer);
        const layout = layOut(diff, { isSplit, columns, isOpen: () => true });
        for (const [side, key] of [
          [diff.older, 'oldLine'],
          [diff.newer, 'newLine'],
        ] as const) {
          const read = createRowReader(side, columns);
          const shown = Array.from({ length: layout.count }, (_, index) => {
            const row = layout.rowAt(index);
            if (row?.[key] === undefined) return '';
            const { pieces, ending } = read(row[key], row.part);
            return pieces.map((piece) => piece.text).join('') + (ending ? '\n' : '');
          });
          expect(shown.join('')).toBe(side.text);
        }
      },
    ),
    { seed: 20 },
  );
});

test('an edited line stands beside its new version, with the changed part marked', async () => {
  const diff = await diffOf('gone for good\nsend the 👍🏽 mail\n', 'send the 👍🏿 mail\nbrand new\n', 'character');
  const layout = layOut(diff, { isSplit: true, columns: 80, isOpen: () => true });
  expect([0, 1, 2].map(layout.rowAt).map((row) => [row?.oldLine, row?.newLine])).toEqual([
    [0, undefined],
    [1, 0],
    [undefined, 1],
  ]);
  expect(diff.newer.text.slice(...diff.newer.marks)).toBe('👍🏿');
});
