import fc from 'fast-check';
import { expect, test } from 'vitest';
import { offsetAt, positionAt } from './position';

test('counts lines by any ending and columns by code point, in strings and in bytes', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', 'é', '😀', '\n', '\r', '\r\n') });
  fc.assert(
    fc.property(texts, texts, (before, after) => {
      const lines = before.split(/\r\n|\r|\n/);
      const position = { line: lines.length, column: [...lines.at(-1)!].length + 1 };
      const text = `${before}x${after}`;

      expect(positionAt(text, before.length)).toEqual(position);
      expect(positionAt(Buffer.from(text), Buffer.byteLength(before))).toEqual(position);
      expect(offsetAt(text, position)).toBe(before.length);
    }),
    { seed: 1 },
  );
});
