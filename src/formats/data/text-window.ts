import type { ByteStream } from '~/engine/bytes';
import { betweenCharacters } from '~/engine/decode-stream';
import { checkSize } from '~/engine/limits';
import { decodeBlock, type TextSource } from '~/engine/text-source';
import { MOST_BYTES } from './value-budget';

/** The text of one batch. A batch that is small dies young, which is what keeps the collector quick. */
export const BATCH_UNITS = 1 << 15;

/** Blocks of one size, so that nothing after them can depend on how the input arrived. */
async function* inEvenBlocks(chunks: ByteStream): ByteStream {
  const block = new Uint8Array(BATCH_UNITS);
  let filled = 0;
  for await (const chunk of chunks) {
    for (let taken = 0; taken < chunk.length;) {
      const piece = chunk.subarray(taken, taken + BATCH_UNITS - filled);
      block.set(piece, filled);
      taken += piece.length;
      if ((filled += piece.length) < BATCH_UNITS) continue;
      yield block;
      filled = 0;
    }
  }
  yield block.subarray(0, filled);
}

async function* piecesOf(source: TextSource): AsyncIterable<string> {
  for await (const block of betweenCharacters(inEvenBlocks(source.chunks()))) yield decodeBlock(block);
}

/**
 * The part of a text that a reader is working on. The reader takes the records that are whole, and moves the window
 * past them. A text in memory is one window, so the same reader serves both.
 */
export class TextWindow {
  /** Nothing follows `text`. */
  isLast: boolean;
  private passed = 0;
  private readonly pieces: AsyncIterator<string> | undefined;
  /** Pieces that were read early. */
  private readonly ahead: string[] = [];

  /** `size` is that of the input in bytes, where it is known. */
  constructor(
    public text: string,
    rest?: AsyncIterable<string>,
    private readonly size = 0,
  ) {
    this.pieces = rest?.[Symbol.asyncIterator]();
    this.isLast = !rest;
  }

  static over(source: TextSource): TextWindow {
    return source.held === undefined
      ? new TextWindow('', piecesOf(source), source.bytes?.size)
      : new TextWindow(source.held);
  }

  /** The whole text is known to be at least this long. */
  get leastLength(): number {
    return Math.max(this.passed + this.text.length, this.size / 4);
  }

  /** Reads on until the window is this long, or is the last. */
  async fill(units: number): Promise<void> {
    const parts = [this.text];
    for (let length = this.text.length; length < units && !this.isLast;) {
      const piece = this.ahead.shift() ?? (await this.pull());
      if (piece === undefined) this.isLast = true;
      else parts.push(piece);
      length += piece?.length ?? 0;
    }
    // Joining gives a flat string, which is quicker to index than a sum of strings.
    this.text = parts.join('');
  }

  /** Drops what is before `offset`, and at least doubles the rest, so that a long record is not read over and over. */
  async advance(offset: number): Promise<void> {
    this.passed += offset;
    this.text = this.text.slice(offset);
    checkSize(this.text.length, MOST_BYTES, 'A record');
    await this.fill(Math.min(this.text.length * 2, MOST_BYTES) + 1);
  }

  /** Makes this the last window if the rest of the text is within a length, and answers whether it is. */
  async fillIfWithin(units: number): Promise<boolean> {
    if (this.size > units) return false;
    let length = this.text.length;
    while (length <= units && !this.isLast) {
      const piece = await this.pull();
      if (piece === undefined) await this.fill(Infinity);
      else this.ahead.push(piece);
      length += piece?.length ?? 0;
    }
    return length <= units;
  }

  /** All of the text, for a reader that needs it whole. */
  async whole(): Promise<string> {
    checkSize(this.leastLength, MOST_BYTES);
    await this.fill(MOST_BYTES + 1);
    checkSize(this.text.length, MOST_BYTES);
    return this.text;
  }

  /** Stops the reading. */
  async close(): Promise<void> {
    await this.pieces?.return?.();
  }

  private async pull(): Promise<string | undefined> {
    const next = await this.pieces?.next();
    return next?.done === false ? next.value : undefined;
  }
}

/** The offset after the last line that is whole. A CR at the very end may be half of a line ending. */
export function endOfWholeLines({ text, isLast }: TextWindow): number {
  if (isLast) return text.length;
  let index = text.length - (text.endsWith('\r') ? 2 : 1);
  while (index >= 0 && text[index] !== '\n' && text[index] !== '\r') index--;
  return index + 1;
}
