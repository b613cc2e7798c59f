import { type Bytes, type ByteStream, concatBytes } from '~/engine/bytes';

export interface StringSearch {
  minLength: number;
  encoding: 'ascii' | 'utf-8' | 'utf-16le' | 'utf-16be';
  offsets: 'none' | 'hex' | 'decimal';
}

const SLICE_BYTES = 1 << 18;
/** An offset of 16 digits, a space, a character and a line feed can come from two bytes. */
const MOST_GROWTH = 10;
const LINE_FEED = 0x0a;
/** The bytes end inside what may be a character. */
const UNDECIDED = -1;

const isPrintable = (byte = 0) => (byte >= 0x20 && byte < 0x7f) || byte === 0x09;

/** Well-formed (Unicode, table 3-7), and no control character. */
function measureUtf8(bytes: Bytes, at: number): number {
  const lead = bytes[at] ?? 0;
  if (lead < 0xc2 || lead > 0xf4) return Number(isPrintable(lead));
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  let lowest = lead === 0xc2 || lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (let next = 1; next < length; next++, lowest = 0x80, highest = 0xbf) {
    const byte = bytes[at + next];
    if (byte === undefined) return UNDECIDED;
    if (byte < lowest || byte > highest) return 0;
  }
  return length;
}

const measureUtf16 = (low: number) => (bytes: Bytes, at: number) => {
  if (at + 1 === bytes.length) return UNDECIDED;
  return bytes[at + 1 - low] === 0 && isPrintable(bytes[at + low]) ? 2 : 0;
};

/** The length in bytes of the printable character at a place, or 0. */
const MEASURES: Record<StringSearch['encoding'], (bytes: Bytes, at: number) => number> = {
  ascii: (bytes, at) => (isPrintable(bytes[at]) ? 1 : 0),
  'utf-8': measureUtf8,
  'utf-16le': measureUtf16(0),
  'utf-16be': measureUtf16(1),
};

class Scanner {
  /** The start of a run that is still too short, or of a character. */
  #held: Bytes = new Uint8Array();
  /** The offset of what is held. */
  #offset = 0;
  /** A string has been written in part. */
  isOpen = false;
  #out: Bytes = new Uint8Array();
  #size = 0;

  constructor(private readonly search: StringSearch) {}

  #write(bytes: Bytes, start: number, end: number): void {
    const out = this.#out;
    let size = this.#size;
    const { offsets } = this.search;
    if (!this.isOpen && offsets !== 'none') {
      const label = `${(this.#offset + start).toString(offsets === 'hex' ? 16 : 10).padStart(7)} `;
      for (let at = 0; at < label.length; at++) out[size++] = label.charCodeAt(at);
    }
    // The only zeros in a run are the high bytes of UTF-16.
    for (let at = start; at < end; at++) if (bytes[at]) out[size++] = bytes[at] ?? 0;
    this.#size = size;
  }

  scan(slice: Bytes): Bytes {
    const bytes = this.#held.length > 0 ? concatBytes([this.#held, slice]) : slice;
    if (this.#out.length < (bytes.length + 2) * MOST_GROWTH)
      this.#out = new Uint8Array((bytes.length + 2) * MOST_GROWTH);
    this.#size = 0;
    const { minLength, encoding } = this.search;
    const measure = MEASURES[encoding];
    let [start, at, count] = [0, 0, this.isOpen ? minLength : 0];

    while (at < bytes.length) {
      const length = measure(bytes, at);
      if (length === UNDECIDED) break;
      if (length > 0) {
        at += length;
        count++;
        continue;
      }
      if (count >= minLength) {
        this.#write(bytes, start, at);
        this.#out[this.#size++] = LINE_FEED;
        this.isOpen = false;
      }
      // One byte on, since UTF-16 may start at an odd offset.
      start = ++at;
      count = 0;
    }

    if (count >= minLength) {
      this.#write(bytes, start, at);
      [this.isOpen, start] = [true, at];
    }
    this.#held = new Uint8Array(bytes.subarray(start));
    this.#offset += start;
    return this.#out.slice(0, this.#size);
  }
}

/** One string to a line, as `strings --all` gives them. A string of any length is written as it is found. */
export async function* findStrings(source: ByteStream, search: StringSearch): ByteStream {
  const scanner = new Scanner(search);
  for await (const chunk of source) {
    for (let start = 0; start < chunk.length; start += SLICE_BYTES) {
      const found = scanner.scan(chunk.subarray(start, start + SLICE_BYTES));
      if (found.length > 0) yield found;
    }
  }
  if (scanner.isOpen) yield Uint8Array.of(LINE_FEED);
}
