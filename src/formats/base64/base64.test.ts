import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeBase64, encodeBase64 } from './base64';
import { decodeByTable, encodeByTable } from './groups';

const decode = (text: string, warn?: (message: string) => void) => Buffer.from(decodeBase64(text, { warn })).toString();

test('agrees with Buffer in both alphabets, natively and by table', () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 1500, size: 'max' }), fc.boolean(), (bytes, urlSafe) => {
      const text = Buffer.from(bytes).toString(urlSafe ? 'base64url' : 'base64');
      expect(encodeBase64(bytes, { urlSafe })).toBe(text);
      expect(encodeByTable(bytes, urlSafe)).toBe(text);
      expect(decodeBase64(text)).toEqual(bytes);

      const groups = Math.floor(bytes.length / 3);
      expect(decodeByTable(text.slice(0, groups * 4))).toEqual(bytes.slice(0, groups * 3));
    }),
    { seed: 1 },
  );
  expect(decodeByTable('Zm*v')).toBeUndefined();
});

test.each([
  'Zm9vYg==',
  'Zm9vYg',
  'Zm9vYg=',
  ' Zm\r\n9v\tYg =\n= ',
  '\u00a0Zm9vYg',
  'DATA:text/plain;a=b;base64,Zm9vYg==',
])('reads %j', (text) => expect(decode(text)).toBe('foob'));

test.each([
  ['Zm9v\r\nY*==', /"\*" is not/, 2, 2],
  ['Zm9\u0176', /"Ŷ" is not/, 1, 4],
  ['Zm9é', /"é" is not/, 1, 4],
  ['Zm9vY\n', /cut short/, 1, 5],
  ['Zm9v=', /pads nothing/, 1, 5],
  ['Zg===', /pads nothing/, 1, 5],
  ['ab+c-def', /mixes/, 1, 5],
  ['Zh==', /no byte/, 1, 2],
  ['data:text/plain,hi', /not in Base64/, 1, 1],
])('refuses %j', (text, message, line, column) => {
  expect(() => decodeBase64(text, { option: 'key' })).toThrow(
    expect.objectContaining({ message: expect.stringMatching(message), line, column, option: 'key' }),
  );
});

test.each([
  ['Zg==\nZm8=Zm9v', 'ffofoo', /several/],
  ['Zh==', 'f', /no byte/],
])('reads %j with a warning', (text, expected, warning) => {
  const warnings: string[] = [];
  expect(decode(text, (message) => warnings.push(message))).toBe(expected);
  expect(warnings[0]).toMatch(warning);
});
