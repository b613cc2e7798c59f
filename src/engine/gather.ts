import { host } from '#host';
import { type Bytes, type ByteStream, concatBytes } from './bytes';

/** Results up to this size go to an editor, and larger ones to a windowed view. */
export const INLINE_BYTES = 1_000_000;

/**
 * All of a stream, which may reuse a buffer for its chunks. A short one stays in memory, which spares a keystroke the
 * round trip that reading a blob takes.
 */
export async function gather(stream: ByteStream): Promise<Bytes | Blob> {
  const iterator = stream[Symbol.asyncIterator]();
  const head: Bytes[] = [];
  async function* replay(current: Bytes): ByteStream {
    yield* [...head.splice(0), current];
    yield* { [Symbol.asyncIterator]: () => iterator };
  }

  let size = 0;
  for (let next = await iterator.next(); !next.done; next = await iterator.next()) {
    if ((size += next.value.length) > INLINE_BYTES) return host.collectBlob(replay(next.value));
    head.push(next.value.slice());
  }
  return concatBytes(head);
}
