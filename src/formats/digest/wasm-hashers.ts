import * as wasm from 'hash-wasm';
import type { Algorithm } from './algorithms';

type Missing = 'md2' | 'sha512-256' | 'sha512-224';

export const wasmHashers: Record<Exclude<Algorithm, Missing>, () => Promise<wasm.IHasher>> = {
  sha256: wasm.createSHA256,
  md5: wasm.createMD5,
  sha1: wasm.createSHA1,
  sha224: wasm.createSHA224,
  sha384: wasm.createSHA384,
  sha512: wasm.createSHA512,
  'sha3-256': () => wasm.createSHA3(256),
  'sha3-512': () => wasm.createSHA3(512),
  keccak256: () => wasm.createKeccak(256),
  'blake2b-256': () => wasm.createBLAKE2b(256),
  blake3: wasm.createBLAKE3,
  ripemd160: wasm.createRIPEMD160,
  crc32: wasm.createCRC32,
  adler32: wasm.createAdler32,
  xxhash64: wasm.createXXHash64,
  'sha3-224': () => wasm.createSHA3(224),
  'sha3-384': () => wasm.createSHA3(384),
  whirlpool: wasm.createWhirlpool,
  md4: wasm.createMD4,
};
