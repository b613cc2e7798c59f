import type { Bytes, ByteStream } from './bytes';

export interface Hasher {
  update(chunk: Uint8Array): void;
  digest(): Bytes;
}

/**
 * What differs between a browser's worker and Node. Operations import it as `#host`, which
 * package.json maps to the right one, so that they never name a Node or DOM API themselves.
 */
export interface Host {
  /**
   * Reads a file that a package ships, such as a wasm module. `url`, from importing the file with `?url`, is the
   * site's copy. Where there is no site, as in the tests, Node reads `path`, which starts with the package's name.
   */
  readAsset(asset: { url: string; path: string }): Promise<Bytes>;
  /** A native incremental hash, where the platform has one for this algorithm. */
  createHasher?(algorithm: string): Hasher | undefined;
  /** Native Base64, where it is quicker than what the language offers. `decode` expects checked input. */
  base64?: { encode(bytes: Uint8Array, urlSafe: boolean): string; decode(text: string): Bytes };
  /** The bytes of ASCII text, where the platform has a quicker way than `TextEncoder`. */
  encodeAscii?(text: string): Bytes;
  /** Whether bytes are well-formed UTF-8, where the platform can say so without building a string. */
  isUtf8?(bytes: Uint8Array): boolean;
  /** Bytes as a string if they are all ASCII, where the platform has a quicker way than `TextDecoder`. */
  decodeAscii?(bytes: Uint8Array): string | undefined;
  /** Bytes as a string of one unit each, and back, where that costs no more than a copy; and a native search of them. */
  byteStrings?: {
    from(bytes: Uint8Array): string;
    toBytes(text: string): Bytes;
    searchOf(bytes: Uint8Array): (needle: Uint8Array, from: number) => number;
  };
  /**
   * Gathers a stream outside the JavaScript heap, where a browser may page it to disk. Each chunk is copied before the
   * next is asked for, so the stream may reuse a buffer.
   */
  collectBlob(stream: ByteStream): Promise<Blob>;
  compress(stream: ByteStream, format: 'gzip' | 'deflate' | 'deflate-raw'): ByteStream;
}
