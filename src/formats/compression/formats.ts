import { OperationError } from '~/engine/errors';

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

const UNREAD: [RegExp, what: string, program: string][] = [
  [/^7z\xbc\xaf\x27\x1c/, 'a 7z archive', '7-Zip'],
  [/^Rar!\x1a\x07/, 'a RAR archive', 'unrar or 7-Zip'],
  [/^MSCF\0/, 'a Cabinet archive', '7-Zip'],
  [/^!<arch>\n/, 'an ar archive, such as a Debian package', '`ar x`'],
  [/^\x04\x22\x4d\x18/, 'LZ4 data', 'lz4'],
  [/^LZIP\x01/, 'lzip data', 'lzip'],
  [/^\x5d\0\0/, 'LZMA data', 'xz'],
  [/^\x1f\x9d[\x89-\x90]/, 'the output of Unix compress', 'gzip'],
];

const latin1 = (head: Uint8Array) => String.fromCharCode(...head.subarray(0, SIGNATURE_BYTES));

/** Refuses by name the archives and compressions that are known and not read. */
export function refuseUnread(head: Uint8Array): void {
  const [, what, program] = UNREAD.find(([pattern]) => pattern.test(latin1(head))) ?? [];
  if (what) throw new OperationError(`This is ${what}, which is not supported. Open it with ${program}.`);
}

/** The format that a signature proves. Raw deflate and Brotli have none, and text such as `x^2` has zlib's. */
export function compressionOf(head: Uint8Array): Compression | undefined {
  return SIGNATURES.find(([, pattern]) => pattern.test(latin1(head)))?.[0];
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
