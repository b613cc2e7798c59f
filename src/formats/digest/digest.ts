import { host } from '#host';
import { asBytes, type Bytes, type ByteSource } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import type { Hasher } from '~/engine/host';
import { type Algorithm, algorithms as known } from './algorithms';

/** WebCrypto is about three times as quick as wasm, but cannot stream: it needs the whole input in memory. */
const WEB_CRYPTO_BYTES = 128 << 20;

const WEB_CRYPTO_NAMES: Partial<Record<Algorithm, string>> = {
  sha1: 'SHA-1',
  sha256: 'SHA-256',
  sha384: 'SHA-384',
  sha512: 'SHA-512',
};

async function createHasher(algorithm: Algorithm): Promise<Hasher> {
  const native = host.createHasher?.(algorithm);
  if (native) return native;
  if (algorithm === 'md2') return (await import('./md2')).createMd2();
  if (algorithm === 'sha512-256' || algorithm === 'sha512-224') {
    const { sha512_224, sha512_256 } = await import('@noble/hashes/sha2.js');
    const hash = (algorithm === 'sha512-256' ? sha512_256 : sha512_224).create();
    return { update: (chunk) => void hash.update(chunk), digest: () => asBytes(hash.digest()) };
  }
  const wasm = await (await import('./wasm-hashers')).wasmHashers[algorithm]();
  return { update: (chunk) => void wasm.update(chunk), digest: () => asBytes(wasm.digest('binary')) };
}

/** RFC 2104, written out so that it runs over native hashers as well as wasm ones. */
async function createHmac(algorithm: Algorithm, key: Bytes): Promise<Hasher> {
  const blockBytes = known.find(({ id }) => id === algorithm)?.blockBytes;
  if (!blockBytes) throw new OperationError(`HMAC is not defined for ${algorithm}.`, { option: 'algorithm' });

  const block = new Uint8Array(blockBytes);
  if (key.length > blockBytes) {
    const shortener = await createHasher(algorithm);
    shortener.update(key);
    block.set(shortener.digest());
  } else {
    block.set(key);
  }

  const [inner, outer] = [await createHasher(algorithm), await createHasher(algorithm)];
  inner.update(block.map((byte) => byte ^ 0x36));
  outer.update(block.map((byte) => byte ^ 0x5c));
  return {
    update: inner.update,
    digest() {
      outer.update(inner.digest());
      return outer.digest();
    },
  };
}

async function digestByWebCrypto(bytes: Bytes, hash: string, hmacKey?: Bytes): Promise<Bytes> {
  if (!hmacKey) return new Uint8Array(await crypto.subtle.digest(hash, bytes));
  const key = await crypto.subtle.importKey('raw', hmacKey, { name: 'HMAC', hash }, false, ['sign']);
  return new Uint8Array(await crypto.subtle.sign('HMAC', key, bytes));
}

/** The digests, or with a key the HMACs, of one reading of the source, in the order of `algorithms`. */
export async function digestAll(
  source: ByteSource,
  algorithms: readonly Algorithm[],
  hmacKey?: Bytes,
): Promise<Bytes[]> {
  const names = algorithms.flatMap((algorithm) => WEB_CRYPTO_NAMES[algorithm] ?? []);
  // A page on plain HTTP has no `crypto.subtle`, and WebCrypto refuses an empty key.
  const isOffered = !host.createHasher && crypto.subtle !== undefined && hmacKey?.length !== 0;
  if (isOffered && names.length === algorithms.length && (source.size ?? Infinity) <= WEB_CRYPTO_BYTES) {
    const bytes = await source.whole();
    const digests: Bytes[] = [];
    // One at a time, because each call copies the input.
    for (const name of names) digests.push(await digestByWebCrypto(bytes, name, hmacKey));
    return digests;
  }

  const hashers = await Promise.all(algorithms.map((id) => (hmacKey ? createHmac(id, hmacKey) : createHasher(id))));
  for await (const chunk of source.borrowed()) for (const hasher of hashers) hasher.update(chunk);
  return hashers.map((hasher) => hasher.digest());
}
