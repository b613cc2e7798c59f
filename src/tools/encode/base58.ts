// The text is one number. Halving it keeps long input quick, where libraries are quadratic.
import { type Bytes, concatBytes } from '~/engine/bytes';
import { checkSize } from '~/engine/limits';
import { fromBigInt, toBigInt } from '~/formats/number/big-integer';
import { digitValues, readDigits } from './digits';

const ALPHABETS = {
  bitcoin: '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz',
  ripple: 'rpshnaf39wBUDNEGHJKLM4PQRST7VWXYZ2bcdeCg65jkm8oFqi1tuvAxyz',
  flickr: '123456789abcdefghijkmnopqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ',
};
const MOST_BYTES = 100_000;
const DIGITS_PER_BYTE = Math.log(256) / Math.log(58);

type Alphabet = keyof typeof ALPHABETS;

function toDigits(value: bigint, count: number): number[] {
  if (count <= 1) return [Number(value)];
  const low = count >> 1;
  const unit = 58n ** BigInt(low);
  return toDigits(value / unit, count - low).concat(toDigits(value % unit, low));
}

function fromDigits(digits: Uint8Array): bigint {
  if (digits.length <= 1) return BigInt(digits[0] ?? 0);
  const low = digits.length >> 1;
  return fromDigits(digits.subarray(0, -low)) * 58n ** BigInt(low) + fromDigits(digits.subarray(-low));
}

function leadingZeros(values: Uint8Array | number[]): number {
  const first = values.findIndex((value) => value !== 0);
  return first === -1 ? values.length : first;
}

export function encodeBase58(bytes: Bytes, alphabet: Alphabet): string {
  checkSize(bytes.length, MOST_BYTES, 'The input for Base58');
  const letters = ALPHABETS[alphabet];
  const digits = toDigits(toBigInt(bytes), Math.ceil(bytes.length * DIGITS_PER_BYTE));
  const number = digits.slice(leadingZeros(digits)).map((digit) => letters.charAt(digit));
  return letters.charAt(0).repeat(leadingZeros(bytes)) + number.join('');
}

export function decodeBase58(text: string, alphabet: Alphabet): Bytes {
  checkSize(text.length, MOST_BYTES * 2, 'The Base58 text');
  const digits = readDigits(text, digitValues(ALPHABETS[alphabet]), 'Base58');
  const value = fromDigits(digits);
  const zeros = new Uint8Array(leadingZeros(digits));
  return value === 0n ? zeros : concatBytes([zeros, fromBigInt(value)]);
}
