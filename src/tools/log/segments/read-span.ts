import { type Bytes, readBlob } from '~/engine/bytes';
import type { Span } from './segment';

/** A segment and its overhang fit. A longer span gets a buffer of its own. */
const BUFFER_BYTES = 13_000_000;
const LEAST_BYTES = 500_000;

let spare: ArrayBuffer | undefined;

/** Nothing if the stream stops. Its errors name no cause, and not every browser fills a given buffer. */
async function fill(blob: Blob, given: ArrayBuffer): Promise<Bytes | undefined> {
  try {
    const reader = blob.stream().getReader({ mode: 'byob' });
    let [buffer, filled] = [given, 0];
    while (filled < blob.size) {
      const { value } = await reader.read(new Uint8Array(buffer, filled));
      if (!value?.length) return undefined;
      [buffer, filled] = [value.buffer, filled + value.length];
    }
    await reader.cancel();
    return new Uint8Array(buffer, 0, filled);
  } catch {
    return undefined;
  }
}

/** Lends the bytes of a span. A worker reuses one buffer, since fresh memory costs more than searching it does. */
export async function withSpan<Result>(
  blob: Blob,
  { start, end }: Span,
  use: (bytes: Bytes) => Result | Promise<Result>,
): Promise<Result> {
  const part = blob.slice(start, end);
  if (part.size < LEAST_BYTES || part.size > BUFFER_BYTES) return use(await readBlob(part));
  const buffer = spare ?? new ArrayBuffer(BUFFER_BYTES);
  spare = undefined;
  const bytes = await fill(part, buffer);
  const result = await use(bytes ?? (await readBlob(part)));
  spare = bytes?.buffer;
  return result;
}
