import { Zstd } from '@hpcc-js/wasm-zstd';
import { createXXHash64 } from 'hash-wasm';
import { type ByteStream, concatBytes } from '~/engine/bytes';
import { ByteReader } from './byte-reader';
import { cutShort } from './faults';

/** The library's streaming calls share one context, so each part of this size is a frame of its own. */
const FRAME_BYTES = 1 << 22;
const HAS_CHECKSUM = 4;

/** The library writes no checksum, so it is added here: RFC 8878, section 3.1.1. */
export async function* compressZstd(stream: ByteStream, level: number): ByteStream {
  const [zstd, hasher] = await Promise.all([Zstd.load(), createXXHash64()]);
  const reader = new ByteReader(stream, () => cutShort('input'));
  try {
    do {
      const content = reader.advance(Math.min(FRAME_BYTES, (await reader.look(FRAME_BYTES)).length));
      const checksum = hasher.init().update(content).digest('binary').reverse().subarray(0, 4);
      const frame = concatBytes([zstd.compress(content, level), checksum]);
      frame[4] = (frame[4] ?? 0) | HAS_CHECKSUM;
      yield frame;
    } while ((await reader.look()).length > 0);
  } finally {
    await reader.close();
  }
}
