import { decodeUtf8 } from '~/engine/bytes';
import { hexValue } from '../hex/hex';

// The tokens of RFC 8259, over UTF-8. Each `endOf…` gives the offset after its token or,
// where the token is malformed, the bitwise complement (so a negative number) of the offset at fault.

export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const COMMA = 0x2c;
export const COLON = 0x3a;
export const OPEN_ARRAY = 0x5b;
export const BACKSLASH = 0x5c;
export const CLOSE_ARRAY = 0x5d;
export const OPEN_OBJECT = 0x7b;
export const CLOSE_OBJECT = 0x7d;

/** In ASCII, each closing bracket stands two places after its opening one. */
export const TO_CLOSER = 2;

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Where the text starts. Section 8.1 lets a reader ignore a byte-order mark. */
export function startOfText(bytes: Uint8Array): number {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
}

export function isSpace(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09;
}

function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

function endOfEscape(bytes: Uint8Array, start: number): number {
  const letter = bytes[start + 1] ?? 0;
  if (letter !== 0x75) return '"\\/bfnrt'.includes(String.fromCharCode(letter)) ? start + 2 : ~start;
  for (let index = start + 2; index < start + 6; index++) if (hexValue(bytes[index] ?? 0) < 0) return ~start;
  return start + 6;
}

/** Of four bytes, the first quote, backslash or control gets the lowest bit set: subtracting borrows into its top bit. */
export function findStops(word: number): number {
  return (((word ^ 0x02020202) - 0x21212121) | ((word ^ 0x5c5c5c5c) - 0x01010101)) & ~word & 0x80808080;
}

export function endOfString(bytes: Uint8Array, view: DataView, start: number): number {
  const lastWord = bytes.length - 4;
  let index = start + 1;
  for (;;) {
    while (index <= lastWord) {
      const found = findStops(view.getInt32(index, true));
      if (found !== 0) {
        index += (31 - Math.clz32(found & -found)) >> 3;
        break;
      }
      index += 4;
    }

    const byte = bytes[index] ?? 0;
    if (byte === 0x22) return index + 1;
    if (byte < 0x20) return ~index;
    index = byte === 0x5c ? endOfEscape(bytes, index) : index + 1;
    if (index < 0) return index;
  }
}

function endOfDigits(bytes: Uint8Array, start: number): number {
  let index = start;
  while (isDigit(bytes[index] ?? 0)) index++;
  return index > start ? index : ~start;
}

function endOfNumber(bytes: Uint8Array, start: number): number {
  let index = bytes[start] === 0x2d ? start + 1 : start;
  index = bytes[index] === 0x30 ? index + 1 : endOfDigits(bytes, index);
  if (index >= 0 && bytes[index] === 0x2e) index = endOfDigits(bytes, index + 1);
  if (index < 0 || ((bytes[index] ?? 0) | 0x20) !== 0x65) return index;
  const sign = bytes[index + 1];
  return endOfDigits(bytes, sign === 0x2b || sign === 0x2d ? index + 2 : index + 1);
}

// Words of four letters, as little-endian integers.
const TRUE = 0x65757274;
const NULL = 0x6c6c756e;
const FALS = 0x736c6166;

/** A number, `true`, `false` or `null`. */
export function endOfLiteral(bytes: Uint8Array, view: DataView, start: number): number {
  if ((bytes[start] ?? 0) <= 0x39) return endOfNumber(bytes, start);
  const word = start + 4 <= bytes.length ? view.getInt32(start, true) : 0;
  if (word === TRUE || word === NULL) return start + 4;
  return word === FALS && bytes[start + 4] === 0x65 ? start + 5 : ~start;
}

/** The text of the well-formed string that starts at an offset. */
export function stringAt(bytes: Uint8Array, start: number): string {
  return String(JSON.parse(decodeUtf8(bytes.subarray(start, endOfString(bytes, viewOf(bytes), start)))));
}
