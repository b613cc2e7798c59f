import { ed25519 } from '@noble/curves/ed25519.js';
import type { Bytes } from '~/engine/bytes';
import type { Hash } from '../hashes';
import { ED25519 } from './curves';
import type { Key } from './key';
import type { Pss } from './rsa';

export type Scheme = { family: 'RSA'; hash: Hash; pss?: Pss } | { family: 'ECDSA'; hash: Hash } | { family: 'Ed25519' };

/** A larger exponent is legal, but nothing makes one, and it would take seconds to check. */
const MOST_EXPONENT = 1n << 64n;

/** Whether the key made the signature, or nothing if that cannot be told. An ECDSA signature is in DER. */
export async function verifySignature(
  message: Bytes,
  signature: Bytes,
  key: Key,
  scheme: Scheme,
): Promise<boolean | undefined> {
  if (!key.curve) {
    if (scheme.family !== 'RSA') return false;
    if (key.e > MOST_EXPONENT) return undefined;
    return (await import('./rsa')).verifyRsa(message, signature, key, scheme.hash, scheme.pss);
  }
  try {
    if (scheme.family === 'Ed25519') {
      return key.curve === ED25519 && ed25519.verify(signature, message, key.point, { zip215: false });
    }
    if (scheme.family !== 'ECDSA' || !key.curve.ecdsa) return false;
    const options = { prehash: false, lowS: false, format: 'der' } as const;
    return key.curve.ecdsa.verify(signature, scheme.hash.digest(message), key.point, options);
  } catch {
    return false;
  }
}
