import type { Bytes } from '~/engine/bytes';
import type { Losses } from '../data/losses';

const CHUNK_BYTES = 1 << 16;
/** Up to this length, a loop is quicker than a call to the encoder. */
const SHORT_TEXT = 64;
const NOT_ASCII = /[^\0-\x7f]/;

const encoder = new TextEncoder();

/** Collects bytes in chunks. Numbers are big-endian. */
export class ByteWriter {
  size = 0;
  private readonly chunks: Bytes[] = [];
  private readonly buffer = new Uint8Array(CHUNK_BYTES);
  private readonly view = new DataView(this.buffer.buffer);
  private at = 0;

  constructor(readonly losses: Losses) {}

  byte(byte: number): void {
    this.view.setUint8(this.reserve(1), byte);
  }

  /** Of 1, 2, 4 or 8 bytes. A negative one is in two's complement. */
  integer(value: number | bigint, size: number): void {
    const at = this.reserve(size);
    if (size === 1) this.view.setUint8(at, Number(value));
    else if (size === 2) this.view.setUint16(at, Number(value));
    else if (size === 4) this.view.setUint32(at, Number(value));
    else this.view.setBigUint64(at, BigInt(value));
  }

  float(value: number, size: 4 | 8): void {
    if (size === 4) this.view.setFloat32(this.reserve(size), value);
    else this.view.setFloat64(this.reserve(size), value);
  }

  bytes(bytes: Bytes): void {
    if (bytes.length <= CHUNK_BYTES) return this.buffer.set(bytes, this.reserve(bytes.length));
    this.flush();
    this.chunks.push(bytes);
    this.size += bytes.length;
  }

  /** UTF-8, after the head that `head` writes for its length. */
  text(text: string, head: (out: ByteWriter, length: number) => void): void {
    if (text.length <= SHORT_TEXT && !NOT_ASCII.test(text)) {
      head(this, text.length);
      const at = this.reserve(text.length);
      for (let index = 0; index < text.length; index++) this.buffer[at + index] = text.charCodeAt(index);
      return;
    }
    if (!text.isWellFormed()) this.losses.add('Half of a surrogate pair, which UTF-8 cannot hold, became U+FFFD');
    const bytes = encoder.encode(text);
    head(this, bytes.length);
    this.bytes(bytes);
  }

  finish(): Bytes[] {
    this.flush();
    return this.chunks;
  }

  private reserve(count: number): number {
    if (this.at + count > CHUNK_BYTES) this.flush();
    this.size += count;
    return (this.at += count) - count;
  }

  private flush(): void {
    if (this.at > 0) this.chunks.push(this.buffer.slice(0, this.at));
    this.at = 0;
  }
}
