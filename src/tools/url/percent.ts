import type { Bytes, ByteStream } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { positionAt } from '~/engine/position';
import { hexValue, upperHexPair } from '~/formats/hex/hex';
import { spellBytes } from '~/formats/hex/spell-bytes';

const PERCENT = 0x25;
const PLUS = 0x2b;
const SPACE = 0x20;

/** RFC 3986, sections 2.3 and 2.2. */
const UNRESERVED = /[\w.~-]/;
const RESERVED = /[:/?#[\]@!$&'()*+,;=]/;

interface Encoding {
  keepReserved: boolean;
  spaceAsPlus: boolean;
  all: boolean;
  alsoEncode: string;
  alsoKeep: string;
}

export function encodePercent(
  stream: ByteStream,
  { keepReserved, spaceAsPlus, all, alsoEncode, alsoKeep }: Encoding,
): ByteStream {
  return spellBytes(stream, (byte) => {
    const character = String.fromCharCode(byte);
    if (spaceAsPlus && byte === SPACE) return '+';
    if (byte < 0x80 && alsoKeep.includes(character)) return character;
    const isKept =
      UNRESERVED.test(character) || (keepReserved && RESERVED.test(character) && !(spaceAsPlus && byte === PLUS));
    return isKept && !all && !alsoEncode.includes(character) ? character : `%${upperHexPair(byte)}`;
  });
}

/** Works on bytes, since `decodeURIComponent` refuses whatever is not UTF-8 and gives no position. */
export function decodePercent(text: Bytes, { plusAsSpace = false, keepStray = false }): Bytes {
  const bytes = new Uint8Array(text.length);
  let size = 0;
  for (let index = 0; index < text.length; index++) {
    let byte = text[index] ?? 0;
    if (byte === PLUS && plusAsSpace) {
      byte = SPACE;
    } else if (byte === PERCENT) {
      const high = hexValue(text[index + 1] ?? 0);
      const low = hexValue(text[index + 2] ?? 0);
      if (high >= 0 && low >= 0) {
        byte = (high << 4) | low;
        index += 2;
      } else if (!keepStray) {
        throw new OperationError('A % must be followed by two hex digits. A percent sign itself is written %25.', {
          ...positionAt(text, index),
          fixes: [{ label: 'Keep stray % signs', config: { keepStray: true } }],
        });
      }
    }
    bytes[size++] = byte;
  }
  return bytes.subarray(0, size);
}

/** It has a plus and an escape, and spells no space in another way. */
export function looksFormEncoded(text: Bytes): boolean {
  if (!text.includes(PLUS) || !text.includes(PERCENT) || text.includes(SPACE)) return false;
  const isEscapedSpace = (byte: number, index: number) =>
    byte === PERCENT && hexValue(text[index + 1] ?? 0) === 2 && hexValue(text[index + 2] ?? 0) === 0;
  return !text.some(isEscapedSpace);
}
