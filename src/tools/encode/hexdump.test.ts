import { expect, test } from 'vitest';
import { readHexdump } from './hexdump';

const ROW = '61 62 20 63 64 20 65 66 20 30 31 20 32 33 20 34';
const TEXT = 'ab cd ef 01 23 4';

test.each([
  ['Wireshark', `0000   ${ROW}   ${TEXT}\n0010   61 62${' '.repeat(45)}ab`],
  ["Wireshark's stream", `00000000  ${ROW} ab cd ef  01 23 4\n00000010  61 62${' '.repeat(44)}ab`],
  ['010 Editor', `0000h: ${ROW}  ${TEXT}\n0010h: 61 62  ab`],
  ['tcpdump', `\t0x0000:  6162 2063 6420 6566 2030 3120 3233 2034  ${TEXT}\n\t0x0010:  6162   ab`],
])('reads the rows of %s, though their text looks like hex', (_, dump) => {
  expect(String(Buffer.from(readHexdump(dump)))).toBe(`${TEXT}ab`);
});

test('refuses a damaged last row', () => {
  expect(() => readHexdump('0000   61 6z 63   abc')).toThrow('not a line of a hex dump');
});
