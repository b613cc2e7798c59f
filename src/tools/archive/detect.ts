import { type Bytes, peek, toSeekable, toSource } from '~/engine/bytes';
import { silentContext } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import type { Detection, Sample } from '~/engine/operation';
import { fileNameOf, isResourceFork } from '~/formats/archive/entry';
import { BLOCK_BYTES, isTarHeader } from '~/formats/archive/tar-header';
import { findDirectory } from '~/formats/archive/zip-end';
import { type Compression, COMPRESSION_NAMES, compressionOf, innerName } from '~/formats/compression/formats';

/** Below that of a tool for a format that is a ZIP inside, such as xlsx. */
const PLAIN_CONFIDENCE = 0.9;

function unlessRefused(error: unknown): undefined {
  if (error instanceof OperationError) return undefined;
  throw error;
}

async function startOf(bytes: Bytes, format: Compression): Promise<Bytes | undefined> {
  const { decompress } = await import('~/formats/compression/decompress');
  const peeked = await peek(decompress(toSource(bytes), format, silentContext), BLOCK_BYTES).catch(unlessRefused);
  if (!peeked) return undefined;
  // Leaving the stream frees its decoder.
  for await (const head of peeked[1]) return head;
  return peeked[0];
}

async function plainLabel({ bytes, text, isWhole }: Sample): Promise<string | undefined> {
  if (text !== undefined) return undefined;
  if (isTarHeader(bytes)) return 'tar archive';
  const isZip =
    /^PK(\x03\x04|\x05\x06)/.test(String.fromCharCode(...bytes.subarray(0, 4))) ||
    (isWhole && !compressionOf(bytes) && (await findDirectory(toSeekable(bytes)).catch(unlessRefused)));
  return isZip ? 'ZIP archive' : undefined;
}

export async function detectArchive(sample: Sample): Promise<Detection | undefined> {
  const label = await plainLabel(sample);
  if (label) return { label, confidence: PLAIN_CONFIDENCE };

  const compression = compressionOf(sample.bytes);
  if (!compression) return undefined;
  const start = await startOf(sample.bytes, compression);
  // The first block of bzip2 may be longer than a sample, and gives nothing until it is whole.
  const isTar = start ? isTarHeader(start) : !sample.isWhole && /\.(tar\.\w+|tbz2?)$/i.test(sample.fileName ?? '');
  return isTar ? { label: `tar archive in ${COMPRESSION_NAMES[compression]}`, confidence: 1 } : undefined;
}

/** An archive of one file is a layer around it. */
export async function detectOnlyFile(sample: Sample): Promise<Detection | undefined> {
  const label = sample.isWhole && (await plainLabel(sample));
  if (!label) return undefined;
  const { openArchive } = await import('~/formats/archive/archive');
  const archive = await openArchive(toSeekable(sample.bytes), {}, silentContext).catch(unlessRefused);
  const [only, second] = archive?.entries.filter((entry) => entry.type !== 'folder' && !isResourceFork(entry)) ?? [];
  if (only?.type !== 'file' || only.encryption || second) return undefined;
  return {
    label,
    confidence: PLAIN_CONFIDENCE + 0.05,
    config: { path: only.path },
    unwraps: true,
    innerName: fileNameOf(only),
  };
}

/** gzip and zlib are left to `gunzip` and `inflate`. */
export async function detectCompression({ bytes, fileName = '' }: Sample): Promise<Detection | undefined> {
  const format =
    compressionOf(bytes) ?? (/\.br$/i.test(fileName) && (await startOf(bytes, 'brotli')) ? 'brotli' : undefined);
  if (!format || format === 'gzip') return undefined;
  const label = `${COMPRESSION_NAMES[format]} data`;
  return {
    label,
    confidence: 1,
    unwraps: true,
    innerName: innerName(fileName) || undefined,
    ...(format === 'brotli' && { config: { format } }),
  };
}
