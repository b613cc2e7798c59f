import { type Bytes, type ByteStream, concatBytes } from '~/engine/bytes';
import type { OperationError } from '~/engine/errors';

/** A skip of more than this is worth a new read, where the source allows one. */
const FAR_BYTES = 1 << 23;

export const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Reads a stream by lengths. To ask for more than it holds throws what `cut` gives. */
export class ByteReader {
  /** Of the next byte, from the stream's start. */
  position = 0;
  #buffered: Bytes = new Uint8Array();
  #chunks: AsyncIterator<Bytes>;

  constructor(
    stream: ByteStream,
    private readonly cut: () => OperationError,
    private readonly reopenAt?: (position: number) => ByteStream,
  ) {
    this.#chunks = stream[Symbol.asyncIterator]();
  }

  /** What comes next, left unread: at least `least` bytes, unless the stream ends sooner. */
  async look(least = 1): Promise<Bytes> {
    if (this.#buffered.length >= least) return this.#buffered;
    const parts = this.#buffered.length > 0 ? [this.#buffered] : [];
    for (let size = this.#buffered.length; size < least;) {
      const next = await this.#chunks.next();
      if (next.done) break;
      parts.push(next.value);
      size += next.value.length;
    }
    return (this.#buffered = parts.length === 1 && parts[0] ? parts[0] : concatBytes(parts));
  }

  /** Reads bytes that `look` gave. */
  advance(length: number): Bytes {
    if (length > this.#buffered.length) throw this.cut();
    const bytes = this.#buffered.subarray(0, length);
    this.#buffered = this.#buffered.subarray(length);
    this.position += length;
    return bytes;
  }

  async take(length: number): Promise<Bytes> {
    if (length > this.#buffered.length) await this.look(length);
    return this.advance(length);
  }

  async byte(): Promise<number> {
    return (await this.take(1))[0] ?? 0;
  }

  async *stream(length: number): ByteStream {
    for (const end = this.position + length; this.position < end;) {
      yield this.advance(Math.min(end - this.position, (await this.look()).length || 1));
    }
  }

  async skip(length: number): Promise<void> {
    const end = this.position + length;
    if (this.reopenAt && length > this.#buffered.length + FAR_BYTES) {
      await this.close();
      // The last byte is read, which proves that it is there.
      this.position = end - 1;
      this.#buffered = new Uint8Array();
      this.#chunks = this.reopenAt(this.position)[Symbol.asyncIterator]();
    }
    while (this.position < end) this.advance(Math.min(end - this.position, (await this.look()).length || 1));
  }

  /** Reads to the end, and says how many bytes that took and whether all were zero. */
  async drain(): Promise<{ size: number; isPadding: boolean }> {
    const start = this.position;
    let isPadding = true;
    for (let next = await this.look(); next.length > 0; next = await this.look()) {
      isPadding &&= next.every((byte) => byte === 0);
      this.advance(next.length);
    }
    return { size: this.position - start, isPadding };
  }

  async close(): Promise<void> {
    await this.#chunks.return?.();
  }
}
