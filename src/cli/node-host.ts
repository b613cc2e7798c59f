import { asBytes, type Bytes } from '~/engine/bytes';
import type { Host } from '~/engine/host';

const { isAscii, isUtf8 } = process.getBuiltinModule('node:buffer');

// Built-in modules load on first use, which keeps the CLI's start-up short.
const NATIVE_HASHES = new Set(['md5', 'sha1', 'sha224', 'sha256', 'sha384', 'sha512', 'sha3-256', 'sha3-512']);

const fromLatin1 = (bytes: Uint8Array) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
const toLatin1 = (text: string) => asBytes(Buffer.from(text, 'latin1'));

export const host: Host = {
  async readAsset({ url, path }) {
    const { existsSync, promises } = process.getBuiltinModule('node:fs');
    if (url.startsWith('file:') && existsSync(new URL(url))) return asBytes(await promises.readFile(new URL(url)));
    // Searching the folders reaches files that a package's `exports` does not list.
    const folders =
      process
        .getBuiltinModule('node:module')
        .createRequire(import.meta.url)
        .resolve.paths(path) ?? [];
    const file = folders.map((folder) => `${folder}/${path}`).find((candidate) => existsSync(candidate));
    if (!file) throw new Error(`Could not find ${path}. Install Toolroll again.`);
    return asBytes(await promises.readFile(file));
  },

  createHasher(algorithm) {
    if (!NATIVE_HASHES.has(algorithm)) return undefined;
    const hash = process.getBuiltinModule('node:crypto').createHash(algorithm);
    return { update: (chunk) => void hash.update(chunk), digest: () => asBytes(hash.digest()) };
  },

  base64: {
    encode: (bytes, urlSafe) =>
      Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString(urlSafe ? 'base64url' : 'base64'),
    decode: (text) => asBytes(Buffer.from(text, 'base64')),
  },

  encodeAscii: toLatin1,

  isUtf8,

  decodeAscii: (bytes) => (isAscii(bytes) ? fromLatin1(bytes) : undefined),

  byteStrings: {
    from: fromLatin1,
    toBytes: toLatin1,
    searchOf(bytes) {
      const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
      return (needle, from) => buffer.indexOf(needle, from);
    },
  },

  async collectBlob(stream) {
    const parts: Blob[] = [];
    for await (const chunk of stream) parts.push(new Blob([chunk]));
    return new Blob(parts);
  },

  async *compress(stream, format) {
    const zlib = process.getBuiltinModule('node:zlib');
    const create = { gzip: zlib.createGzip, deflate: zlib.createDeflate, 'deflate-raw': zlib.createDeflateRaw }[format];
    // A failure upstream destroys the compressor with that error, so it surfaces in the loop below.
    const compressed: AsyncIterable<Bytes> = process
      .getBuiltinModule('node:stream')
      .pipeline(stream, create({ chunkSize: 1 << 18 }), () => undefined);
    for await (const chunk of compressed) yield asBytes(chunk);
  },
};
