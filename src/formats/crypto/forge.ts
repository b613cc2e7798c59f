// node-forge gives what WebCrypto and noble lack: DES, RC2, the old key derivations, and RSA with any padding and hash.
// Its readers of ASN.1, keys and certificates are not used.
import forge, { type ByteBuffer, type Digest } from 'node-forge/lib/forge.js';
import 'node-forge/lib/mgf.js';
import 'node-forge/lib/pbe.js';
import 'node-forge/lib/pss.js';
import type { Bytes } from '~/engine/bytes';
import type { Hash } from './hashes';

export { forge };

export function toBinary(bytes: Uint8Array): string {
  let binary = '';
  for (const byte of bytes) binary += String.fromCharCode(byte);
  return binary;
}

export function fromBinary(binary: string): Bytes {
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

export const toBuffer = (bytes: Uint8Array): ByteBuffer => forge.util.createBuffer(toBinary(bytes));

/** One of noble's hashes in forge's shape, since forge has no SHA-224. */
export function toDigest({ digest: hash }: Hash): Digest {
  let message = '';
  const digest: Digest = {
    digestLength: hash.outputLen,
    blockLength: hash.blockLen,
    start() {
      message = '';
      return digest;
    },
    update(bytes) {
      message += bytes;
      return digest;
    },
    digest: () => toBuffer(hash(fromBinary(message))),
  };
  return digest;
}
