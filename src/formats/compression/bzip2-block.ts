import { OperationError } from '~/engine/errors';
import { cutShort, damaged } from './faults';

// seek-bzip reads a whole file at once, and needs Node's `Buffer`.

const LONGEST_CODE = 20;
/** Codes up to this length are found in one step. */
const QUICK_BITS = 10;
const GROUP_SYMBOLS = 50;

/** Bits from the highest of each byte down. Past the end they are zeros. */
export class Bits {
  constructor(
    private readonly bytes: Uint8Array,
    public at: number,
  ) {}

  /** Up to 24 bits. */
  peek(count: number): number {
    const { bytes } = this;
    const index = this.at >> 3;
    const high = ((bytes[index] ?? 0) << 24) | ((bytes[index + 1] ?? 0) << 16);
    return ((high | ((bytes[index + 2] ?? 0) << 8) | (bytes[index + 3] ?? 0)) << (this.at & 7)) >>> (32 - count);
  }

  read(count: number): number {
    const value = this.peek(count);
    this.at += count;
    this.checkEnd();
    return value;
  }

  checkEnd(): void {
    if (this.at > this.bytes.length * 8) throw cutShort('bzip2');
  }
}

/** The zeros past the end of a cut file may look like damage. */
function fault(bits: Bits): OperationError {
  bits.checkEnd();
  return damaged('bzip2', 'a block cannot be decoded');
}

/** A canonical Huffman code. */
class Code {
  /** By the next bits: the symbol times 32, plus its length. Zero where the code is longer. */
  private readonly quick = new Uint16Array(1 << QUICK_BITS);
  /** By length: the first code that is too high for it, and what turns a code into a place in `symbols`. */
  private readonly limits = new Int32Array(LONGEST_CODE + 1);
  private readonly shifts = new Int32Array(LONGEST_CODE + 1);
  private readonly symbols: number[] = [];

  constructor(lengths: readonly number[]) {
    for (let length = 1, code = 0; length <= LONGEST_CODE; length++, code *= 2) {
      this.shifts[length] = this.symbols.length - code;
      for (let symbol = lengths.indexOf(length); symbol >= 0; symbol = lengths.indexOf(length, symbol + 1), code++) {
        this.symbols.push(symbol);
        const spare = QUICK_BITS - length;
        if (spare >= 0) this.quick.fill(symbol * 32 + length, code << spare, (code + 1) << spare);
      }
      this.limits[length] = code;
    }
  }

  read(bits: Bits): number {
    const next = bits.peek(LONGEST_CODE);
    const entry = this.quick[next >> (LONGEST_CODE - QUICK_BITS)] ?? 0;
    bits.at += entry & 31;
    if (entry !== 0) return entry >> 5;
    for (let length = QUICK_BITS + 1; length <= LONGEST_CODE; length++) {
      const code = next >> (LONGEST_CODE - length);
      if (code >= (this.limits[length] ?? 0)) continue;
      bits.at += length;
      return this.symbols[code + (this.shifts[length] ?? 0)] ?? 0;
    }
    throw fault(bits);
  }
}

function moveToFront(list: Uint8Array, place: number): number {
  const value = list[place] ?? 0;
  if (place > 24) list.copyWithin(1, 0, place);
  else for (let index = place; index > 0; index--) list[index] = list[index - 1] ?? 0;
  return (list[0] = value);
}

function readAlphabet(bits: Bits): Uint8Array {
  const members = (mask: number) => Array.from({ length: 16 }, (_, bit) => bit).filter((bit) => (mask << bit) & 0x8000);
  return Uint8Array.from(members(bits.read(16)).flatMap((row) => members(bits.read(16)).map((low) => row * 16 + low)));
}

/** The code for each group of symbols, in turn. */
function readCodes(bits: Bits, symbolCount: number): (Code | undefined)[] {
  const [codeCount, groupCount] = [bits.read(3), bits.read(15)];
  if (codeCount < 2 || codeCount > 6) throw fault(bits);
  const recent = Uint8Array.of(0, 1, 2, 3, 4, 5);
  const choices = Array.from({ length: groupCount }, () => {
    let place = 0;
    while (bits.read(1)) if (++place >= codeCount) throw fault(bits);
    return moveToFront(recent, place);
  });

  const codes = Array.from({ length: codeCount }, () => {
    let length = bits.read(5);
    const lengths = Array.from({ length: symbolCount }, () => {
      while (bits.read(1)) length += bits.read(1) ? -1 : 1;
      if (length < 1 || length > LONGEST_CODE) throw fault(bits);
      return length;
    });
    return new Code(lengths);
  });
  return choices.map((choice) => codes[choice]);
}

/** Fills `column` with the last column of the sorted rotations, and gives its length. */
function readColumn(bits: Bits, column: Uint32Array, counts: Int32Array): number {
  const alphabet = readAlphabet(bits);
  if (alphabet.length === 0) throw fault(bits);
  let size = 0;
  let run = 0;
  let weight = 1;

  for (const code of readCodes(bits, alphabet.length + 2)) {
    if (!code) break;
    bits.checkEnd();
    for (let left = GROUP_SYMBOLS; left > 0; left--) {
      const symbol = code.read(bits);
      if (symbol < 2) {
        run += weight << symbol;
        weight <<= 1;
        if (size + run > column.length) throw fault(bits);
        continue;
      }
      if (run > 0) {
        const repeated = alphabet[0] ?? 0;
        counts[repeated] = (counts[repeated] ?? 0) + run;
        for (; run > 0; run--) column[size++] = repeated;
        weight = 1;
      }
      if (symbol > alphabet.length) return size;
      if (size === column.length) throw fault(bits);
      const byte = moveToFront(alphabet, symbol - 1);
      counts[byte] = (counts[byte] ?? 0) + 1;
      column[size++] = byte;
    }
  }
  throw fault(bits);
}

/** A block's bytes, with their runs still counted. `column` is room to work in, of the size that a block may have. */
export function readBlock(bits: Bits, column: Uint32Array): Uint8Array {
  if (bits.read(1))
    throw new OperationError('This is a randomised bzip2 block, from before 1999. It is not supported.');
  const origin = bits.read(24);
  const places = new Int32Array(256);
  const size = readColumn(bits, column, places);
  if (origin >= size) throw fault(bits);

  // The inverse of the Burrows-Wheeler transform. Each cell gains the place of the next, above its byte.
  for (let byte = 0, total = 0; byte < 256; byte++) [places[byte], total] = [total, total + (places[byte] ?? 0)];
  for (let index = 0; index < size; index++) {
    const byte = (column[index] ?? 0) & 0xff;
    const place = places[byte] ?? 0;
    places[byte] = place + 1;
    column[place] = (column[place] ?? 0) | (index << 8);
  }
  const bytes = new Uint8Array(size);
  for (let index = 0, cell = column[origin] ?? 0; index < size; index++) bytes[index] = cell = column[cell >>> 8] ?? 0;
  return bytes;
}
