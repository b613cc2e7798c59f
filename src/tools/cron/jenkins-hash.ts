import { md5 } from '@noble/hashes/legacy.js';
import { encodeUtf8 } from '~/engine/bytes';

/** Gives the next whole number below a bound. */
export type Hash = (bound: number) => number;

const MULTIPLIER = 0x5deece66dn;

/**
 * What `H` draws from: `java.util.Random`, by the algorithm in its specification, seeded with the two halves of the
 * MD5 of the job's full name. Without a name every draw is 0.
 */
export function jenkinsHash(job: string): Hash {
  if (job === '') return () => 0;
  const digest = new DataView(md5(encodeUtf8(job)).buffer);
  let state = digest.getBigUint64(0) ^ digest.getBigUint64(8) ^ MULTIPLIER;

  return function next(bound): number {
    state = BigInt.asUintN(48, state * MULTIPLIER + 11n);
    const bits = Number(state >> 17n);
    if ((bound & (bound - 1)) === 0) return Math.floor((bits * bound) / 2 ** 31);
    return bits - (bits % bound) + bound > 2 ** 31 ? next(bound) : bits % bound;
  };
}
