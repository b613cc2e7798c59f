import { type Bytes, encodeUtf8 } from '~/engine/bytes';
import { checkSize, limits } from '~/engine/limits';

const CHUNK_UNITS = 1 << 15;
/** Bytes that are spelled at once, so that no string passes the engine's limit. A multiple of three, for Base64. */
const PIECE_BYTES = 3 << 15;

const MARGINS: string[] = [];

export const margin = (depth: number): string => (MARGINS[depth] ??= '  '.repeat(depth));

/** Collects a text that may be longer than a string can be. */
export class Sink {
  private readonly chunks: Bytes[] = [];
  private pending = '';
  private size = 0;

  constructor(private readonly onChunk: () => void) {}

  write(text: string): void {
    this.pending += text;
    if (this.pending.length >= CHUNK_UNITS) this.flush();
  }

  writeQuoted(bytes: Bytes, spell: (piece: Bytes) => string): void {
    this.write('"');
    for (let at = 0; at < bytes.length; at += PIECE_BYTES) this.write(spell(bytes.subarray(at, at + PIECE_BYTES)));
    this.write('"');
  }

  finish(): Bytes[] {
    this.flush();
    return this.chunks.splice(0);
  }

  private flush(): void {
    const chunk = encodeUtf8(this.pending);
    checkSize((this.size += chunk.length), limits.wholeBytes, 'The result');
    this.chunks.push(chunk);
    this.pending = '';
    this.onChunk();
  }
}
