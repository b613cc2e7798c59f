import type { ECDSA } from '@noble/curves/abstract/weierstrass.js';
import { ed25519, x25519 } from '@noble/curves/ed25519.js';
import { p256, p384, p521 } from '@noble/curves/nist.js';
import { secp256k1 } from '@noble/curves/secp256k1.js';

export interface Curve {
  name: string;
  id: string;
  /** Bytes in a private key, and in a coordinate. */
  size: number;
  /** Absent for the curves of RFC 8410, whose keys are plain strings of bytes. */
  ecdsa?: ECDSA;
  /** Both throw for bytes that are no key on the curve. A point comes back uncompressed. */
  pointOf(secret: Uint8Array): Uint8Array;
  checkPoint(point: Uint8Array): Uint8Array;
}

const weierstrass = (name: string, id: string, size: number, ecdsa: ECDSA): Curve => ({
  name,
  id,
  size,
  ecdsa,
  pointOf: (secret) => ecdsa.getPublicKey(secret, false),
  checkPoint: (point) => ecdsa.Point.fromBytes(point).toBytes(false),
});

export const P256 = weierstrass('P-256', '1.2.840.10045.3.1.7', 32, p256);
export const P384 = weierstrass('P-384', '1.3.132.0.34', 48, p384);
export const P521 = weierstrass('P-521', '1.3.132.0.35', 66, p521);

export const ED25519: Curve = {
  name: 'Ed25519',
  id: '1.3.101.112',
  size: 32,
  pointOf: (secret) => ed25519.getPublicKey(secret),
  checkPoint: (point) => ed25519.Point.fromBytes(point).toBytes(),
};

const X25519: Curve = {
  name: 'X25519',
  id: '1.3.101.110',
  size: 32,
  pointOf: (secret) => x25519.getPublicKey(secret),
  checkPoint(point) {
    if (point.length !== 32) throw new RangeError('An X25519 key has 32 bytes.');
    return point;
  },
};

export const CURVES = [P256, P384, P521, weierstrass('secp256k1', '1.3.132.0.10', 32, secp256k1), ED25519, X25519];
