// A key as its numbers. Every form is read into this and written from it, and it is checked once, here.
import { invert, pow } from '@noble/curves/abstract/modular.js';
import { asBytes, type Bytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { formatCount } from '~/engine/wording';
import { bitLength, fromBigInt, toBigInt } from '../../number/big-integer';
import { equalBytes } from '../compare';
import type { Curve } from './curves';

/** Named as in a JWK (RFC 7518, section 6.3.2). */
export type RsaSecret = Record<'d' | 'p' | 'q' | 'dp' | 'dq' | 'qi', bigint>;

export interface RsaKey {
  curve?: undefined;
  n: bigint;
  e: bigint;
  secret?: RsaSecret;
  /** The algorithm identifier of a key that is only for RSA-PSS. */
  pss?: Bytes;
}

export interface CurveKey {
  curve: Curve;
  point: Bytes;
  secret?: Bytes;
}

export type Key = RsaKey | CurveKey;

const MOST_RSA_BITS = 16_384;
const FACTORING_BASES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n, 43n, 47n, 53n, 59n, 61n];

export const nameOfKey = (key: Key) => key.curve?.name ?? 'RSA';

export const damagedKey = (name: string, fault: string) => new OperationError(`This ${name} key is damaged: ${fault}.`);

export function publicHalf(key: Key): Key {
  return { ...key, secret: undefined };
}

export function isSamePair(a: Key, b: Key): boolean {
  if (a.curve) return a.curve === b.curve && equalBytes(a.point, b.point);
  return !b.curve && a.n === b.n && a.e === b.e;
}

function commonDivisor(a: bigint, b: bigint): bigint {
  while (b > 0n) [a, b] = [b, a % b];
  return a;
}

/** A JWK may leave out the primes, which every other form needs (NIST SP 800-56B, appendix C.1). */
function findPrime(n: bigint, e: bigint, d: bigint): bigint {
  let odd = e * d - 1n;
  let halvings = 0;
  for (; odd > 0n && odd % 2n === 0n; odd /= 2n) halvings++;
  for (const base of FACTORING_BASES) {
    let root = pow(base, odd, n);
    for (let step = 0; step < halvings && root !== 1n; step++) {
      const square = (root * root) % n;
      if (square === 1n && root !== n - 1n) return commonDivisor(root - 1n, n);
      root = square;
    }
    if (root !== 1n) break;
  }
  return 1n;
}

export function makeRsaKey(n: bigint, e: bigint, secret?: { d: bigint; p?: bigint; q?: bigint }): RsaKey {
  if (bitLength(n) > MOST_RSA_BITS) {
    throw new OperationError(`This RSA key is over the limit of ${formatCount(MOST_RSA_BITS)} bits.`);
  }
  if (n % 2n === 0n || e % 2n === 0n || e < 3n || e >= n) throw damagedKey('RSA', 'no key has such numbers');
  if (!secret) return { n, e };

  const { d } = secret;
  const mismatch = () => damagedKey('RSA', 'its private numbers do not fit its public ones');
  if (d < 1n || d >= n) throw mismatch();
  const p = secret.p ?? findPrime(n, e, d);
  const q = secret.q ?? (p > 0n ? n / p : 0n);
  const isWhole = p * q === n && [p, q].every((prime) => prime > 2n && (e * d) % (prime - 1n) === 1n);
  if (!isWhole || commonDivisor(p, q) !== 1n) throw mismatch();
  return { n, e, secret: { d, p, q, dp: d % (p - 1n), dq: d % (q - 1n), qi: invert(q, p) } };
}

/** From a point, a secret or both, which must then agree. */
export function makeCurveKey(curve: Curve, given: { point?: Bytes; secret?: Bytes }): CurveKey {
  const secret = given.secret && curve.ecdsa ? fromBigInt(toBigInt(given.secret), curve.size) : given.secret;
  let [stated, derived]: (Uint8Array | undefined)[] = [];
  try {
    stated = given.point && curve.checkPoint(given.point);
    derived = secret && curve.pointOf(secret);
  } catch {
    throw damagedKey(curve.name, 'it is not on its curve');
  }
  const point = derived ?? stated;
  if (!point) throw damagedKey(curve.name, 'it is empty');
  if (stated && !equalBytes(stated, point))
    throw damagedKey(curve.name, 'its private half does not fit its public one');
  return { curve, point: asBytes(point), secret };
}
