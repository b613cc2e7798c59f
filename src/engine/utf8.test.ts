import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findInvalidUtf8, looksLikeText } from './utf8';

/** The edges of every range in Unicode's table of well-formed sequences. */
const EDGES = [0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xdf, 0xe0, 0xe1, 0xed, 0xef, 0xf0, 0xf4, 0xf5];

/** TextDecoder puts U+FFFD where the first bad sequence starts. No run of `EDGES` spells that character. */
function expectedOffset(bytes: Uint8Array): number {
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  const index = text.indexOf('\ufffd');
  return index === -1 ? -1 : Buffer.byteLength(text.slice(0, index));
}

test('agrees with TextDecoder on every sequence of edge bytes', () => {
  const sequences = [1, 2, 3].reduce<number[][]>(
    (shorter) => shorter.flatMap((start) => EDGES.map((byte) => [...start, byte])),
    EDGES.map((byte) => [byte]),
  );
  const wrong = sequences
    .map((bytes) => Uint8Array.from(bytes))
    .filter((bytes) => findInvalidUtf8(bytes) !== expectedOffset(bytes));
  expect(wrong).toEqual([]);
});

test('agrees with TextDecoder at any alignment', () => {
  const pieces = fc.oneof(
    fc.string({ maxLength: 20 }).map((text) => Buffer.from(text)),
    fc.constantFrom('é', '€', '😀').map((text) => Buffer.from(text)),
    fc.constantFrom(...EDGES).map((byte) => Buffer.of(byte)),
  );
  fc.assert(
    fc.property(fc.array(pieces), fc.nat(7), (parts, skipped) => {
      const bytes = Buffer.concat(parts).subarray(skipped);
      expect(findInvalidUtf8(bytes)).toBe(expectedOffset(bytes));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('a cut character is text only in the start of a value, and a NUL never is', () => {
  const cut = Buffer.from('price €').subarray(0, -1);
  expect([looksLikeText(cut, false), looksLikeText(cut), looksLikeText(Buffer.from('a\0'))]).toEqual([
    true,
    false,
    false,
  ]);
});
