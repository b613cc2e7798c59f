import { type Bytes, concatBytes, encodeUtf8 } from '~/engine/bytes';
import { checkSize, limits } from '~/engine/limits';

const CHUNK_UNITS = 1 << 15;
const LONE_SURROGATE = /\p{Surrogate}/u;

/** Collects text as UTF-8, so that a large result is never millions of strings, and a vast one is refused as it grows. */
export class TextWriter {
  private readonly chunks: Bytes[] = [];
  private pending = '';
  private size = 0;

  constructor(private readonly warn?: (message: string) => void) {}

  write(text: string): void {
    this.pending += text;
    if (this.pending.length >= CHUNK_UNITS) this.flush();
  }

  finish(): Bytes {
    return concatBytes(this.take());
  }

  /** What was written since the last call, for a result that streams. */
  take(): Bytes[] {
    this.flush();
    this.size = 0;
    return this.chunks.splice(0);
  }

  private flush(): void {
    const chunk = encodeUtf8(this.pending);
    if (chunk.length !== this.pending.length && LONE_SURROGATE.test(this.pending)) {
      this.warn?.('The text holds half of a surrogate pair, which UTF-8 cannot hold. It became U+FFFD.');
    }
    checkSize((this.size += chunk.length), limits.textBytes, 'The result');
    this.chunks.push(chunk);
    this.pending = '';
  }
}
