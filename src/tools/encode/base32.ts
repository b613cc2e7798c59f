// Libraries refuse wrapped, unpadded or lower-case text, and do not say where a fault is.
import { type Bytes, encodeUtf8 } from '~/engine/bytes';
import { faultAt } from '~/formats/text/text-fault';
import { digitValues, readDigits } from './digits';

const ALPHABETS = {
  standard: 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567',
  hex: '0123456789ABCDEFGHIJKLMNOPQRSTUV',
  crockford: '0123456789ABCDEFGHJKMNPQRSTVWXYZ',
};
const PAD = 0x3d;

type Alphabet = keyof typeof ALPHABETS;

export function encodeBase32(bytes: Bytes, alphabet: Alphabet, padding: boolean): Bytes {
  const digits = encodeUtf8(ALPHABETS[alphabet]);
  const count = Math.ceil((bytes.length * 8) / 5);
  const text = new Uint8Array(padding && alphabet !== 'crockford' ? Math.ceil(count / 8) * 8 : count).fill(PAD, count);
  for (let index = 0; index < count; index++) {
    const at = Math.floor((index * 5) / 8);
    const pair = ((bytes[at] ?? 0) << 8) | (bytes[at + 1] ?? 0);
    text[index] = digits[(pair >> (11 - ((index * 5) % 8))) & 31] ?? 0;
  }
  return text;
}

export function decodeBase32(text: string, alphabet: Alphabet, warn: (message: string) => void): Bytes {
  let end = text.length;
  while (end > 0 && /[\s=]/.test(text.charAt(end - 1))) end--;
  // Crockford's alphabet allows hyphens, and reads look-alike letters as digits.
  const isCrockford = alphabet === 'crockford';
  const body = isCrockford ? text.slice(0, end).replaceAll('-', ' ') : text.slice(0, end);
  const spellings = [ALPHABETS[alphabet], ...(isCrockford ? ['OI', 'OL'] : [])];
  const digits = readDigits(body, digitValues(...spellings, ...spellings.map((each) => each.toLowerCase())), 'Base32');

  const bytes = new Uint8Array(Math.floor((digits.length * 5) / 8));
  let bits = 0;
  let held = 0;
  let size = 0;
  for (const digit of digits) {
    held = ((held << 5) | digit) & 0xffff;
    if ((bits += 5) >= 8) bytes[size++] = held >> (bits -= 8);
  }
  if (bits >= 5) throw faultAt(text, end - 1, 'The Base32 ends part-way through a byte. It may be cut short.');
  if (held % (1 << bits) !== 0) warn('The last character holds bits that fit in no byte. The text may be cut short.');
  return bytes;
}
