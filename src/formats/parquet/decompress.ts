import type { CompressionCodec } from 'hyparquet';
import { snappyUncompress } from 'hyparquet/src/snappy.js';
import { OperationError } from '~/engine/errors';
import { damaged } from './faults';

async function expand(bytes: Uint8Array, codec: CompressionCodec, size: number): Promise<Uint8Array> {
  if (codec === 'UNCOMPRESSED') return bytes;
  if (codec === 'SNAPPY') {
    const page = new Uint8Array(size);
    snappyUncompress(bytes, page);
    return page;
  }
  const decompress = (await import('hyparquet-compressors')).compressors[codec];
  if (decompress) return decompress(bytes, size);
  throw new OperationError(
    `The Parquet file is compressed with ${codec === 'LZO' ? codec : 'an unknown method'}, which cannot be read. Export it with Snappy or Zstandard.`,
  );
}

/** `size` is what the page's header promises. */
export async function decompress(bytes: Uint8Array, codec: CompressionCodec, size: number): Promise<Uint8Array> {
  // A page without values may have no bytes at all, which is no valid stream.
  if (size === 0) return new Uint8Array();
  const page = await expand(bytes, codec, size);
  if (page.length !== size) throw damaged('a page is not of the size that its header gives');
  return page;
}
