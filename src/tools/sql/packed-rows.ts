import { type Bytes, decodeUtf8 } from '~/engine/bytes';
import { BLOB, INTEGER, REAL, type SqlValue, TEXT } from './sqlite/database';

/** Follows the last cell of a row. Each cell starts with a tag that is not this. */
const END_OF_ROW = 0;
/** In place of a one-byte length, before a length of four. */
const LONG = 255;
const BLOCK_BYTES = 1 << 18;
/** Up to here a loop copies quicker than a call into the platform. */
const SHORT = 64;

const encoder = new TextEncoder();

/** Whole rows, from the one numbered `first`. */
export interface Block {
  first: number;
  count: number;
  bytes: Bytes;
}

/**
 * Rows as bytes, in little more room than their CSV takes, where arrays of strings would take five times as much.
 * A cell is a tag, a length and that many bytes.
 */
export class PackedRows {
  count = 0;
  size = 0;
  readonly #blocks: Block[] = [];
  #bytes = new Uint8Array(2 * BLOCK_BYTES);
  #view = new DataView(this.#bytes.buffer);
  #end = 0;
  #sealedRows = 0;

  #reserve(size: number): void {
    const needed = this.#end + size + 8;
    if (needed <= this.#bytes.length) return;
    const grown = new Uint8Array(needed + BLOCK_BYTES + (needed >> 2));
    grown.set(this.#bytes.subarray(0, this.#end));
    [this.#bytes, this.#view] = [grown, new DataView(grown.buffer)];
  }

  /** Gives the place of the cell's bytes. */
  #open(tag: number, size: number): number {
    this.#reserve(size);
    const at = this.#end;
    this.#bytes[at] = tag;
    this.#bytes[at + 1] = Math.min(size, LONG);
    if (size >= LONG) this.#view.setUint32(at + 2, size, true);
    this.#end += size + (size < LONG ? 2 : 6);
    return this.#end - size;
  }

  addEmpty(tag: number): void {
    this.#open(tag, 0);
  }

  addInteger(value: bigint): void {
    const at = this.#open(INTEGER, 8);
    this.#view.setBigInt64(at, value, true);
  }

  addReal(value: number): void {
    const at = this.#open(REAL, 8);
    this.#view.setFloat64(at, value, true);
  }

  addBytes(tag: number, source: Uint8Array, start: number, size: number): void {
    const at = this.#open(tag, size);
    const bytes = this.#bytes;
    if (size > SHORT) bytes.set(source.subarray(start, start + size), at);
    else for (let index = 0; index < size; index++) bytes[at + index] = source[start + index] ?? 0;
  }

  /** False where half of a surrogate pair became U+FFFD. */
  addText(tag: number, text: string): boolean {
    const before = this.#end;
    const { length } = text;
    if (length <= SHORT) {
      const at = this.#open(tag, length);
      const bytes = this.#bytes;
      let all = 0;
      for (let index = 0; index < length; index++) all |= bytes[at + index] = text.charCodeAt(index);
      if (all < 0x80) return true;
      this.#end = before;
    }
    this.#reserve(3 * length);
    const { written } = encoder.encodeInto(text, this.#bytes.subarray(before + 6));
    this.#bytes[before] = tag;
    this.#bytes[before + 1] = LONG;
    this.#view.setUint32(before + 2, written, true);
    this.#end += written + 6;
    return written < length + 2 || !/\p{Surrogate}/u.test(text);
  }

  endRow(): void {
    this.#reserve(1);
    this.#bytes[this.#end++] = END_OF_ROW;
    this.count++;
    if (this.#end >= BLOCK_BYTES) this.#seal();
  }

  #seal(): void {
    if (this.#end === 0) return;
    const first = this.#sealedRows;
    this.#blocks.push({ first, count: this.count - first, bytes: this.#bytes.slice(0, this.#end) });
    this.size += this.#end;
    [this.#sealedRows, this.#end] = [this.count, 0];
  }

  /** A reader may take blocks off the list, to free them. */
  blocks(): Block[] {
    this.#seal();
    return this.#blocks;
  }
}

/** Walks the cells of a block. */
export class CellReader {
  tag = END_OF_ROW;
  start = 0;
  end = 0;
  readonly #view: DataView;

  constructor(readonly bytes: Bytes) {
    this.#view = new DataView(bytes.buffer);
  }

  /** False at the end of a row, after which it goes on with the next. */
  next(): boolean {
    const at = this.end;
    this.tag = this.bytes[at] ?? END_OF_ROW;
    if (this.tag === END_OF_ROW) {
      this.end++;
      return false;
    }
    const size = this.bytes[at + 1] ?? 0;
    this.start = at + (size < LONG ? 2 : 6);
    this.end = this.start + (size < LONG ? size : this.#view.getUint32(at + 2, true));
    return true;
  }

  text(): string {
    return decodeUtf8(this.bytes.subarray(this.start, this.end));
  }

  /** Where the tags are SQLite's types. */
  value(): SqlValue {
    if (this.tag === INTEGER) return this.#view.getBigInt64(this.start, true);
    if (this.tag === REAL) return this.#view.getFloat64(this.start, true);
    if (this.tag === TEXT) return this.text();
    return this.tag === BLOB ? this.bytes.subarray(this.start, this.end) : null;
  }
}

export function valuesBetween(rows: PackedRows, first: number, end: number): SqlValue[][] {
  const found: SqlValue[][] = [];
  for (const block of rows.blocks()) {
    if (block.first + block.count <= first || block.first >= end) continue;
    const cells = new CellReader(block.bytes);
    for (let row = block.first; row < Math.min(end, block.first + block.count); row++) {
      const values: SqlValue[] = [];
      while (cells.next()) if (row >= first) values.push(cells.value());
      if (row >= first) found.push(values);
    }
  }
  return found;
}
