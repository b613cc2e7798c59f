import { type Bytes, type ByteSource, type ByteStream, concatBytes, encodeUtf8, peek } from './bytes';
import { charsetName, createDecoder, notValid } from './charsets';
import { warnIfCompressed } from './compressed';
import type { Context } from './context';
import { MARK_BYTES, opensWithoutZero, readMark } from './decode-text';
import { OperationError, type Position } from './errors';
import { PositionCounter, positionAt } from './position';
import {
  findNonAscii,
  isLegacy,
  JUDGED_BYTES,
  legacyWarning,
  mendStrayBytes,
  opensAsUtf8,
  strayWarning,
} from './stray-bytes';
import { findInvalidUtf8, wholeCharacters } from './utf8';

/** The charset that an operation's options, or the first kilobyte of its input, name. */
export type CharsetOf = (head: Bytes) => string | undefined;

const HEAD_BYTES = 1024;

/** A strict decoder does not say where it failed, so it takes blocks that do not depend on the input's chunks. */
const BLOCK_BYTES = 1 << 16;

async function* skipping(stream: ByteStream, length: number): ByteStream {
  for await (const chunk of stream) {
    yield chunk.subarray(length);
    length = Math.max(0, length - chunk.length);
  }
}

/** Cuts chunks between characters. What is left of a last character that is cut short comes by itself. */
export async function* betweenCharacters(stream: ByteStream): ByteStream {
  let carried = new Uint8Array();
  for await (const next of stream) {
    const chunk = carried.length === 0 ? next : concatBytes([carried, next]);
    const length = wholeCharacters(chunk);
    carried = chunk.slice(length);
    if (length > 0) yield chunk.subarray(0, length);
  }
  if (carried.length > 0) yield carried;
}

async function* transcode(stream: ByteStream, charset: string): ByteStream {
  const decode = createDecoder(charset);
  const block = new Uint8Array(BLOCK_BYTES);
  let filled = 0;
  for await (const chunk of stream) {
    for (let taken = 0; taken < chunk.length;) {
      const piece = chunk.subarray(taken, taken + BLOCK_BYTES - filled);
      block.set(piece, filled);
      taken += piece.length;
      if ((filled += piece.length) < BLOCK_BYTES) continue;
      yield encodeUtf8(decode(block, true));
      filled = 0;
    }
  }
  yield encodeUtf8(decode(block.subarray(0, filled), false));
}

/** Knows how far a source has been read. A file's lines are counted only on request, by reading it again. */
class Passed {
  bytes = 0;
  private readonly counter = new PositionCounter();

  constructor(
    private readonly source: ByteSource,
    private readonly skip: number,
  ) {}

  add(chunk: Bytes): Bytes {
    this.bytes += chunk.length;
    if (!this.source.seekable) this.counter.pass(chunk);
    return chunk;
  }

  async position(): Promise<Position> {
    const { seekable } = this.source;
    const counter = seekable ? new PositionCounter() : this.counter;
    for await (const chunk of seekable?.stream(this.skip, this.skip + this.bytes) ?? []) counter.pass(chunk);
    return { line: counter.line, column: counter.column };
  }
}

/** Passes UTF-8 on. What comes before the first fault is given out before `onFault` hears of it. */
async function* checked(stream: ByteStream, passed: Passed, onFault: (position: Position) => void): ByteStream {
  let isMending = false;
  for await (const chunk of betweenCharacters(stream)) {
    const invalid = findInvalidUtf8(chunk);
    if (isMending) {
      yield invalid === -1 ? chunk : mendStrayBytes(chunk);
    } else if (invalid === -1) {
      yield passed.add(chunk);
    } else {
      yield passed.add(chunk.subarray(0, invalid));
      onFault(await passed.position());
      isMending = true;
      yield mendStrayBytes(chunk.subarray(invalid));
    }
  }
}

/** ASCII passes at once. At the first other byte, enough is read ahead to judge the charset. */
async function* unnamed(stream: ByteStream, passed: Passed, context: Context): ByteStream {
  const iterator = stream[Symbol.asyncIterator]();
  async function* restFrom(chunk: Bytes): ByteStream {
    yield chunk;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }

  try {
    let first = new Uint8Array();
    while (first.length === 0 && passed.bytes < JUDGED_BYTES) {
      const next = await iterator.next();
      if (next.done) return;
      const chunk = next.value;
      const judged = chunk.subarray(0, JUDGED_BYTES - passed.bytes);
      const at = findNonAscii(judged);
      const ascii = at === -1 ? judged : chunk.subarray(0, at);
      yield passed.add(ascii);
      first = chunk.subarray(ascii.length);
    }

    const [ahead, rest] = await peek(restFrom(first), Math.max(0, JUDGED_BYTES + 8 - passed.bytes), opensAsUtf8);
    if (!isLegacy(ahead, passed.bytes)) {
      yield* checked(rest, passed, ({ line }) => context.warn(strayWarning(line)));
      return;
    }
    const line = (await passed.position()).line + positionAt(ahead, findInvalidUtf8(ahead)).line - 1;
    context.warn(legacyWarning(line));
    context.note('Charset', 'windows-1252');
    const decode = createDecoder('windows-1252');
    for await (const chunk of rest) yield encodeUtf8(decode(chunk, true));
  } finally {
    await iterator.return?.();
  }
}

/**
 * `decodeText` for a stream: the same text, warnings and errors wherever the chunks fall, as UTF-8 cut between
 * characters. A reader that stops before a stray byte is not warned of it. A chunk is only good until the next.
 */
export async function* decodeStream(source: ByteSource, context: Context, charsetOf?: CharsetOf): ByteStream {
  const [head, stream] = await (charsetOf
    ? peek(source.borrowed(), HEAD_BYTES)
    : peek(source.borrowed(), MARK_BYTES, opensWithoutZero));
  warnIfCompressed(head, context);
  const { charset, skip, warning } = readMark(head, charsetOf?.(head));
  const passed = new Passed(source, skip);
  if (charset === undefined) {
    yield* unnamed(stream, passed, context);
    return;
  }

  if (warning) context.warn(warning);
  if (charset !== 'utf-8') context.note('Charset', charset);
  if (charsetName(charset) !== 'utf-8') {
    yield* transcode(skipping(stream, skip), charset);
    return;
  }
  yield* checked(skipping(stream, skip), passed, (position) => {
    throw new OperationError(notValid('utf-8'), position);
  });
}
