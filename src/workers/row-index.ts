import { type Bytes, type ByteStream, decodeUtf8 } from '~/engine/bytes';

/** A longer line is shown as several rows, cut between code points. */
export const ROW_BYTES = 120;
export const ROWS_PER_BLOCK = 256;

/** Where each block of rows starts, which lets a viewer read any part of a large text without the rest. */
export interface RowIndex {
  rows: number;
  offsets: number[];
  /** The line that each block starts in, from 1; negated when the block starts in the middle of that line. */
  lines: number[];
}

export interface Row {
  text: string;
  line: number;
  continues: boolean;
  /** The offset of its first byte. */
  start: number;
}

const LF = 0x0a;

/** Whether a row that is already `length` bytes long ends before this byte. Bad UTF-8 cannot stretch a row far. */
function wrapsBefore(byte: number, length: number): boolean {
  return length >= ROW_BYTES && byte !== LF && ((byte & 0xc0) !== 0x80 || length >= ROW_BYTES + 3);
}

/** The most bytes that a block can span. */
export const BLOCK_BYTES = ROWS_PER_BLOCK * (ROW_BYTES + 4);

export async function indexRows(stream: ByteStream): Promise<RowIndex> {
  const index: RowIndex = { rows: 0, offsets: [], lines: [] };
  const cursor = { offset: 0, line: 1, length: 0 };

  function scan(chunk: Bytes) {
    let { line, length } = cursor;
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at] ?? 0;
      if (length === 0 || wrapsBefore(byte, length)) {
        if (index.rows++ % ROWS_PER_BLOCK === 0) {
          index.offsets.push(cursor.offset + at);
          index.lines.push(length === 0 ? line : -line);
        }
        length = 0;
      }
      length = byte === LF ? 0 : length + 1;
      if (byte === LF) line++;
    }
    Object.assign(cursor, { offset: cursor.offset + chunk.length, line, length });
  }

  for await (const chunk of stream) scan(chunk);
  return index;
}

/** The rows of one block, given the bytes from its offset and its entry in `lines`. */
export function readRows(bytes: Bytes, firstLine: number, offset = 0): Row[] {
  const rows: Row[] = [];
  let line = Math.abs(firstLine);
  let continues = firstLine < 0;
  for (let start = 0; start < bytes.length && rows.length < ROWS_PER_BLOCK;) {
    let end = start;
    while (end < bytes.length && bytes[end] !== LF && !wrapsBefore(bytes[end] ?? 0, end - start)) end++;
    rows.push({ text: decodeUtf8(bytes.subarray(start, end)), line, continues, start: offset + start });
    continues = bytes[end] !== LF;
    start = continues ? end : end + 1;
    if (!continues) line++;
  }
  return rows;
}
