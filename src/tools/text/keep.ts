import { finalEnding } from '~/engine/lines';
import type { TextSource } from '~/engine/text-source';

const isEnding = (code: number) => code === 0x0a || code === 0x0d;

/**
 * Passes on whole lines, each with its own ending. The result has a final newline only if the input has, so the last
 * ending waits for the next line, or for the answer of `isEnded`.
 */
export async function* endAsInput(
  pieces: AsyncIterable<string>,
  isEnded: () => boolean | Promise<boolean>,
): AsyncIterable<string> {
  let waiting = '';
  for await (const piece of pieces) {
    if (piece === '') continue;
    const text = waiting + piece;
    waiting = finalEnding(piece.length > 1 ? piece : text);
    yield text.slice(0, text.length - waiting.length);
  }
  if (await isEnded()) yield waiting;
}

/** `select` gives the lines of a batch that stay. */
export function keepLines(batches: AsyncIterable<string>, select: (batch: string) => string): AsyncIterable<string> {
  let isEnded = true;
  async function* kept(): AsyncIterable<string> {
    for await (const batch of batches) {
      isEnded = finalEnding(batch) !== '';
      yield select(batch);
    }
  }
  return endAsInput(kept(), () => isEnded);
}

/**
 * The lines of a batch that pass a test, or with `invert` those that fail it. `seek` gives a place in the first line
 * from an offset on that may pass, or -1. Neighbours are copied as one slice.
 */
export function selectLines(
  batch: string,
  passes: (line: string) => boolean,
  { invert = false, seek }: { invert?: boolean; seek?: (batch: string, from: number) => number } = {},
): string {
  const hasCr = batch.includes('\r');
  const ending = /\r\n?|\n/g;
  let selected = '';
  let [runStart, runEnd] = [0, 0];
  const closeRun = (next: number) => (selected += invert ? batch.slice(runEnd, next) : batch.slice(runStart, runEnd));

  for (let start = 0, end = 0; end < batch.length;) {
    const from = end;
    start = seek ? seek(batch, from) : from;
    if (start === -1) break;
    if (start > from && batch.startsWith('\r\n', start - 1)) start--;
    while (start > from && !isEnding(batch.charCodeAt(start - 1))) start--;
    if (start === batch.length) break;

    ending.lastIndex = start;
    const found = hasCr ? (ending.exec(batch)?.index ?? -1) : batch.indexOf('\n', start);
    end = found === -1 ? batch.length : hasCr ? ending.lastIndex : found + 1;
    if (!passes(batch.slice(start, found === -1 ? end : found))) continue;
    if (start > runEnd) {
      closeRun(start);
      runStart = start;
    }
    runEnd = end;
  }
  closeRun(batch.length);
  return selected;
}

export function withoutBlankLines(input: TextSource): AsyncIterable<string> {
  return keepLines(input.batches(), (batch) => selectLines(batch, (line) => line.trim() !== ''));
}
