import type { Bytes, ByteStream } from './bytes';
import { checkSize } from './limits';

/**
 * A stretch of a stream that moves forward. What it holds depends only on the sizes that are asked for, and never on
 * where the stream's chunks fall. One buffer serves it, so `bytes` are only good until the next call.
 */
export class StreamWindow {
  /** Whether it reaches the stream's end. */
  isLast = false;
  private buffer = new Uint8Array();
  private length = 0;
  private unread: Bytes = new Uint8Array();
  private readonly chunks: AsyncIterator<Bytes>;

  /** `subject` names what cannot be held past `mostBytes`. */
  constructor(
    stream: ByteStream,
    private readonly mostBytes: number,
    private readonly subject: string,
  ) {
    this.chunks = stream[Symbol.asyncIterator]();
  }

  get bytes(): Bytes {
    return this.buffer.subarray(0, this.length);
  }

  private reserve(size: number, most: number): void {
    if (size <= this.buffer.length) return;
    const larger = new Uint8Array(Math.max(size, Math.min(most, this.buffer.length * 4)));
    larger.set(this.bytes);
    this.buffer = larger;
  }

  /** Reads on until it holds `size` bytes, or else twice what it holds now. */
  async fill(size: number): Promise<void> {
    checkSize(this.length + 1, this.mostBytes + 1, this.subject);
    const wanted = Math.min(this.mostBytes + 1, Math.max(size, this.length * 2));
    for (;;) {
      while (this.unread.length === 0) {
        const next = await this.chunks.next();
        if (next.done) return void (this.isLast = true);
        this.unread = next.value;
      }
      if (this.length >= wanted) return;
      const piece = this.unread.subarray(0, wanted - this.length);
      this.reserve(this.length + piece.length, wanted);
      this.buffer.set(piece, this.length);
      this.length += piece.length;
      this.unread = this.unread.subarray(piece.length);
    }
  }

  /** Drops the first `count` bytes, and puts a prefix in their place. */
  drop(count: number, prefix: Bytes = new Uint8Array()): void {
    const length = prefix.length + this.length - count;
    this.reserve(length, length);
    this.buffer.copyWithin(prefix.length, count, this.length).set(prefix);
    this.length = length;
  }

  async close(): Promise<void> {
    await this.chunks.return?.();
  }
}
