import { damaged } from './faults';

// The two entropy codes of RFC 8878, section 4. Positions are in bits, in a buffer with room on both sides of its data.

export const fault = () => damaged('Zstandard', 'a block cannot be decoded');

const highestBit = (value: number) => 31 - Math.clz32(value);

/** Up to 25 bits, the lowest first. */
export function bitsAt(view: DataView, at: number, count: number): number {
  return (view.getInt32(at >> 3, true) >>> (at & 7)) & ((1 << count) - 1);
}

/** A stream is read backwards, from under the highest bit that is set in its last byte. */
export function topOf(view: DataView, start: number, end: number): number {
  if (end <= start || view.getUint8(end - 1) === 0) throw fault();
  return (end - 1) * 8 + highestBit(view.getUint8(end - 1));
}

export interface StateTable {
  /** The bits in a state. */
  log: number;
  /** By state: the base of the next state times 65,536, the bits to add to that times 256, and the symbol. */
  cells: Int32Array;
}

/** Section 4.1.1. A share of -1 stands for less than one. */
export function buildStates(shares: readonly number[], log: number): StateTable {
  const size = 1 << log;
  const cells = new Int32Array(size);
  let free = size;
  for (const [symbol, share] of shares.entries()) if (share < 0) cells[--free] = symbol;

  const step = (size >> 1) + (size >> 3) + 3;
  for (let symbol = 0, at = 0; symbol < shares.length; symbol++) {
    for (let left = shares[symbol] ?? 0; left > 0; left--) {
      cells[at] = symbol;
      do at = (at + step) & (size - 1);
      while (at >= free);
    }
  }
  const counts = shares.map(Math.abs);
  for (let state = 0; state < size; state++) {
    const symbol = cells[state] ?? 0;
    const count = counts[symbol] ?? 0;
    counts[symbol] = count + 1;
    const bits = log - highestBit(count);
    cells[state] = (((count << bits) - size) << 16) | (bits << 8) | symbol;
  }
  return { log, cells };
}

/** Section 4.1.1. Gives the table that is described from byte `start` on, and the byte after it. */
export function readStates(view: DataView, start: number, end: number, most: { log: number; symbols: number }) {
  const log = 5 + bitsAt(view, start * 8, 4);
  if (log > most.log) throw fault();
  const shares: number[] = [];
  let at = start * 8 + 4;
  for (let left = 1 << log; left > 0;) {
    const bits = highestBit(left + 1) + 1;
    const shorts = (1 << bits) - 2 - left;
    let value = bitsAt(view, at, bits - 1);
    if (value >= shorts && bitsAt(view, at++ + bits - 1, 1)) value += (1 << (bits - 1)) - shorts;
    at += bits - 1;
    shares.push(value - 1);
    left -= Math.abs(value - 1);
    for (let zeros = 3; value === 1 && zeros === 3 && at <= end * 8; at += 2) {
      zeros = bitsAt(view, at, 2);
      for (let added = 0; added < zeros; added++) shares.push(0);
    }
    if (shares.length > most.symbols || at > end * 8) throw fault();
  }
  return { table: buildStates(shares, log), next: Math.ceil(at / 8) };
}

/** Section 4.2.1.2: two states take turns until the bits run out. */
function readCodedWeights(view: DataView, start: number, end: number): number[] {
  const { table, next } = readStates(view, start, end, { log: 6, symbols: 13 });
  let at = topOf(view, next, end);
  const read = (count: number) => bitsAt(view, (at -= count), count);
  const weights: number[] = [];
  for (let [state, other] = [read(table.log), read(table.log)]; weights.length < 255;) {
    const cell = table.cells[state] ?? 0;
    weights.push(cell & 0xff);
    [state, other] = [other, (cell >> 16) + read((cell >> 8) & 0xff)];
    if (at < next * 8) return [...weights, (table.cells[state] ?? 0) & 0xff];
  }
  throw fault();
}

/** Section 4.2.1. The table gives, by the next bits, the length of a code times 256, and its byte. */
export function readHuffman(view: DataView, start: number, end: number) {
  const header = view.getUint8(start);
  const next = start + 1 + (header < 128 ? header : (header - 126) >> 1);
  if (next > end) throw fault();
  const nibble = (index: number) => (view.getUint8(start + 1 + (index >> 1)) >> (index & 1 ? 0 : 4)) & 15;
  const weights =
    header < 128
      ? readCodedWeights(view, start + 1, next)
      : Array.from({ length: header - 127 }, (_, at) => nibble(at));

  const total = weights.reduce((sum, weight) => sum + ((1 << weight) >> 1), 0);
  const log = highestBit(total) + 1;
  const rest = (1 << log) - total;
  if (total === 0 || log > 12 || (rest & (rest - 1)) !== 0 || weights.length > 255) throw fault();
  weights.push(highestBit(rest) + 1);

  const table = new Uint16Array(1 << log);
  for (let weight = 1, at = 0; weight <= log; weight++) {
    for (let byte = weights.indexOf(weight); byte >= 0; byte = weights.indexOf(weight, byte + 1)) {
      table.fill(((log + 1 - weight) << 8) | byte, at, (at += 1 << (weight - 1)));
    }
  }
  return { table, next };
}

/** Section 4.2.2. Fills `output` from the stream between two bytes. */
export function decodeHuffman(
  view: DataView,
  start: number,
  end: number,
  table: Uint16Array,
  output: Uint8Array,
): void {
  const log = highestBit(table.length);
  const bottom = start * 8;
  let at = topOf(view, start, end);
  let size = 0;
  while (size < output.length && at > bottom) {
    const cell = table[bitsAt(view, at - log, log)] ?? 0;
    output[size++] = cell;
    at -= cell >> 8;
  }
  if (at !== bottom || size < output.length) throw fault();
}
