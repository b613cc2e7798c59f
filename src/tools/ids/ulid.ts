// A ULID is 48 bits of time and 80 random bits in Crockford's Base32, which is too little to take a package for.
import { randomBytes } from '~/formats/crypto/random';
import { encodeHex } from '~/formats/hex/hex';

const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
const ULID = /^[0-7][\dA-HJKMNP-TV-Z]{25}$/i;

export function writeUlid(value: bigint): string {
  return Array.from(value.toString(32).padStart(26, '0'), (digit) => ALPHABET[parseInt(digit, 32)]).join('');
}

export function readUlid(text: string): bigint | undefined {
  if (!ULID.test(text)) return undefined;
  return Array.from(text.toUpperCase()).reduce((value, digit) => value * 32n + BigInt(ALPHABET.indexOf(digit)), 0n);
}

/** Within one millisecond each is one more than the last, as the specification's monotonic rule asks. */
export function generateUlids(count: number): string {
  let last = 0n;
  return Array.from({ length: count }, () => {
    const time = BigInt(Date.now());
    last = time > last >> 80n ? (time << 80n) | BigInt(`0x${encodeHex(randomBytes(10))}`) : last + 1n;
    return writeUlid(last);
  }).join('\n');
}
