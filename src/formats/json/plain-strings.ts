import { findStops, QUOTE } from './tokens';

/** 2^32 divided by the golden ratio, which spreads a word's bits well. */
const MULTIPLIER = 0x9e3779b1 | 0;
/** Random, so that no file can be made to give all its keys one hash. */
const SEED = (Math.random() * 2 ** 32) | 0;

/** The hash of the string last copied. A field would hold it boxed, as it needs all 32 bits. */
export const lastHash = new Int32Array(1);

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, MULTIPLIER);
  return product ^ (product >>> 15);
}

/**
 * Finds the end of a string, copies it and hashes it in one pass, four bytes at a time. It gives the offset after
 * the string, or 0 if that has an escape or a fault, or does not end near `limit`. It reads and writes up to three
 * bytes past the end.
 */
export function copyPlainString(
  input: DataView,
  start: number,
  limit: number,
  output: DataView,
  target: number,
): number {
  let hash = SEED;
  output.setUint8(target, QUOTE);
  for (let from = start + 1, to = target + 1; from < limit; from += 4, to += 4) {
    const word = input.getInt32(from, true);
    output.setInt32(to, word, true);
    const stops = findStops(word);
    if (stops !== 0) {
      const shift = 24 - Math.clz32(stops & -stops);
      lastHash[0] = mix(hash, word << (24 - shift));
      return ((word >> shift) & 0xff) === QUOTE ? from + (shift >> 3) + 1 : 0;
    }
    hash = mix(hash, word);
  }
  return 0;
}

/** The hash that `copyPlainString` gives, of a string with its quotes. */
export function hashOfString(string: Uint8Array): number {
  let hash = SEED;
  let word = 0;
  for (let index = 1; index < string.length; index++) {
    word = (word >>> 8) | ((string[index] ?? 0) << 24);
    if (index % 4 !== 0 && index < string.length - 1) continue;
    hash = mix(hash, word);
    word = 0;
  }
  return hash;
}
