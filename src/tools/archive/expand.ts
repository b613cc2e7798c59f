import type { ByteSource, ByteStream } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { decompress } from '~/formats/compression/decompress';
import type { Compression } from '~/formats/compression/formats';
import { limitOf } from './opening';

const UNSIGNED = [
  { label: 'Read as Brotli', config: { format: 'brotli' } },
  { label: 'Read as raw deflate', config: { format: 'raw' } },
];
const AUTOMATIC = [{ label: 'Detect the format', config: { format: 'auto' } }];

export function expand(
  source: ByteSource,
  { format, limit }: { format: Compression | 'auto'; limit: number },
  { warn, note, fileName = '' }: Context,
): ByteStream {
  const fixes = format === 'auto' ? UNSIGNED : AUTOMATIC;
  const unsigned = /\.br$/i.test(fileName) ? 'brotli' : undefined;
  return decompress(source, format, { warn, note, fixes, unsigned, limit: limitOf(limit), size: source.size });
}
