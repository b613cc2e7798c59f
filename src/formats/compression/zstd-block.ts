import type { Bytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { viewOf } from './byte-reader';
import {
  bitsAt,
  buildStates,
  decodeHuffman,
  fault,
  readHuffman,
  readStates,
  type StateTable,
  topOf,
} from './zstd-entropy';

// Sections are those of RFC 8878. The JavaScript and wasm decoders on npm either cannot stream, or pass over errors.

export const LARGEST_BLOCK = 1 << 17;
const LARGEST_WINDOW = 1 << 29;
/** Bits are read, and bytes copied, a word at a time, which may reach this far past the data. */
const MARGIN = 32;
const LEAST_SLACK = 1 << 22;

const times = (count: number, value: number) => Array<number>(count).fill(value);

/** By a length's code: its least value times 32, and the bits to add. Section 3.1.1.3.2.1.1. */
function lengthCodes(least: number, extraBits: number[]): Int32Array {
  let base = least;
  return Int32Array.from(extraBits, (bits) => ((base += 1 << bits) - (1 << bits)) * 32 + bits);
}

const LITERAL_CODES = lengthCodes(0, [
  ...times(16, 0),
  1,
  1,
  1,
  1,
  2,
  2,
  3,
  3,
  4,
  6,
  7,
  8,
  9,
  10,
  11,
  12,
  13,
  14,
  15,
  16,
]);
const MATCH_CODES = lengthCodes(3, [
  ...times(32, 0),
  1,
  1,
  1,
  1,
  2,
  2,
  3,
  3,
  4,
  4,
  5,
  7,
  8,
  9,
  10,
  11,
  12,
  13,
  14,
  15,
  16,
]);

/** Literal lengths, offsets and match lengths, with the tables of section 3.1.1.3.2.2. */
const FIELDS = [
  {
    log: 9,
    symbols: 36,
    preset: buildStates([4, 3, ...times(11, 2), 1, 1, 1, ...times(9, 2), 3, 2, ...times(5, 1), ...times(4, -1)], 6),
  },
  { log: 8, symbols: 31, preset: buildStates([...times(6, 1), 2, 2, 2, ...times(15, 1), ...times(5, -1)], 5) },
  { log: 9, symbols: 53, preset: buildStates([1, 4, 3, ...times(6, 2), ...times(37, 1), ...times(7, -1)], 6) },
];

/** Decodes the blocks of one frame after another. */
export class BlockDecoder {
  private readonly input = new Uint8Array(LARGEST_BLOCK + MARGIN * 2);
  private readonly view = viewOf(this.input);
  private at = 0;
  private end = 0;
  private readonly literals = new Uint8Array(LARGEST_BLOCK + MARGIN);

  private huffman?: Uint16Array;
  private states: (StateTable | undefined)[] = [];
  private offsets: [number, number, number] = [1, 4, 8];

  /** The output, of which the last `windowSize` bytes are kept. It grows as it is needed. */
  private history = new Uint8Array(LARGEST_BLOCK * 2);
  private size = 0;
  private windowSize = 0;

  startFrame(windowSize: number): void {
    Object.assign(this, { windowSize, size: 0, huffman: undefined, states: [], offsets: [1, 4, 8] });
  }

  /** Adds a block that needs no decoding. */
  store(content: Bytes): Bytes {
    this.makeRoom();
    this.history.set(content, this.size);
    this.size += content.length;
    return content;
  }

  decode(block: Uint8Array): Bytes {
    this.makeRoom();
    this.input.set(block, MARGIN);
    [this.at, this.end] = [MARGIN, MARGIN + block.length];
    const start = this.size;
    const literalCount = this.readLiterals();
    const count = this.readSequenceCount();
    if (count === 0 && this.at !== this.end) throw fault();
    const used = count > 0 ? this.runSequences(count, literalCount) : 0;
    if (this.size - start + literalCount - used > LARGEST_BLOCK) throw fault();
    this.history.set(this.literals.subarray(used, literalCount), this.size);
    return this.history.slice(start, (this.size += literalCount - used));
  }

  private makeRoom(): void {
    const { history, size, windowSize } = this;
    if (size + LARGEST_BLOCK + MARGIN <= history.length) return;
    const enough = windowSize + Math.max(LEAST_SLACK, Math.ceil(windowSize / 2));
    if (history.length >= enough) {
      history.copyWithin(0, size - windowSize, size);
      this.size = windowSize;
    } else if (history.length < LARGEST_WINDOW || windowSize <= LARGEST_WINDOW) {
      this.history = new Uint8Array(
        Math.min(enough, history.length * 4, windowSize > LARGEST_WINDOW ? LARGEST_WINDOW : enough),
      );
      this.history.set(history);
      this.makeRoom();
    } else {
      throw new OperationError('This Zstandard data needs a window of over 512 MiB, which is the limit.');
    }
  }

  /** Passes over bytes, and gives the place of the first. */
  private take(length: number): number {
    if ((this.at += length) > this.end) throw fault();
    return this.at - length;
  }

  private byte(): number {
    return this.view.getUint8(this.take(1));
  }

  /** Section 3.1.1.3.1. Gives their number. */
  private readLiterals(): number {
    const { view, literals } = this;
    const header = this.at * 8;
    const [type, form] = [bitsAt(view, header, 2), bitsAt(view, header + 2, 2)];
    if (type < 2) {
      const count = form & 1 ? bitsAt(view, header + 4, form === 1 ? 12 : 20) : bitsAt(view, header + 3, 5);
      this.take(form & 1 ? (form + 3) / 2 : 1);
      if (count > LARGEST_BLOCK) throw fault();
      if (type === 0) literals.set(this.input.subarray(this.take(count), this.at));
      else literals.fill(this.byte(), 0, count);
      return count;
    }

    const width = Math.max(10, 6 + form * 4);
    const count = bitsAt(view, header + 4, width);
    this.take((4 + width * 2) / 8);
    let start = this.take(bitsAt(view, header + 4 + width, width));
    if (type === 2) ({ table: this.huffman, next: start } = readHuffman(view, start, this.at));
    if (!this.huffman || count > LARGEST_BLOCK) throw fault();

    const streams = form === 0 ? 1 : 4;
    const share = Math.ceil(count / streams);
    for (let stream = 0, from = start + (streams - 1) * 2; stream < streams; stream++) {
      const to = stream < streams - 1 ? from + view.getUint16(start + stream * 2, true) : this.at;
      if (to > this.at) throw fault();
      decodeHuffman(
        view,
        from,
        to,
        this.huffman,
        literals.subarray(stream * share, Math.min(count, (stream + 1) * share)),
      );
      from = to;
    }
    return count;
  }

  private readSequenceCount(): number {
    const first = this.byte();
    if (first < 128) return first;
    return first < 255 ? (first - 128) * 256 + this.byte() : 0x7f00 + this.byte() + this.byte() * 256;
  }

  /** Section 3.1.1.3.2.1. */
  private readTables(): (StateTable | undefined)[] {
    const modes = this.byte();
    if (modes & 3) throw fault();
    return (this.states = FIELDS.map((field, index) => {
      const mode = (modes >> (6 - index * 2)) & 3;
      if (mode === 0 || mode === 3) return mode === 0 ? field.preset : this.states[index];
      if (mode === 1) {
        const symbol = this.byte();
        return symbol < field.symbols ? { log: 0, cells: Int32Array.of(symbol) } : undefined;
      }
      const { table, next } = readStates(this.view, this.at, this.end, field);
      this.at = next;
      return table;
    }));
  }

  /** Sections 3.1.1.3.2.1.2, 3.1.1.4 and 3.1.1.5, in one loop for speed. Gives the number of literals that were used. */
  private runSequences(count: number, literalCount: number): number {
    const [literalStates, offsetStates, matchStates] = this.readTables();
    if (!literalStates || !offsetStates || !matchStates) throw fault();
    const { view, history } = this;
    const [output, literals] = [viewOf(history), viewOf(this.literals)];
    const [bottom, limit] = [this.at * 8, this.size + LARGEST_BLOCK];
    let [latest, second, third] = this.offsets;
    let { size } = this;
    let used = 0;

    let at = topOf(view, this.at, this.end);
    let literalState = bitsAt(view, (at -= literalStates.log), literalStates.log);
    let offsetState = bitsAt(view, (at -= offsetStates.log), offsetStates.log);
    let matchState = bitsAt(view, (at -= matchStates.log), matchStates.log);

    for (let left = count; left > 0; left--) {
      const literalCell = literalStates.cells[literalState] ?? 0;
      const offsetCell = offsetStates.cells[offsetState] ?? 0;
      const matchCell = matchStates.cells[matchState] ?? 0;

      let bits = offsetCell & 0xff;
      at -= bits;
      let offset =
        (1 << bits) |
        (bits <= 24 ? bitsAt(view, at, bits) : (bitsAt(view, at + 16, bits - 16) << 16) | bitsAt(view, at, 16));
      const matchCode = MATCH_CODES[matchCell & 0xff] ?? 0;
      const matchLength = (matchCode >> 5) + bitsAt(view, (at -= matchCode & 31), matchCode & 31);
      const literalCode = LITERAL_CODES[literalCell & 0xff] ?? 0;
      const literalLength = (literalCode >> 5) + bitsAt(view, (at -= literalCode & 31), literalCode & 31);
      if (left > 1) {
        literalState = (literalCell >> 16) + bitsAt(view, (at -= bits = (literalCell >> 8) & 0xff), bits);
        matchState = (matchCell >> 16) + bitsAt(view, (at -= bits = (matchCell >> 8) & 0xff), bits);
        offsetState = (offsetCell >> 16) + bitsAt(view, (at -= bits = (offsetCell >> 8) & 0xff), bits);
      }

      const repeat = offset > 3 ? 5 : offset + (literalLength === 0 ? 1 : 0);
      if (repeat > 1) {
        offset = repeat === 5 ? offset - 3 : repeat === 2 ? second : repeat === 3 ? third : latest - 1;
        if (repeat > 2) third = second;
        second = latest;
        latest = offset;
      }

      const matchStart = size + literalLength;
      const end = matchStart + matchLength;
      if (at < bottom || end > limit || used + literalLength > literalCount || latest > matchStart || latest < 1)
        throw fault();
      for (let from = used; size < matchStart; size += 4, from += 4)
        output.setInt32(size, literals.getInt32(from, true), true);
      used += literalLength;

      size = matchStart;
      if (matchLength > 128) repeatBytes(history, size, end, latest);
      else if (latest < 4) for (; size < end; size++) history[size] = history[size - latest] ?? 0;
      else for (; size < end; size += 4) output.setInt32(size, output.getInt32(size - latest, true), true);
      size = end;
    }
    if (at !== bottom) throw fault();
    this.offsets = [latest, second, third];
    this.size = size;
    return used;
  }
}

/** A match may overlap itself, so each copy can be twice as long as the last. */
function repeatBytes(bytes: Uint8Array, start: number, end: number, offset: number): void {
  const from = start - offset;
  for (let at = start; at < end; at += at - from) bytes.copyWithin(at, from, from + Math.min(at - from, end - at));
}
