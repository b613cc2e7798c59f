export type Compression = 'gzip' | 'zlib' | 'raw' | 'zstd' | 'xz' | 'bzip2' | 'brotli';

export const COMPRESSION_NAMES: Record<Compression, string> = {
  gzip: 'gzip',
  zlib: 'zlib',
  raw: 'raw deflate',
  zstd: 'Zstandard',
  xz: 'xz',
  bzip2: 'bzip2',
  brotli: 'Brotli',
};

/** How many bytes `compressionOf` looks at. */
export const SIGNATURE_BYTES = 10;

const SIGNATURES: [Compression, RegExp][] = [
  ['gzip', /^\x1f\x8b/],
  // pzstd starts with a skippable frame: RFC 8878, section 3.1.2.
  ['zstd', /^(\x28\xb5\x2f\xfd|[\x50-\x5f]\x2a\x4d\x18)/],
  ['xz', /^\xfd7zXZ\0/],
  ['bzip2', /^BZh[1-9](1AY&SY|\x17rE8P\x90)/],
];

/** The format that a signature proves. Raw deflate and Brotli have none, and text such as `x^2` has zlib's. */
export function compressionOf(head: Uint8Array): Compression | undefined {
  const text = String.fromCharCode(...head.subarray(0, SIGNATURE_BYTES));
  return SIGNATURES.find(([, pattern]) => pattern.test(text))?.[0];
}

/** RFC 1950, section 2.2. */
export function isZlib([method = 0, flags = 0]: Uint8Array): boolean {
  return (method & 0x8f) === 8 && (method * 256 + flags) % 31 === 0;
}

/** What a compressed file's content is called: `app.log` for `app.log.gz`, `src.tar` for `src.tgz`. */
export function innerName(fileName: string): string {
  return fileName.replace(/(?<=.)\.(?:(t[gx]z|tzst|tbz2?)|gz|zstd?|xz|bz2|br|zz|zlib)$/i, (_, tar) =>
    tar ? '.tar' : '',
  );
}
