import type { CompressionCodec } from 'hyparquet';
import { snappyUncompress } from 'hyparquet/src/snappy.js';
import { type Bytes, toSource } from '~/engine/bytes';
import { messageOf, OperationError } from '~/engine/errors';
import { decompress as decompressStream } from '../compression/decompress';
import type { Compression } from '../compression/formats';
import { damaged } from './faults';
import { expandBlock, expandHadoop } from './lz4';

type Expand = (bytes: Bytes, page: Uint8Array) => void | Promise<void>;

const wrongSize = () => damaged('a page is not of the size that its header gives');

function streamed(format: Compression): Expand {
  return async (bytes, page) => {
    let filled = 0;
    try {
      for await (const chunk of decompressStream(toSource(bytes), format, { warn: () => undefined })) {
        if ((filled += chunk.length) > page.length) break;
        page.set(chunk, filled - chunk.length);
      }
    } catch (error) {
      throw new OperationError(`A page of the Parquet file cannot be expanded. ${messageOf(error)}`);
    }
    if (filled !== page.length) throw wrongSize();
  };
}

const EXPANDERS: Partial<Record<CompressionCodec, Expand>> = {
  SNAPPY: snappyUncompress,
  GZIP: streamed('gzip'),
  ZSTD: streamed('zstd'),
  BROTLI: streamed('brotli'),
  LZ4: expandHadoop,
  LZ4_RAW: expandBlock,
};

/** `size` is what the page's header promises. */
export async function decompress(bytes: Bytes, codec: CompressionCodec, size: number): Promise<Uint8Array> {
  // A page without values may have no bytes at all, which is no valid stream.
  if (size === 0) return new Uint8Array();
  if (codec === 'UNCOMPRESSED') {
    if (bytes.length !== size) throw wrongSize();
    return bytes;
  }
  const expand = EXPANDERS[codec];
  if (!expand) {
    const method = codec === 'LZO' ? codec : 'an unknown method';
    throw new OperationError(`The Parquet file is compressed with ${method}. Export it with Snappy or Zstandard.`);
  }
  const page = new Uint8Array(size);
  await expand(bytes, page);
  return page;
}
