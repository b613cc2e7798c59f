import type { Bytes, ByteSource, ByteStream } from '~/engine/bytes';
import { checkSize, limits } from '~/engine/limits';

interface Range {
  start: number;
  length: number | undefined;
}

/** A range that begins before the data does is cut to it. */
function boundsIn(size: number, { start, length = Infinity }: Range): [from: number, to: number] {
  const from = start < 0 ? size + start : start;
  return [Math.max(0, from), Math.max(0, from + length)];
}

/** Each piece of the data, and whether it lies in the range. A pipe's end is unknown, so its last bytes wait. */
async function* cut(source: ByteSource, range: Range): AsyncIterable<[piece: Bytes, isInside: boolean]> {
  let offset = 0;
  function* split(chunk: Bytes, size: number): Iterable<[Bytes, boolean]> {
    const [from, to] = boundsIn(size, range).map((bound) => Math.max(0, bound - offset));
    offset += chunk.length;
    yield [chunk.subarray(0, from), false];
    yield [chunk.subarray(from, to), true];
    yield [chunk.subarray(to), false];
  }

  if (range.start >= 0 || source.size !== undefined) {
    for await (const chunk of source) yield* split(chunk, source.size ?? Infinity);
    return;
  }
  const waiting: Bytes[] = [];
  let size = 0;
  for await (const chunk of source) {
    waiting.push(chunk);
    size += chunk.length;
    for (let [first] = waiting; first && size - offset - first.length >= -range.start; [first] = waiting) {
      waiting.shift();
      yield* split(first, size);
    }
    checkSize(size - offset, limits.wholeBytes, 'The end of a pipe');
  }
  for (const chunk of waiting) yield* split(chunk, size);
}

export async function* takeBytes(source: ByteSource, range: Range): ByteStream {
  const { seekable } = source;
  if (seekable) {
    const [from, to] = boundsIn(seekable.size, range).map((bound) => Math.min(bound, seekable.size));
    yield* seekable.stream(from, to);
    return;
  }
  let left = range.length ?? Infinity;
  for await (const [piece, isInside] of cut(source, range)) {
    if (!isInside) continue;
    if (piece.length > 0) yield piece;
    if ((left -= piece.length) === 0) return;
  }
}

export async function* dropBytes(source: ByteSource, range: Range): ByteStream {
  for await (const [piece, isInside] of cut(source, range)) if (!isInside && piece.length > 0) yield piece;
}
