// RSA by node-forge (RFC 8017). WebCrypto has no PKCS #1 v1.5 encryption, no SHA-224 and no second hash for the mask.
import type { Bytes } from '~/engine/bytes';
import { bitLength, fromBigInt, toBigInt } from '../../number/big-integer';
import { NULL, writeIdentified, writeOctets, writeSequence } from '../der';
import { forge, fromBinary, toBinary, toDigest } from '../forge';
import type { Hash } from '../hashes';
import type { RsaKey, RsaSecret } from './key';

/** OAEP's two hashes. Without them the padding is that of PKCS #1 v1.5. */
export interface Oaep {
  hash: Hash;
  maskHash: Hash;
}

export interface Pss {
  maskHash: Hash;
  saltLength: number;
}

const toForge = (value: bigint) => new forge.jsbn.BigInteger(value.toString(16), 16);
const publicKeyOf = ({ n, e }: RsaKey) => forge.rsa.setPublicKey(toForge(n), toForge(e));
const privateKeyOf = ({ n, e }: RsaKey, { d, p, q, dp, dq, qi }: RsaSecret) =>
  forge.rsa.setPrivateKey(...[n, e, d, p, q, dp, dq, qi].map(toForge));

const digestInfoOf = (message: Bytes, { id, digest }: Hash) =>
  toBinary(writeSequence(writeIdentified(id, NULL), writeOctets(digest(message))));

function schemeOf(oaep: Oaep | undefined) {
  if (!oaep) return ['RSAES-PKCS1-V1_5'] as const;
  return ['RSA-OAEP', { md: toDigest(oaep.hash), mgf1: { md: toDigest(oaep.maskHash) } }] as const;
}

/** The bytes in a ciphertext or a signature. */
export const blockSizeOf = ({ n }: RsaKey) => Math.ceil(bitLength(n) / 8);

/** The most bytes that one block can carry. */
export function capacityOf(key: RsaKey, oaep: Oaep | undefined): number {
  return blockSizeOf(key) - (oaep ? 2 * oaep.hash.digest.outputLen + 2 : 11);
}

export function encryptRsa(message: Bytes, key: RsaKey, oaep: Oaep | undefined): Bytes {
  const [scheme, options] = schemeOf(oaep);
  return fromBinary(publicKeyOf(key).encrypt(toBinary(message), scheme, options));
}

/** Nothing if the padding does not come out. */
export function decryptRsa(block: Bytes, key: RsaKey, secret: RsaSecret, oaep: Oaep | undefined): Bytes | undefined {
  const [scheme, options] = schemeOf(oaep);
  try {
    return fromBinary(privateKeyOf(key, secret).decrypt(toBinary(block), scheme, options));
  } catch {
    return undefined;
  }
}

export function signRsa(message: Bytes, key: RsaKey, secret: RsaSecret, hash: Hash): Bytes {
  return fromBinary(privateKeyOf(key, secret).sign(digestInfoOf(message, hash), 'NONE'));
}

export function verifyRsa(message: Bytes, signature: Bytes, key: RsaKey, hash: Hash, pss?: Pss): boolean {
  // Some signers drop a signature's leading zeros.
  const block = toBinary(fromBigInt(toBigInt(signature), blockSizeOf(key)));
  try {
    // The whole DigestInfo is compared, so that forge parses nothing that the signer wrote.
    if (!pss) return publicKeyOf(key).verify(digestInfoOf(message, hash), block, 'NONE');
    const mgf = forge.mgf.mgf1.create(toDigest(pss.maskHash));
    const scheme = forge.pss.create({ md: toDigest(hash), mgf, saltLength: pss.saltLength });
    // A modulus of 8n + 1 bits has an encoding one byte shorter than its block, which forge does not allow for.
    const skipped = bitLength(key.n) % 8 === 1 ? '\0' : '';
    return publicKeyOf(key).verify(toBinary(hash.digest(message)), block, {
      verify: (digest, encoded, bits) =>
        encoded.startsWith(skipped) && scheme.verify(digest, encoded.slice(skipped.length), bits),
    });
  } catch {
    return false;
  }
}
