import type { Bytes } from '~/engine/bytes';
import { continuesWord } from './faults';
import { refuseJson } from './grammar';
import { OpenKeys } from './open-keys';
import { DuplicateKeys, type Path } from './path';
import { copyPlainString, lastHash } from './plain-strings';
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

const LARGEST_OFFSET = 2 ** 31 - 1;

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
  hasRefused = false;
  isAfterValue = false;
  keyCount = 0;

  private view: DataView;
  /** The last offset at which a turn may start. */
  private lastStart = LARGEST_OFFSET;
  /** One buffer serves every chunk. Touching fresh memory for each would take a fifth of the time. */
  private readonly output: Bytes;
  private readonly outputView: DataView;
  private readonly keys: OpenKeys;
  /** For each open level: its mark, and the offset of its current key or the index of its current item. */
  private readonly marks = [AT_TOP];
  private readonly members = [0];
  private readonly brackets = [0];
  /** The current keys that the input has moved past, whose offsets are -1. */
  private readonly pastKeys: string[] = [];
  private depth = 0;
  /** The chunk so far: these parts, then the buffer from `flushed`. */
  private parts: Bytes[] = [];
  private flushed = 0;

  /** `indent` repeats one character. If it is empty, the output is minified. Without `bytes`, call `look`. */
  constructor(
    private readonly indent: string,
    private bytes: Bytes = new Uint8Array(),
  ) {
    const atMost = (count: number) => Math.min(count, bytes.length || Infinity);
    // One turn writes up to two tokens and two margins.
    const longestStep = 2 * (atMost(LONGEST_COPIED) + atMost(SCANNER_NESTING) * indent.length + OVERRUN * 2);
    this.output = new Uint8Array(atMost(CHUNK_BYTES) + longestStep);
    this.outputView = viewOf(this.output);
    this.view = viewOf(bytes);
    this.keys = new OpenKeys(bytes);
    this.offset = startOfText(bytes);
  }

  get canGoOn(): boolean {
    return !this.isDone && this.offset <= this.lastStart;
  }

  /** Gives it a window on the input. Unless that reaches the end, no turn starts after `lastStart`. */
  look(bytes: Bytes, lastStart = LARGEST_OFFSET): void {
    this.keys.bytes = this.bytes = bytes;
    this.view = viewOf(bytes);
    this.lastStart = lastStart;
    if (this.offset === 0) this.offset = startOfText(bytes);
  }

  /** Lets go of all that it has read of the window, and gives the offsets of the brackets that are open. */
  leave(): number[] {
    if (this.isAfterValue && continuesWord(this.bytes, this.offset)) this.refuse();
    this.keys.save();
    for (let level = 1; level <= this.depth - Number(!this.isAfterValue); level++) {
      if (this.marks[level] === IN_ARRAY) continue;
      this.pastKeys[level] = this.keyAt(level);
      this.members[level] = -1;
    }
    return this.brackets.slice(1, this.depth + 1);
  }

  /** Says where it stands, and where the open brackets do, in the next window. */
  resume(offset: number, brackets: number[]): void {
    this.offset = offset;
    this.brackets.splice(1, Infinity, ...brackets);
  }

  /**
   * The next part of the output, in views that the next call overwrites. Each turn of the loop takes a closing
   * bracket, or a whole member: its comma, its key and the start of its value. The whole grammar is in this one loop
   * so that its state stays in registers, and `| 0` keeps the offsets there as integers.
   */
  next(): Bytes[] {
    const { bytes, view, outputView, keys, marks, members, brackets } = this;
    const lastStart = this.lastStart | 0;
    const size = bytes.length | 0;
    const width = this.indent.length;
    const fill = Math.imul(this.indent.charCodeAt(0), 0x01010101);
    const full = (Math.min(CHUNK_BYTES, size, FIRST_CHUNK_BYTES + (this.offset >>> 1)) + 1) | 0;

    let offset = this.offset | 0;
    let { depth, isAfterValue } = this;
    let mark = marks[depth] ?? AT_TOP;
    let length = 0;
    this.parts = [];
    this.flushed = 0;

    while (length < full && offset <= lastStart) {
      let byte = bytes[offset] ?? 0;
      if (byte <= SPACE) byte = bytes[(offset = skipSpace(bytes, offset))] ?? 0;

      if (isAfterValue) {
        if (mark === AT_TOP) {
          if (offset < size) this.refuse();
          this.isDone = true;
          break;
        }
        offset++;
        if (byte !== COMMA) {
          if (byte !== (mark === IN_ARRAY ? CLOSE_ARRAY : CLOSE_OBJECT)) this.refuse();
          if (mark !== IN_ARRAY) keys.close(mark);
          mark = marks[--depth] ?? AT_TOP;
          if (width > 0) length = breakLine(outputView, length, depth * width, fill);
          outputView.setUint8(length++, byte);
          continue;
        }
        outputView.setUint8(length++, COMMA);
        if (width > 0) length = breakLine(outputView, length, depth * width, fill);
        if (mark === IN_ARRAY) members[depth] = (members[depth] ?? 0) + 1;
        byte = bytes[offset] ?? 0;
        if (byte <= SPACE) byte = bytes[(offset = skipSpace(bytes, offset))] ?? 0;
      }

      if (mark > IN_ARRAY) {
        if (byte !== QUOTE) this.refuse();
        const start = (members[depth] = offset);
        offset = copyPlainString(view, start, Math.min(start + LONGEST_COPIED, size - OVERRUN), outputView, length);
        let hash = lastHash[0] ?? 0;
        if (offset > 0) {
          length += offset - start;
        } else {
          offset = endOfString(bytes, view, start) | 0;
          length = this.passOn(start, offset, length);
          hash = keys.hashOf(start, offset);
        }
        this.keyCount++;
        if (keys.add(mark, start, hash)) this.noteDuplicate(depth);

        if (bytes[offset] !== COLON) offset = skipSpace(bytes, offset);
        if (bytes[offset++] !== COLON) this.refuse();
        outputView.setUint8(length++, COLON);
        if (width > 0) outputView.setUint8(length++, SPACE);
        byte = bytes[offset] ?? 0;
        if (byte <= SPACE) byte = bytes[(offset = skipSpace(bytes, offset))] ?? 0;
      }

      isAfterValue = true;
      const start = offset;
      if (byte === QUOTE) {
        offset = copyPlainString(view, start, Math.min(start + LONGEST_COPIED, size - OVERRUN), outputView, length);
        if (offset > 0) length += offset - start;
        else length = this.passOn(start, (offset = endOfString(bytes, view, start) | 0), length);
      } else if (byte === OPEN_OBJECT || byte === OPEN_ARRAY) {
        if (depth === SCANNER_NESTING) this.refuse();
        outputView.setUint8(length++, byte);
        offset = skipSpace(bytes, offset + 1);
        if (bytes[offset] === byte + TO_CLOSER) {
          offset++;
          outputView.setUint8(length++, byte + TO_CLOSER);
          continue;
        }
        marks[++depth] = mark = byte === OPEN_ARRAY ? IN_ARRAY : keys.open();
        members[depth] = 0;
        brackets[depth] = start;
        if (width > 0) length = breakLine(outputView, length, depth * width, fill);
        isAfterValue = false;
      } else {
        length = this.passOn(start, (offset = endOfLiteral(bytes, view, start) | 0), length);
      }
    }

    this.offset = offset;
    this.depth = depth;
    this.isAfterValue = isAfterValue;
    return [...this.parts, this.output.subarray(this.flushed, length)];
  }

  /** Adds a token to the `length` bytes in the buffer, and gives how many it then holds. */
  private passOn(start: number, end: number, length: number): number {
    if (end < 0) this.refuse();
    if (end - start > LONGEST_COPIED || end > this.bytes.length - OVERRUN) {
      this.parts.push(this.output.subarray(this.flushed, length), this.bytes.subarray(start, end));
      return (this.flushed = length);
    }
    copy(this.view, start, end, this.outputView, length);
    return length + end - start;
  }

  private noteDuplicate(depth: number): void {
    this.duplicates.add((): Path =>
      this.members
        .slice(1, depth + 1)
        .map((member, level) => (this.marks[level + 1] === IN_ARRAY ? member : this.keyAt(level + 1))),
    );
  }

  private keyAt(level: number): string {
    const offset = this.members[level] ?? -1;
    return offset < 0 ? (this.pastKeys[level] ?? '') : stringAt(this.bytes, offset);
  }

  private refuse(): never {
    this.hasRefused = true;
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
