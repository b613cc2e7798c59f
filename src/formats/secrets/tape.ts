import { checkSize, limits } from '~/engine/limits';

/** Any part of a text that arrives in pieces, whatever their sizes. It holds what has been read and not released. */
export class Tape {
  private readonly iterator: AsyncIterator<string>;
  private readonly pieces: string[] = [];
  private start = 0;
  private end = 0;

  constructor(source: AsyncIterable<string>) {
    this.iterator = source[Symbol.asyncIterator]();
  }

  /** It is shorter only where the text ends. */
  async slice(from: number, to: number): Promise<string> {
    while (this.end < to) {
      const next = await this.iterator.next();
      if (next.done) break;
      this.pieces.push(next.value);
      this.end += next.value.length;
    }
    checkSize(Math.min(to, this.end) - from, limits.textBytes, 'A value');
    const parts: string[] = [];
    let at = this.start;
    for (const piece of this.pieces) {
      if (at < to && at + piece.length > from) parts.push(piece.slice(Math.max(0, from - at), to - at));
      at += piece.length;
    }
    return parts.join('');
  }

  release(before: number): void {
    let count = 0;
    for (const { length } of this.pieces) {
      if (this.start + length > before) break;
      this.start += length;
      count++;
    }
    this.pieces.splice(0, count);
  }

  async close(): Promise<void> {
    await this.iterator.return?.();
  }
}

/** In V8 a slice keeps all of its parent alive, so a value that outlives its window is copied. */
export const detached = (value: string) => ` ${value}`.slice(1);
