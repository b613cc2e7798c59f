/** `bytes` is the digest's length. `blockBytes` is what HMAC pads its key to: without it, HMAC is not defined. */
export const algorithms = [
  { id: 'sha256', label: 'SHA-256', bytes: 32, blockBytes: 64 },
  { id: 'md5', label: 'MD5', bytes: 16, blockBytes: 64 },
  { id: 'sha1', label: 'SHA-1', bytes: 20, blockBytes: 64 },
  { id: 'sha224', label: 'SHA-224', bytes: 28, blockBytes: 64 },
  { id: 'sha384', label: 'SHA-384', bytes: 48, blockBytes: 128 },
  { id: 'sha512', label: 'SHA-512', bytes: 64, blockBytes: 128 },
  { id: 'sha3-256', label: 'SHA3-256', bytes: 32, blockBytes: 136 },
  { id: 'sha3-512', label: 'SHA3-512', bytes: 64, blockBytes: 72 },
  { id: 'keccak256', label: 'Keccak-256', bytes: 32, blockBytes: 136 },
  { id: 'blake2b-256', label: 'BLAKE2b-256', bytes: 32, blockBytes: 128 },
  { id: 'blake3', label: 'BLAKE3', bytes: 32, blockBytes: undefined },
  { id: 'ripemd160', label: 'RIPEMD-160', bytes: 20, blockBytes: 64 },
  { id: 'crc32', label: 'CRC-32', bytes: 4, blockBytes: undefined },
  { id: 'adler32', label: 'Adler-32', bytes: 4, blockBytes: undefined },
  { id: 'xxhash64', label: 'xxHash64', bytes: 8, blockBytes: undefined },
  { id: 'sha512-256', label: 'SHA-512/256', bytes: 32, blockBytes: 128 },
  { id: 'sha512-224', label: 'SHA-512/224', bytes: 28, blockBytes: 128 },
  { id: 'sha3-224', label: 'SHA3-224', bytes: 28, blockBytes: 144 },
  { id: 'sha3-384', label: 'SHA3-384', bytes: 48, blockBytes: 104 },
  { id: 'whirlpool', label: 'Whirlpool', bytes: 64, blockBytes: 64 },
  { id: 'md4', label: 'MD4', bytes: 16, blockBytes: 64 },
  { id: 'md2', label: 'MD2', bytes: 16, blockBytes: 16 },
] as const;

/** An algorithm's id. */
export type Algorithm = (typeof algorithms)[number]['id'];
