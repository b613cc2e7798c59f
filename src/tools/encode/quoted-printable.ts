// RFC 2045, section 6.7.
import { type Bytes, encodeUtf8 } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { positionAt } from '~/engine/position';
import { hexValue } from '~/formats/hex/hex';

const LF = 0x0a;
const CR = 0x0d;
const EQUALS = 0x3d;
const LINE_LENGTH = 76;
const DIGITS = encodeUtf8('0123456789ABCDEF');

const isBlank = (byte: number | undefined) => byte === 0x20 || byte === 0x09;

function breakLength(bytes: Bytes, index: number): number {
  return bytes[index] === LF ? 1 : bytes[index] === CR && bytes[index + 1] === LF ? 2 : 0;
}

/** Line breaks stay as they are. Soft ones are CRLF, unless the text's own are LF. */
export function encodeQuotedPrintable(bytes: Bytes, isBinary: boolean): Bytes {
  const firstBreak = isBinary ? -1 : bytes.indexOf(LF);
  const softBreak = encodeUtf8(firstBreak !== -1 && bytes[firstBreak - 1] !== CR ? '=\n' : '=\r\n');
  const breaksAt = (index: number) => !isBinary && breakLength(bytes, index) > 0;
  const text = new Uint8Array(Math.ceil(bytes.length * 3.2));
  let size = 0;
  let column = 0;

  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index] ?? 0;
    if (breaksAt(index)) {
      text[size++] = byte;
      column = 0;
      continue;
    }
    const endsLine = index + 1 === bytes.length || breaksAt(index + 1);
    const isPlain = isBlank(byte) ? !endsLine : byte > 0x20 && byte < 0x7f && byte !== EQUALS;
    const width = isPlain ? 1 : 3;
    if (column + width > (endsLine ? LINE_LENGTH : LINE_LENGTH - 1)) {
      text.set(softBreak, size);
      size += softBreak.length;
      column = 0;
    }
    column += width;
    text[size++] = isPlain ? byte : EQUALS;
    if (isPlain) continue;
    text[size++] = DIGITS[byte >> 4] ?? 0;
    text[size++] = DIGITS[byte & 15] ?? 0;
  }
  return text.subarray(0, size);
}

export function decodeQuotedPrintable(text: Bytes): Bytes {
  const bytes = new Uint8Array(text.length);
  let size = 0;
  for (let index = 0; index < text.length;) {
    if (text[index] !== EQUALS) {
      bytes[size++] = text[index++] ?? 0;
      continue;
    }
    const high = hexValue(text[index + 1] ?? 0);
    const low = hexValue(text[index + 2] ?? 0);
    if (high >= 0 && low >= 0) {
      bytes[size++] = (high << 4) | low;
      index += 3;
      continue;
    }
    let end = index + 1;
    while (isBlank(text[end])) end++;
    if (end < text.length && breakLength(text, end) === 0) {
      const message = 'An = must end the line or be followed by two hex digits. An equals sign itself is written =3D.';
      throw new OperationError(message, positionAt(text, index));
    }
    index = end + breakLength(text, end);
  }
  return bytes.subarray(0, size);
}
