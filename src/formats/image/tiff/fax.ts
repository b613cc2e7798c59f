import type { Bytes } from '~/engine/bytes';
import type { Size } from '../raster';
import { damagedTiff } from './directory';
import { BLACK_RUNS, type Codes, HORIZONTAL, MODES, PASS, WHITE_RUNS } from './fax-codes';

/** `mixed` is Group 3 in which each row says whether it is coded against the one above. */
export type FaxCoding = 'huffman' | 'group3' | 'mixed' | 'group4';

const LONGEST_CODE = 13;
const END_OF_LINE_ZEROS = 11;

class FaxReader {
  private position = 0;
  private readonly data: Bytes;
  private readonly width: number;

  constructor(data: Bytes, width: number) {
    this.data = data;
    this.width = width;
  }

  bit(): number {
    const byte = this.data[Math.floor(this.position / 8)];
    if (byte === undefined) throw damagedTiff();
    return (byte >> (7 - (this.position++ & 7))) & 1;
  }

  align(): void {
    this.position = Math.ceil(this.position / 8) * 8;
  }

  /** Some writers leave the mark out. */
  skipEndOfLine(): void {
    const start = this.position;
    while (this.bit() === 0);
    if (this.position - start <= END_OF_LINE_ZEROS) this.position = start;
  }

  private code(codes: Codes): number {
    for (let code = 1; code < 1 << LONGEST_CODE;) {
      code = code * 2 + this.bit();
      const value = codes.get(code);
      if (value !== undefined) return value;
    }
    throw damagedTiff();
  }

  /** Adds the end of a run that starts at `x`. */
  private run(changes: number[], x: number): number {
    const codes = changes.length % 2 === 0 ? WHITE_RUNS : BLACK_RUNS;
    for (let part = 64; part >= 64; x += part) part = this.code(codes);
    if (x > this.width) throw damagedTiff();
    changes.push(x);
    return x;
  }

  /** A row is the places where its colour changes, starting from white. */
  rowOfRuns(): number[] {
    const changes: number[] = [];
    for (let x = 0; x < this.width;) x = this.run(changes, x);
    return changes;
  }

  /** T.4, section 4.2.1.3. */
  rowAgainst(above: number[]): number[] {
    const { width } = this;
    const changes: number[] = [];
    for (let x = -1, passed = 0; x < width;) {
      while ((above[passed] ?? width) <= x) passed++;
      const opposite = passed + ((passed ^ changes.length) & 1);
      const mode = this.code(MODES);
      if (mode === PASS) x = above[opposite + 1] ?? width;
      else if (mode === HORIZONTAL) x = this.run(changes, this.run(changes, Math.max(x, 0)));
      else {
        const next = (above[opposite] ?? width) + mode;
        if (next < Math.max(x, 0) || next > width) throw damagedTiff();
        changes.push((x = next));
      }
    }
    return changes;
  }
}

/** Rows of one bit a pixel, in which a black run is ones. A row of the wrong length is an error. */
export function unpackFax(data: Bytes, { width, height }: Size, coding: FaxCoding): Bytes {
  const rowBytes = Math.ceil(width / 8);
  const output = new Uint8Array(rowBytes * height);
  const reader = new FaxReader(data, width);
  let changes: number[] = [];
  for (let row = 0; row < height; row++) {
    if (coding === 'huffman') reader.align();
    else if (coding !== 'group4') reader.skipEndOfLine();
    const isRelative = coding === 'group4' || (coding === 'mixed' && reader.bit() === 0);
    changes = isRelative ? reader.rowAgainst(changes) : reader.rowOfRuns();

    for (let index = 0; index < changes.length; index += 2) {
      for (let x = changes[index] ?? width, end = changes[index + 1] ?? width; x < end; x++) {
        const at = row * rowBytes + (x >> 3);
        output[at] = (output[at] ?? 0) | (0x80 >> (x & 7));
      }
    }
  }
  return output;
}
