import type { Bytes, ByteStream } from '~/engine/bytes';
import { plural } from '~/engine/wording';
import { faultAt } from '~/formats/text-fault';
import { digitValues, readDigits, strayCharacter } from './digits';
import { type Spacing, spellBytes } from './spell-bytes';

export function encodeBinary(stream: ByteStream, spacing: Spacing): ByteStream {
  return spellBytes(stream, (byte) => byte.toString(2).padStart(8, '0'), spacing);
}

/** Many programs drop each byte's leading zeros. Groups of four bits are halves of bytes, and longer ones are runs. */
function hasShortBytes(text: string): boolean {
  return !/[01]{9}/.test(text) && /[01]\s+[01]/.test(text) && /[01]{5}/.test(text) && /\b[01]{1,7}\b/.test(text);
}

export function decodeBinary(pasted: string, warn: (message: string) => void): Bytes {
  const text = pasted.replace(/\b0b(?=[01])|[,;:]/gi, (mark) => ' '.repeat(mark.length));
  const stray = text.search(/[^01\s]/);
  if (stray !== -1) throw strayCharacter(text, stray, 'is not a binary digit. Use 0 and 1.');

  const isShort = hasShortBytes(text);
  if (isShort) warn('Some groups have fewer than 8 bits. Each was read as one byte, with zeros in front.');
  const padded = isShort ? text.replace(/[01]+/g, (group) => group.padStart(8, '0')) : text;
  const bits = readDigits(padded, digitValues('01'), 'binary');
  if (bits.length % 8 !== 0) {
    throw faultAt(
      text,
      text.trimEnd().length - 1,
      `The last byte has ${plural(bits.length % 8, 'bit')}. Each takes 8.`,
    );
  }

  const bytes = new Uint8Array(bits.length / 8);
  bits.forEach((bit, index) => (bytes[index >> 3] = ((bytes[index >> 3] ?? 0) << 1) | bit));
  return bytes;
}
