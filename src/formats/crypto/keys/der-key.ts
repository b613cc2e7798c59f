import type { Bytes } from '~/engine/bytes';
import { decodeHex } from '../../hex/hex';
import {
  BIT_STRING,
  CONTEXT,
  type DerElement,
  INTEGER,
  OCTET_STRING,
  readDer,
  readInteger,
  readObjectId,
  readSequence,
  SEQUENCE,
  startsWithTags,
  writeDer,
} from '../der';

export interface DerKey {
  isPrivate: boolean;
  /** "RSA", "EC", "Ed25519", or the identifier of an algorithm that has no name here. */
  algorithm: string;
  bits?: number;
  curve?: string;
  /** As PKCS #8 or SubjectPublicKeyInfo, the two forms that WebCrypto reads. */
  der: Bytes;
}

const ALGORITHMS = new Map<string, Pick<DerKey, 'algorithm' | 'bits'>>([
  ['1.2.840.113549.1.1.1', { algorithm: 'RSA' }],
  ['1.2.840.113549.1.1.10', { algorithm: 'RSA-PSS' }],
  ['1.2.840.10045.2.1', { algorithm: 'EC' }],
  ['1.2.840.10040.4.1', { algorithm: 'DSA' }],
  ['1.3.101.110', { algorithm: 'X25519', bits: 256 }],
  ['1.3.101.111', { algorithm: 'X448', bits: 448 }],
  ['1.3.101.112', { algorithm: 'Ed25519', bits: 256 }],
  ['1.3.101.113', { algorithm: 'Ed448', bits: 456 }],
]);

const CURVE_IDS = new Map<string, Pick<DerKey, 'curve' | 'bits'>>([
  ['1.2.840.10045.3.1.7', { curve: 'P-256', bits: 256 }],
  ['1.3.132.0.34', { curve: 'P-384', bits: 384 }],
  ['1.3.132.0.35', { curve: 'P-521', bits: 521 }],
  ['1.3.132.0.10', { curve: 'secp256k1', bits: 256 }],
]);

export const RSA_IDENTIFIER = decodeHex('300d06092a864886f70d0101010500');
export const EC_OBJECT_ID = decodeHex('06072a8648ce3d0201');
const ZERO = Uint8Array.of(0);

const isPublicKeyInfo = (members: DerElement[]) =>
  members.length === 2 && startsWithTags(members, SEQUENCE, BIT_STRING);

function describe(der: Bytes, identifier: DerElement | undefined, material: Bytes | undefined, isPrivate: boolean) {
  const [id, parameter] = readSequence(identifier?.whole).slice(0, 2).map(readObjectId);
  if (!id) return undefined;
  const key: DerKey = { isPrivate, der, ...(ALGORITHMS.get(id) ?? { algorithm: id }) };

  if (key.algorithm.startsWith('RSA')) {
    const modulus = readSequence(material)[isPrivate ? 1 : 0]?.body;
    const bits = modulus && (modulus.length - 1) * 8 + 32 - Math.clz32(modulus[0] ?? 0);
    return { ...key, bits };
  }
  if (key.algorithm === 'DSA') {
    const prime = readInteger(readSequence(readSequence(identifier?.whole)[1]?.whole)[0]);
    return { ...key, bits: prime?.toString(2).length };
  }
  const curve = parameter === undefined ? undefined : (CURVE_IDS.get(parameter) ?? { curve: parameter });
  return { ...key, ...curve };
}

function readPrivate(identifier: Bytes, material: Bytes): DerKey | undefined {
  return readDerKey(writeDer(SEQUENCE, writeDer(INTEGER, ZERO), identifier, writeDer(OCTET_STRING, material)));
}

/**
 * The key in a SubjectPublicKeyInfo, PKCS #8, PKCS #1 or SEC 1 structure, a certificate or a request, or nothing for
 * other bytes. The form is told by its shape, since PEM labels are often wrong or missing.
 */
export function readDerKey(der: Bytes): DerKey | undefined {
  const members = readSequence(der);
  const [first, second, third] = members;

  if (isPublicKeyInfo(members)) return describe(der, first, second?.body.subarray(1), false);
  if (startsWithTags(members, INTEGER, SEQUENCE, OCTET_STRING)) return describe(der, second, third?.body, true);

  if (startsWithTags(members, SEQUENCE, SEQUENCE, BIT_STRING)) {
    const info = readDer(first?.body).find(({ whole }) => isPublicKeyInfo(readSequence(whole)));
    return info && readDerKey(info.whole);
  }
  if (startsWithTags(members, INTEGER, OCTET_STRING, CONTEXT) && third) {
    return readPrivate(writeDer(SEQUENCE, EC_OBJECT_ID, third.body), der);
  }
  // An RSA key of more than two primes has a tenth member, which lists them.
  if (!members.slice(0, 9).every(({ tag }) => tag === INTEGER)) return undefined;
  if (members.length === 2) return readDerKey(writeDer(SEQUENCE, RSA_IDENTIFIER, writeDer(BIT_STRING, ZERO, der)));
  return members.length >= 9 ? readPrivate(RSA_IDENTIFIER, der) : undefined;
}
