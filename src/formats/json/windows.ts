import { type Bytes, type ByteStream, encodeUtf8 } from '~/engine/bytes';
import { OperationError, type Position } from '~/engine/errors';
import { limits } from '~/engine/limits';
import { PositionCounter, positionFrom } from '~/engine/position';
import { StreamWindow } from '~/engine/stream-window';
import type { Scanner } from './scanner';
import { BACKSLASH, OPEN_ARRAY, QUOTE } from './tokens';

// Runs the scanner over JSON of any size. Each window opens with a skeleton of the containers that are open, such as
// `[{"":[`, so it is JSON from its first byte, and a fault in it is explained as it would be in the whole.

/** A fault's message quotes what follows it. */
const QUOTED_BYTES = 256;

const STRUCTURAL = new Set(encodeUtf8(',[]{}'));

function isEscaped(bytes: Bytes, at: number): boolean {
  let start = at;
  while (bytes[start - 1] === BACKSLASH) start--;
  return (at - start) % 2 === 1;
}

/**
 * The last offset at which a turn of the scanner is sure to end inside the window. A turn takes at most four quotes,
 * and three commas and brackets, so it is that of the fifth quote from the end or else the fourth of those.
 */
function lastSafeStart(bytes: Bytes, from: number): number {
  const end = bytes.length - QUOTED_BYTES;
  const quotes: number[] = [];
  for (let at = end; at > from && quotes.length < 5;) {
    at = bytes.lastIndexOf(QUOTE, at - 1);
    if (at >= from && !isEscaped(bytes, at)) quotes.push(at);
  }
  if (quotes.length === 5) return quotes[4] ?? -1;

  let found = 0;
  // With so few, all are known, and an odd number of them before a place puts it inside a string.
  for (let at = end - 1; at >= from; at--) {
    if (quotes.length % 2 === 1 || at === quotes[0]) at = quotes.shift() ?? 0;
    else if (STRUCTURAL.has(bytes[at] ?? 0) && ++found === 4) return at;
  }
  return -1;
}

/** Where the start of each window, and each bracket of its skeleton, stands in the whole text. */
class Places {
  private readonly passed = new PositionCounter();
  private skeleton = '';
  /** By the offset in the skeleton. */
  private brackets = new Map<number, Position>();

  /** Passes a window up to `end`. It gives the next one's skeleton, and the offsets of the open brackets in that. */
  pass(bytes: Bytes, end: number, open: number[], isAfterValue: boolean): { skeleton: Bytes; open: number[] } {
    const brackets = new Map<number, Position>();
    let [skeleton, start] = ['', this.skeleton.length];
    for (const [level, offset] of open.entries()) {
      const { line, column } = this.brackets.get(offset) ?? this.passed.pass(bytes.subarray(start, (start = offset)));
      brackets.set(skeleton.length, { line, column });
      const isEmpty = level === open.length - 1 && !isAfterValue;
      skeleton += bytes[offset] === OPEN_ARRAY ? '[' : isEmpty ? '{' : '{"":';
    }
    this.passed.pass(bytes.subarray(start, end));
    this.skeleton = isAfterValue ? `${skeleton}""` : skeleton;
    this.brackets = brackets;
    return { skeleton: encodeUtf8(this.skeleton), open: [...brackets.keys()] };
  }

  inWhole({ line, column }: Position): Position {
    if (line > 1) return positionFrom(this.passed, { line, column });
    return this.brackets.get(column - 1) ?? positionFrom(this.passed, { line, column: column - this.skeleton.length });
  }
}

/** The scanner's output, in chunks that are good until the next. */
export async function* scanInWindows(chunks: ByteStream, scanner: Scanner, size: number): ByteStream {
  const window = new StreamWindow(chunks, limits.wholeBytes, 'One string or number');
  const places = new Places();
  try {
    while (!scanner.isDone) {
      await window.fill(size);
      const { bytes, isLast } = window;
      const start = scanner.offset;
      scanner.look(bytes, isLast ? undefined : lastSafeStart(bytes, start));
      while (scanner.canGoOn) yield* scanner.next();
      if (isLast || scanner.offset === start) continue;

      const end = scanner.offset;
      const { skeleton, open } = places.pass(bytes, end, scanner.leave(), scanner.isAfterValue);
      window.drop(end, skeleton);
      scanner.resume(skeleton.length, open);
    }
  } catch (error) {
    if (scanner.hasRefused && error instanceof OperationError) {
      Object.assign(error, places.inWhole({ line: error.line ?? 1, column: error.column ?? 1 }));
    }
    throw error;
  } finally {
    await window.close();
  }
}
