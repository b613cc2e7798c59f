import type { Bytes } from '~/engine/bytes';
import { refuseJson } from './grammar';
import { OpenKeys } from './open-keys';
import { DuplicateKeys, type Path } from './path';
import {
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  COLON,
  COMMA,
  endOfLiteral,
  endOfString,
  isSpace,
  LF,
  OPEN_ARRAY,
  OPEN_OBJECT,
  QUOTE,
  SPACE,
  startOfText,
  stringAt,
  TO_CLOSER,
  viewOf,
} from './tokens';

/** Nothing here recurses, so this is well above the limit that readers share. */
export const SCANNER_NESTING = 10_000;

/** Chunks start small, so that the compiler has seen the loop end before it optimises it. */
const FIRST_CHUNK_BYTES = 256;
const CHUNK_BYTES = 1 << 20;
/** A longer token is passed on as a view of the input, and not copied. */
const LONGEST_COPIED = 4096;
/** Copies go sixteen bytes at a time, so they read and write a little past their end. */
const OVERRUN = 16;

// What the grammar allows next.
const VALUE = 0;
const KEY = 1;
const AFTER_VALUE = 2;

/** The mark of an array's level, and of the top level. An object's is positive. */
const IN_ARRAY = 0;
const AT_TOP = -1;

/**
 * Validates JSON and lays it out afresh in one pass, from bytes to bytes. Tokens are copied as they are spelled.
 * It makes no strings and no objects, which is why it outruns `JSON.parse` and `JSON.stringify`.
 */
export class Scanner {
  readonly duplicates = new DuplicateKeys();
  /** How many bytes of the input have been read. */
  offset: number;
  isDone = false;
  keyCount = 0;

  private readonly view: DataView;
  /** One buffer serves every chunk. Touching fresh memory for each would take a fifth of the time. */
  private readonly output: Bytes;
  private readonly keys: OpenKeys;
  /** For each open level: its mark, and the offset of its current key or the index of its current item. */
  private readonly marks = [AT_TOP];
  private readonly members = [0];
  private depth = 0;
  private expected = VALUE;

  /** `indent` repeats one character. If it is empty, the output is minified. */
  constructor(
    private readonly bytes: Bytes,
    private readonly indent: string,
  ) {
    const atMost = (count: number) => Math.min(count, bytes.length);
    const longestStep = atMost(LONGEST_COPIED) + atMost(SCANNER_NESTING) * indent.length + OVERRUN * 2;
    this.output = new Uint8Array(atMost(CHUNK_BYTES) + longestStep);
    this.view = viewOf(bytes);
    this.keys = new OpenKeys(bytes);
    this.offset = startOfText(bytes);
  }

  /**
   * The next part of the output, in views that the next call overwrites.
   * The whole grammar is in this one loop so that its state stays in registers.
   */
  next(): Bytes[] {
    const { bytes, view, output, keys, marks, members } = this;
    const size = bytes.length;
    const width = this.indent.length;
    const fill = Math.imul(this.indent.charCodeAt(0), 0x01010101);
    const full = Math.min(CHUNK_BYTES, size, FIRST_CHUNK_BYTES + (this.offset >>> 1)) + 1;
    const outputView = viewOf(output);
    const parts: Bytes[] = [];

    let { offset, depth, expected } = this;
    let length = 0;
    let flushed = 0;

    while (length < full) {
      let byte = bytes[offset] ?? 0;
      if (byte <= SPACE) {
        offset = skipSpace(bytes, offset);
        byte = bytes[offset] ?? 0;
      }
      const mark = marks[depth] ?? AT_TOP;

      if (expected === AFTER_VALUE) {
        if (mark === AT_TOP) {
          if (offset < size) this.refuse();
          this.isDone = true;
          break;
        }
        offset++;
        if (byte === COMMA) {
          output[length++] = COMMA;
          if (width > 0) length = breakLine(outputView, length, depth * width, fill);
          if (mark === IN_ARRAY) members[depth] = (members[depth] ?? 0) + 1;
          expected = mark === IN_ARRAY ? VALUE : KEY;
          continue;
        }
        if (byte !== (mark === IN_ARRAY ? CLOSE_ARRAY : CLOSE_OBJECT)) this.refuse();
        if (mark !== IN_ARRAY) keys.close(mark);
        depth--;
        if (width > 0) length = breakLine(outputView, length, depth * width, fill);
        output[length++] = byte;
        continue;
      }

      if (expected === VALUE && (byte === OPEN_OBJECT || byte === OPEN_ARRAY)) {
        if (depth === SCANNER_NESTING) this.refuse();
        output[length++] = byte;
        offset = skipSpace(bytes, offset + 1);
        if (bytes[offset] === byte + TO_CLOSER) {
          offset++;
          output[length++] = byte + TO_CLOSER;
          expected = AFTER_VALUE;
          continue;
        }
        marks[++depth] = byte === OPEN_ARRAY ? IN_ARRAY : keys.open();
        members[depth] = 0;
        if (width > 0) length = breakLine(outputView, length, depth * width, fill);
        expected = byte === OPEN_ARRAY ? VALUE : KEY;
        continue;
      }

      const end = byte === QUOTE ? endOfString(bytes, view, offset) : endOfLiteral(bytes, view, offset);
      if (end < 0) this.refuse();
      if (expected === KEY) {
        if (byte !== QUOTE) this.refuse();
        members[depth] = offset;
        this.keyCount++;
        if (keys.add(mark, offset, end)) this.noteDuplicate(depth);
      }

      if (end - offset > LONGEST_COPIED || end > size - OVERRUN) {
        parts.push(output.subarray(flushed, length), bytes.subarray(offset, end));
        flushed = length;
      } else {
        copy(view, offset, end, outputView, length);
        length += end - offset;
      }
      offset = end;

      if (expected === VALUE) {
        expected = AFTER_VALUE;
        continue;
      }
      if (bytes[offset] !== COLON) offset = skipSpace(bytes, offset);
      if (bytes[offset++] !== COLON) this.refuse();
      output[length++] = COLON;
      if (width > 0) output[length++] = SPACE;
      expected = VALUE;
    }

    this.offset = offset;
    this.depth = depth;
    this.expected = expected;
    return [...parts, output.subarray(flushed, length)];
  }

  private noteDuplicate(depth: number): void {
    this.duplicates.add((): Path =>
      this.members
        .slice(1, depth + 1)
        .map((member, level) => (this.marks[level + 1] === IN_ARRAY ? member : stringAt(this.bytes, member))),
    );
  }

  private refuse(): never {
    return refuseJson(this.bytes, SCANNER_NESTING);
  }
}

function skipSpace(bytes: Bytes, start: number): number {
  let offset = start;
  while (offset < bytes.length && isSpace(bytes[offset] ?? 0)) offset++;
  return offset;
}

function breakLine(output: DataView, start: number, margin: number, fill: number): number {
  const end = start + 1 + margin;
  output.setUint8(start, LF);
  for (let offset = start + 1; offset < end; offset += 4) output.setInt32(offset, fill, true);
  return end;
}

/** A double carries eight bytes unchanged unless it is a NaN, and no run of well-formed UTF-8 reads as one. */
function copy(input: DataView, start: number, end: number, output: DataView, target: number): void {
  for (let from = start, to = target; from < end; from += 16, to += 16) {
    output.setFloat64(to, input.getFloat64(from, true), true);
    output.setFloat64(to + 8, input.getFloat64(from + 8, true), true);
  }
}
