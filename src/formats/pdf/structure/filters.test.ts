import { expect, test } from 'vitest';
import { decodeStream } from './filters';
import { fromChars, makeDict, Stream, toChars } from './objects';

test.each([
  // The example of ISO 32000-2, section 7.4.4.2.
  ['LZWDecode', '\x80\x0b\x60\x50\x22\x0c\x0c\x85\x01', '-----A---B'],
  // From Python's base64.a85encode.
  ['ASCII85Decode', 'z87cU\nRDZ~>', '\0\0\0\0Hello'],
  ['ASCIIHexDecode', '48 69 2>', 'Hi '],
  ['RunLengthDecode', '\x01ab\xfec\x80x', 'abccc'],
])('%s', (Filter, encoded, decoded) => {
  expect(toChars(decodeStream(new Stream(makeDict({ Filter }), fromChars(encoded))))).toBe(decoded);
});
