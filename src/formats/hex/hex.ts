import { type Bytes, decodeUtf8, encodeUtf8 } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { positionAt } from '~/engine/position';
import { describeCharacter } from '../text/characters';

const DIGITS = encodeUtf8('0123456789abcdef');
const SEPARATOR = /[\s:,]/;

/** The value of a hexadecimal digit's character code, or -1. */
export function hexValue(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const lower = code | 0x20;
  return lower >= 0x61 && lower <= 0x66 ? lower - 0x57 : -1;
}

export function hexPair(byte: number): string {
  return byte.toString(16).padStart(2, '0');
}

export function upperHexPair(byte: number): string {
  return hexPair(byte).toUpperCase();
}

/** Lower case, with no separators. */
export function encodeHex(bytes: Uint8Array): string {
  const text = new Uint8Array(bytes.length * 2);
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index] ?? 0;
    text[index * 2] = DIGITS[byte >> 4] ?? 0;
    text[index * 2 + 1] = DIGITS[byte & 15] ?? 0;
  }
  return decodeUtf8(text);
}

function hasPrefix(text: string, index: number): boolean {
  return (text.charCodeAt(index + 1) | 0x20) === 0x78 && (text[index] === '0' || text[index] === '\\');
}

/**
 * Reads pairs of digits in either case, with any `0x`, `\x`, colons, commas and white space between them.
 * A lone digit is a byte only after a prefix, as in `0xA`. `option` names where the text came from.
 */
export function decodeHex(text: string, { option }: { option?: string } = {}): Bytes {
  const refuse = (message: string, index: number) =>
    new OperationError(message, { ...positionAt(text, index), option });
  const stray = (index: number) => {
    const character = describeCharacter(String.fromCodePoint(text.codePointAt(index) ?? 0));
    return refuse(`${character} is not a hex digit. Use 0 to 9 and a to f.`, index);
  };
  const endsGroup = (index: number) =>
    index === text.length || SEPARATOR.test(text.charAt(index)) || hasPrefix(text, index);

  const bytes = new Uint8Array(text.length >> 1);
  let size = 0;
  for (let index = 0; index < text.length;) {
    const isPrefixed = hasPrefix(text, index);
    if (isPrefixed) index += 2;
    const high = hexValue(text.charCodeAt(index));
    const low = hexValue(text.charCodeAt(index + 1));

    if (high < 0) {
      if (!endsGroup(index)) throw stray(index);
      if (isPrefixed) throw refuse('This prefix has no hex digits after it.', index - 2);
      index++;
    } else if (low >= 0 && !(isPrefixed && hasPrefix(text, index + 1))) {
      bytes[size++] = (high << 4) | low;
      index += 2;
    } else {
      if (!endsGroup(index + 1)) throw stray(index + 1);
      if (!isPrefixed) throw refuse('The number of hex digits is odd. Each byte takes two.', index);
      bytes[size++] = high;
      index++;
    }
  }
  return bytes.slice(0, size);
}
