// JSON Web Keys: RFC 7517, with the members of RFC 7518, section 6, and RFC 8037.
import { sha256 } from '@noble/hashes/sha2.js';
import { type Bytes, concatBytes, encodeUtf8 } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { decodeBase64, encodeBase64 } from '../../base64/base64';
import { fromBigInt, toBigInt } from '../../number/big-integer';
import { CURVES } from './curves';
import { type Key, makeCurveKey, makeRsaKey, publicHalf } from './key';

/** What a JWK says of its key's purpose. */
export type JwkLabels = Partial<Record<'kid' | 'use' | 'alg', string>>;

const encode = (bytes: Uint8Array) => encodeBase64(bytes, { urlSafe: true });

export function readLabels(jwk: Record<string, unknown>): JwkLabels {
  const labels: JwkLabels = {};
  for (const name of ['kid', 'use', 'alg'] as const) if (typeof jwk[name] === 'string') labels[name] = jwk[name];
  return labels;
}

/** Either alphabet, padded or not: issuers publish both, though only one is right. */
export function readMember(jwk: Record<string, unknown>, name: string): Bytes {
  const value = jwk[name];
  if (typeof value !== 'string' || value === '') throw new OperationError(`This JWK has no "${name}".`);
  try {
    return decodeBase64(value);
  } catch {
    throw new OperationError(`The "${name}" of this JWK is not whole Base64url.`);
  }
}

/** Nothing for a type or curve that is not known here. Leading zeros, too many or too few, are forgiven. */
export function readJwk(jwk: Record<string, unknown>): Key | undefined {
  const number = (name: string) => toBigInt(readMember(jwk, name));
  const isPrivate = jwk.d !== undefined;
  if (jwk.kty === 'RSA') {
    if (jwk.oth !== undefined) return undefined;
    const primes = jwk.p === undefined ? {} : { p: number('p'), q: number('q') };
    return makeRsaKey(number('n'), number('e'), isPrivate ? { d: number('d'), ...primes } : undefined);
  }

  // "P-256K" is what Azure Key Vault and early drafts call secp256k1.
  const curve = CURVES.find(({ name }) => name === (jwk.crv === 'P-256K' ? 'secp256k1' : jwk.crv));
  if (!curve || jwk.kty !== (curve.ecdsa ? 'EC' : 'OKP')) return undefined;
  const point = curve.ecdsa
    ? concatBytes([Uint8Array.of(4), ...['x', 'y'].map((name) => fromBigInt(number(name), curve.size))])
    : readMember(jwk, 'x');
  return makeCurveKey(curve, { point, secret: isPrivate ? readMember(jwk, 'd') : undefined });
}

export function writeJwk(key: Key): Record<string, string> {
  if (!key.curve) {
    const numbers = Object.entries({ n: key.n, e: key.e, ...key.secret });
    return { kty: 'RSA', ...Object.fromEntries(numbers.map(([name, value]) => [name, encode(fromBigInt(value))])) };
  }
  const { curve, point, secret } = key;
  const d = secret && { d: encode(secret) };
  if (!curve.ecdsa) return { kty: 'OKP', crv: curve.name, x: encode(point), ...d };
  const [x, y] = [point.subarray(1, 1 + curve.size), point.subarray(1 + curve.size)];
  return { kty: 'EC', crv: curve.name, x: encode(x), y: encode(y), ...d };
}

/** RFC 7638. */
export function thumbprintOf(key: Key): string {
  const jwk = writeJwk(publicHalf(key));
  return encode(sha256(encodeUtf8(JSON.stringify(jwk, Object.keys(jwk).sort()))));
}
