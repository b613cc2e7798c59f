import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha224, sha256, sha384, sha512, sha512_224, sha512_256 } from '@noble/hashes/sha2.js';
import type { CHash } from '@noble/hashes/utils.js';

export interface Hash {
  /** As WebCrypto spells it. */
  name: string;
  digest: CHash;
  /** The object identifiers of the hash, and of HMAC with it (RFC 8018, appendix B.1). */
  id: string;
  hmacId?: string;
}

const NIST = '2.16.840.1.101.3.4.2';
const RSADSI = '1.2.840.113549.2';

export const HASHES = {
  md5: { name: 'MD5', digest: md5, id: `${RSADSI}.5` },
  sha1: { name: 'SHA-1', digest: sha1, id: '1.3.14.3.2.26', hmacId: `${RSADSI}.7` },
  sha224: { name: 'SHA-224', digest: sha224, id: `${NIST}.4`, hmacId: `${RSADSI}.8` },
  sha256: { name: 'SHA-256', digest: sha256, id: `${NIST}.1`, hmacId: `${RSADSI}.9` },
  sha384: { name: 'SHA-384', digest: sha384, id: `${NIST}.2`, hmacId: `${RSADSI}.10` },
  sha512: { name: 'SHA-512', digest: sha512, id: `${NIST}.3`, hmacId: `${RSADSI}.11` },
  sha512_224: { name: 'SHA-512/224', digest: sha512_224, id: `${NIST}.5`, hmacId: `${RSADSI}.12` },
  sha512_256: { name: 'SHA-512/256', digest: sha512_256, id: `${NIST}.6`, hmacId: `${RSADSI}.13` },
} satisfies Record<string, Hash>;

/** By its own identifier or its HMAC's. */
export function findHash(id: string): Hash | undefined {
  return Object.values<Hash>(HASHES).find((hash) => hash.id === id || hash.hmacId === id);
}
