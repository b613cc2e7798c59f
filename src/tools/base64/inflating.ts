import type { ByteStream } from '~/engine/bytes';
import { decompress as expand, type Decompression } from '~/formats/compression/decompress';
import type { Container } from '~/formats/compression/inflate';

/** These operations have no option to raise their limit, so it is a high one. */
const LIMIT = { bytes: 8_000_000_000, ratio: 100 };

export function decompress(source: ByteStream, container: Container, settings: Decompression): ByteStream {
  return expand(source, container, { limit: LIMIT, ...settings });
}

export async function* skipBytes(stream: ByteStream, count: number): ByteStream {
  let left = count;
  for await (const chunk of stream) {
    if (left < chunk.length) yield chunk.subarray(left);
    left = Math.max(0, left - chunk.length);
  }
}
