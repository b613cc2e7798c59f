import { type Bytes, type ByteStream, peek } from '~/engine/bytes';
import { type Fix, OperationError } from '~/engine/errors';
import { ByteReader } from './byte-reader';
import { checkExpansion, type ExpansionLimit } from './expansion';
import { cutShort, type Hearer } from './faults';
import { type Compression, COMPRESSION_NAMES, compressionOf, isZlib, refuseUnread, SIGNATURE_BYTES } from './formats';

export interface Decompression {
  warn: (message: string) => void;
  note?: (label: string, value: string) => void;
  /** Offered when the input does not start as the format does. */
  fixes?: Fix[];
  /** What `auto` takes data with no signature for, where its file name says. */
  unsigned?: Compression;
  limit?: ExpansionLimit;
  /** Of the input. With it, data that states a size past the limit is refused before it is expanded. */
  size?: number;
}

const READERS: Partial<Record<Compression, string>> = { gzip: 'gunzip', zlib: 'inflate' };

function chooseFormat(head: Bytes, asked: Compression | 'auto', { fixes, unsigned }: Decompression): Compression {
  const name = asked === 'auto' ? 'compressed' : COMPRESSION_NAMES[asked];
  if (head.length === 0) throw new OperationError(`The input is empty: it holds no ${name} data.`, { fixes });
  if (asked === 'raw' || asked === 'brotli') return asked;
  const actual =
    compressionOf(head) ?? (asked === 'auto' ? unsigned : undefined) ?? (isZlib(head) ? 'zlib' : undefined);
  if (actual && (asked === 'auto' || asked === actual)) return actual;

  if (asked === 'auto') {
    refuseUnread(head);
    const message = 'This is not gzip, zlib, Zstandard, xz or bzip2 data. Brotli and raw deflate have to be chosen.';
    throw new OperationError(message, { fixes });
  }
  const advice = actual
    ? `It looks like ${COMPRESSION_NAMES[actual]}: use ${READERS[actual] ?? 'decompress'}.`
    : `It does not start with a ${name} header.`;
  throw new OperationError(`This is not ${name} data. ${advice}`, { fixes });
}

/** The content of data whose format is known, with no limit. */
export async function decode(reader: ByteReader, format: Compression, hearer: Hearer): Promise<ByteStream> {
  switch (format) {
    case 'zstd':
      return (await import('./unzstd')).unzstd(reader, hearer);
    case 'xz':
      return (await import('./unxz')).unxz(reader, hearer);
    case 'bzip2':
      return (await import('./bunzip2')).bunzip2(reader, hearer.warn);
    case 'brotli':
      return (await import('./unbrotli')).unbrotli(reader);
    default:
      return (await import('./inflate')).inflate(reader, format, hearer.warn);
  }
}

/** Expands a stream in bounded memory. Checksums are checked as they come, so only the end proves the whole. */
export async function* decompress(
  source: ByteStream,
  asked: Compression | 'auto',
  settings: Decompression,
): ByteStream {
  const [head, stream] = await peek(source, SIGNATURE_BYTES);
  const format = chooseFormat(head, asked, settings);
  if (asked === 'auto') settings.note?.('Compression', COMPRESSION_NAMES[format]);

  const { warn, limit, size } = settings;
  const reader = new ByteReader(stream, () => cutShort(COMPRESSION_NAMES[format]));
  let written = 0;
  const onSize = (coming: number) => checkExpansion(size ?? Infinity, written + coming, limit);
  const onUnchecked = () => settings.note?.('Checksum', 'None was written');
  try {
    for await (const chunk of await decode(reader, format, { warn, onSize, onUnchecked })) {
      checkExpansion(reader.position, (written += chunk.length), limit);
      if (chunk.length > 0) yield chunk;
    }
  } finally {
    await reader.close();
  }
}

/** A stream's content: expanded if it starts as gzip, Zstandard, xz or bzip2 does, and else as it is. */
export async function* decompressIfCompressed(source: ByteStream, settings: Decompression): ByteStream {
  const [head, stream] = await peek(source, SIGNATURE_BYTES);
  yield* compressionOf(head) ? decompress(stream, 'auto', settings) : stream;
}
