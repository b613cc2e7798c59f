import type { Bytes, ByteStream } from '~/engine/bytes';
import type { ByteReader } from './byte-reader';
import { cutShort, damaged } from './faults';

// Deflate64, which Windows uses for files over 2 GB, and zlib does not read. It is RFC 1951 with a window of 64 KiB,
// two more distance codes, and 16 extra bits for the last length code.

const NAME = 'Deflate64';
const WINDOW = 1 << 16;
const CHUNK_BYTES = 1 << 20;
const LONGEST_MATCH = 65_538;
/** More than a block's tables or a symbol can take. */
const MARGIN = 1024;
const LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

const fault = () => damaged(NAME, 'a block cannot be decoded');

/** By the next bits of the input: the symbol times 16, plus the length of its code. */
function tableOf(lengths: readonly number[]): Uint16Array {
  const table = new Uint16Array(1 << Math.max(...lengths));
  for (let length = 1, code = 0; length <= 15; length++, code *= 2) {
    for (let symbol = lengths.indexOf(length); symbol >= 0; symbol = lengths.indexOf(length, symbol + 1), code++) {
      let start = 0;
      for (let bit = 0; bit < length; bit++) start = (start << 1) | ((code >> bit) & 1);
      for (let at = start; at < table.length; at += 1 << length) table[at] = symbol * 16 + length;
    }
  }
  return table;
}

const fixedLength = (symbol: number) => (symbol < 144 || symbol >= 280 ? 8 : symbol < 256 ? 9 : 7);
const FIXED = {
  literals: tableOf(Array.from({ length: 288 }, (_, symbol) => fixedLength(symbol))),
  distances: tableOf(Array<number>(32).fill(5)),
};

class Inflater {
  private input: Uint8Array = new Uint8Array();
  private bitAt = 0;
  private readonly output = new Uint8Array(WINDOW + CHUNK_BYTES + LONGEST_MATCH);
  private size = 0;
  private given = 0;

  constructor(private readonly reader: ByteReader) {}

  async *chunks(): ByteStream {
    for (let isLast = 0; !isLast;) {
      await this.refill();
      isLast = this.bits(1);
      const type = this.bits(2);
      if (type === 3) throw fault();
      if (type === 0) await this.copyStored();
      const tables = type === 1 ? FIXED : type === 2 ? this.readTables() : undefined;
      while (tables && !this.expand(tables, await this.refill())) if (this.isFull) yield this.flush();
      if (this.isFull) yield this.flush();
    }
    yield this.flush();
  }

  private get isFull(): boolean {
    return this.size >= WINDOW + CHUNK_BYTES;
  }

  /** Gives the bit up to which a symbol can be started. */
  private async refill(): Promise<number> {
    this.reader.advance(this.bitAt >> 3);
    this.bitAt &= 7;
    this.input = await this.reader.look(MARGIN * 2);
    return this.input.length < MARGIN * 2 ? Infinity : (this.input.length - MARGIN) * 8;
  }

  private flush(): Bytes {
    const chunk = this.output.slice(this.given, this.size);
    this.output.copyWithin(0, Math.max(0, this.size - WINDOW), this.size);
    this.given = this.size = Math.min(this.size, WINDOW);
    return chunk;
  }

  private peek(): number {
    const { input, bitAt } = this;
    const at = bitAt >> 3;
    return ((input[at] ?? 0) | ((input[at + 1] ?? 0) << 8) | ((input[at + 2] ?? 0) << 16)) >> (bitAt & 7);
  }

  private pass(count: number): void {
    if ((this.bitAt += count) > this.input.length * 8) throw cutShort(NAME);
  }

  private bits(count: number): number {
    const value = this.peek() & ((1 << count) - 1);
    this.pass(count);
    return value;
  }

  private symbol(table: Uint16Array): number {
    const entry = table[this.peek() & (table.length - 1)];
    if (!entry) throw fault();
    this.pass(entry & 15);
    return entry >> 4;
  }

  private async copyStored(): Promise<void> {
    this.pass(-this.bitAt & 7);
    const length = this.bits(16);
    if ((length ^ this.bits(16)) !== 0xffff) throw fault();
    await this.refill();
    this.output.set(await this.reader.take(length), this.size);
    this.size += length;
  }

  /** Section 3.2.7. */
  private readTables(): typeof FIXED {
    const [literalCount, distanceCount] = [this.bits(5) + 257, this.bits(5) + 1];
    const codeLengths = LENGTH_ORDER.map(() => 0);
    for (const symbol of LENGTH_ORDER.slice(0, this.bits(4) + 4)) codeLengths[symbol] = this.bits(3);
    const table = tableOf(codeLengths);

    const lengths: number[] = [];
    while (lengths.length < literalCount + distanceCount) {
      const symbol = this.symbol(table);
      const count = symbol < 16 ? 1 : symbol === 18 ? 11 + this.bits(7) : 3 + this.bits(symbol - 14);
      const length = symbol < 16 ? symbol : symbol === 16 ? (lengths.at(-1) ?? 0) : 0;
      for (let left = count; left > 0; left--) lengths.push(length);
    }
    return { literals: tableOf(lengths.slice(0, literalCount)), distances: tableOf(lengths.slice(literalCount)) };
  }

  /** Section 3.2.5: each `2 ** shift` codes take one extra bit more than those before. */
  private value(code: number, shift: number): number {
    const extra = (code >> shift) - 1;
    return extra <= 0 ? code : (((1 << shift) | (code & ((1 << shift) - 1))) << extra) + this.bits(extra);
  }

  /** Whether the block has ended. */
  private expand({ literals, distances }: typeof FIXED, lastBit: number): boolean {
    const { output } = this;
    while (this.bitAt <= lastBit && !this.isFull) {
      const symbol = this.symbol(literals);
      if (symbol === 256) return true;
      if (symbol < 256) {
        output[this.size++] = symbol;
        continue;
      }
      const length = 3 + (symbol === 285 ? this.bits(16) : this.value(symbol - 257, 2));
      let at = this.size;
      let from = at - 1 - this.value(this.symbol(distances), 1);
      if (from < 0 || symbol > 285) throw fault();
      for (const end = (this.size += length); at < end;) output[at++] = output[from++] ?? 0;
    }
    return false;
  }
}

export function inflate64(reader: ByteReader): ByteStream {
  return new Inflater(reader).chunks();
}
