import type { Bytes, ByteStream } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { plural } from '~/engine/wording';
import { type Spacing, spellBytes } from '~/formats/hex/spell-bytes';
import { faultAt } from '~/formats/text/text-fault';
import { digitValues, readDigits, strayCharacter } from './digits';

/** A byte that does not fit in `bits` digits takes as many as it needs. */
export function encodeBinary(stream: ByteStream, options: Spacing & { bits: number }): ByteStream {
  return spellBytes(stream, (byte) => byte.toString(2).padStart(options.bits, '0'), options);
}

/** Many programs drop each byte's leading zeros. Groups of four bits are halves of bytes, and longer ones are runs. */
function hasShortBytes(text: string): boolean {
  return !/[01]{9}/.test(text) && /[01]\s+[01]/.test(text) && /[01]{5}/.test(text) && /\b[01]{1,7}\b/.test(text);
}

export function decodeBinary(pasted: string, warn: (message: string) => void, width = 8): Bytes {
  const text = pasted.replace(/\b0b(?=[01])|[,;:]/gi, (mark) => ' '.repeat(mark.length));
  const stray = text.search(/[^01\s]/);
  if (stray !== -1) throw strayCharacter(text, stray, 'is not a binary digit. Use 0 and 1.');

  const isShort = width === 8 && hasShortBytes(text);
  if (isShort) warn('Some groups have fewer than 8 bits. Each was read as one byte, with zeros in front.');
  const padded = isShort ? text.replace(/[01]+/g, (group) => group.padStart(8, '0')) : text;
  const bits = readDigits(padded, digitValues('01'), 'binary');
  if (bits.length % width !== 0) {
    throw faultAt(
      text,
      text.trimEnd().length - 1,
      `The last byte has ${plural(bits.length % width, 'bit')}. Each takes ${width}.`,
    );
  }

  const bytes = new Uint8Array(bits.length / width);
  bits.forEach((bit, index) => {
    const at = Math.floor(index / width);
    const value = ((bytes[at] ?? 0) << 1) | bit;
    if (value > 0xff) throw new OperationError(`Group ${at + 1} is over 255, so it is not a byte.`);
    bytes[at] = value;
  });
  return bytes;
}
