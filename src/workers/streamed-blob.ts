import type { Bytes, ByteStream } from '~/engine/bytes';

/** Browsers put a longer response in a temporary file: Firefox from 1 MiB, Chromium from 5. */
const PART_BYTES = 1_000_000;
/** While the browser takes one part, the next is made. */
const BUFFERS = 3;

/**
 * `new Blob` copies the bytes into fresh memory, and from there to the browser's process. A response streams them
 * across, in about half the time.
 */
async function send(bytes: Bytes): Promise<Blob> {
  const body = new ReadableStream<Bytes>({
    start(controller) {
      controller.enqueue(bytes);
      controller.close();
    },
  });
  const sent = await new Response(body).blob().catch(() => undefined);
  return sent?.size === bytes.length ? sent : new Blob([bytes]);
}

/** Each chunk is copied before the next is asked for. */
export async function streamedBlob(chunks: ByteStream): Promise<Blob> {
  const parts: Promise<Blob>[] = [];
  const buffers: Bytes[] = [];
  const current = () => (buffers[parts.length % BUFFERS] ??= new Uint8Array(PART_BYTES));
  let filled = 0;

  for await (const chunk of chunks) {
    for (let taken = 0; taken < chunk.length;) {
      const piece = chunk.subarray(taken, taken + PART_BYTES - filled);
      current().set(piece, filled);
      taken += piece.length;
      if ((filled += piece.length) < PART_BYTES) continue;
      parts.push(send(current()));
      filled = 0;
      // The part that last used the next buffer.
      await parts.at(-BUFFERS);
    }
  }
  return new Blob([...(await Promise.all(parts)), current().subarray(0, filled)]);
}
