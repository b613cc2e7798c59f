import { type Bytes, type ByteStream, peek } from '~/engine/bytes';
import { type Fix, OperationError } from '~/engine/errors';
import { checkExpansion, type ExpansionLimit } from './expansion';
import { type Compression, COMPRESSION_NAMES, compressionOf, isZlib, SIGNATURE_BYTES } from './formats';

export interface Decompression {
  warn: (message: string) => void;
  note?: (label: string, value: string) => void;
  /** Offered when the input does not start as the format does. */
  fixes?: Fix[];
  limit?: ExpansionLimit;
}

/** Decoders are fed in pieces, so that the count of what they have read is near the truth. */
const PIECE_BYTES = 1 << 18;

const READERS: Partial<Record<Compression, string>> = { gzip: 'gunzip', zlib: 'inflate' };

function chooseFormat(head: Bytes, asked: Compression | 'auto', fixes?: Fix[]): Compression {
  const name = asked === 'auto' ? 'compressed' : COMPRESSION_NAMES[asked];
  if (head.length === 0) throw new OperationError(`The input is empty: it holds no ${name} data.`, { fixes });
  if (asked === 'raw' || asked === 'brotli') return asked;
  const actual = compressionOf(head) ?? (isZlib(head) ? 'zlib' : undefined);
  if (actual && (asked === 'auto' || asked === actual)) return actual;

  if (asked === 'auto') {
    const message = 'This is not gzip, zlib, Zstandard, xz or bzip2 data. Brotli and raw deflate have to be chosen.';
    throw new OperationError(message, { fixes });
  }
  const advice = actual
    ? `It looks like ${COMPRESSION_NAMES[actual]}: use ${READERS[actual] ?? 'decompress'}.`
    : `It does not start with a ${name} header.`;
  throw new OperationError(`This is not ${name} data. ${advice}`, { fixes });
}

async function decode(stream: ByteStream, format: Compression, { warn }: Decompression): Promise<ByteStream> {
  if (format === 'gzip' || format === 'zlib' || format === 'raw') {
    return (await import('./inflate')).inflate(stream, format, warn);
  }
  throw new OperationError(`${COMPRESSION_NAMES[format]} data cannot be read here.`);
}

/** Expands a stream in bounded memory. Checksums are checked as they come, so only the end proves the whole. */
export async function* decompress(
  source: ByteStream,
  asked: Compression | 'auto',
  settings: Decompression,
): ByteStream {
  const [head, stream] = await peek(source, SIGNATURE_BYTES);
  const format = chooseFormat(head, asked, settings.fixes);
  if (asked === 'auto') settings.note?.('Compression', COMPRESSION_NAMES[format]);

  let read = 0;
  async function* counted(): ByteStream {
    for await (const chunk of stream) {
      for (let start = 0; start < chunk.length; start += PIECE_BYTES) {
        const piece = chunk.subarray(start, start + PIECE_BYTES);
        read += piece.length;
        yield piece;
      }
    }
  }

  let written = 0;
  for await (const chunk of await decode(counted(), format, settings)) {
    checkExpansion(read, (written += chunk.length), settings.limit);
    yield chunk;
  }
}

/** A stream's content: expanded if it starts as gzip, Zstandard, xz or bzip2 does, and else as it is. */
export async function* decompressIfCompressed(source: ByteStream, settings: Decompression): ByteStream {
  const [head, stream] = await peek(source, SIGNATURE_BYTES);
  yield* compressionOf(head) ? decompress(stream, 'auto', settings) : stream;
}
