import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeHex, encodeHex } from './hex';

test('agrees with Buffer', () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => {
      const hex = Buffer.from(bytes).toString('hex');
      expect(encodeHex(bytes)).toBe(hex);
      expect(decodeHex(hex.toUpperCase())).toEqual(bytes);
    }),
    { seed: 1 },
  );
});

test.each(['0x0AF0', '\\x0a\\xf0', '0a:f0', ' 0a\r\nF0\n', '0x0a, 0Xf0,', '0xa,0xf0', '0x0a0xf0'])(
  'reads %j',
  (text) => {
    expect([...decodeHex(text)]).toEqual([0x0a, 0xf0]);
  },
);

test.each([
  ['00\n0g', /"g" is not/, 2, 2],
  ['abc', /odd/, 1, 3],
  ['a b', /odd/, 1, 1],
  ['0xabc', /odd/, 1, 5],
  ['00 0x', /prefix/, 1, 4],
  ['00\u200b', /U\+200B/, 1, 3],
])('refuses %j', (text, message, line, column) => {
  expect(() => decodeHex(text, { option: 'key' })).toThrow(
    expect.objectContaining({ message: expect.stringMatching(message), line, column, option: 'key' }),
  );
});
