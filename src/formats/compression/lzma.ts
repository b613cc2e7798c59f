import type { Bytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { damaged } from './faults';

// xz-decompress stops at a file's second stream, and lets only one stream run at a time. This follows the
// specification in the LZMA SDK.

const LARGEST_WINDOW = 1 << 29;
const FIRST_WINDOW = 1 << 16;
const CHUNK_BYTES = 1 << 20;

// Where each group of probabilities starts.
const IS_MATCH = 0;
const IS_REPEAT = IS_MATCH + 12 * 16;
const IS_OLDER = IS_REPEAT + 12;
const IS_OLDER_1 = IS_OLDER + 12;
const IS_OLDER_2 = IS_OLDER_1 + 12;
const IS_LONG = IS_OLDER_2 + 12;
const SLOT = IS_LONG + 12 * 16;
const NEAR = SLOT + 4 * 64;
const ALIGN = NEAR + 128;
const LENGTH = ALIGN + 16;
const REPEAT_LENGTH = LENGTH + 514;
const LITERAL = REPEAT_LENGTH + 514;

// The range coder's state. In an array they stay 32-bit integers, which fields would not.
const RANGE = 0;
const CODE = 1;

export class Lzma {
  /** The next byte of the input. It may pass the end, where zeros are read. */
  inputAt = 0;
  private input: Uint8Array = new Uint8Array();
  private readonly coder = new Int32Array(2);
  private odds = new Uint16Array();
  private contextBits = 0;
  private literalMask = 0;
  private positionMask = 0;

  private state = 0;
  /** The last four distances, each less one. */
  private readonly distances = new Uint32Array(4);
  /** What is left to copy of a match. */
  private pending = 0;

  /** A ring, which grows up to the dictionary's size as it is needed. */
  private window = new Uint8Array(FIRST_WINDOW);
  private at = 0;
  private isFull = false;

  constructor(
    private readonly name: string,
    private readonly dictionarySize: number,
  ) {}

  setProperties(byte: number): void {
    if (byte >= 9 * 5 * 5) throw damaged(this.name, 'its settings are out of range');
    const literalBits = Math.floor(byte / 9) % 5;
    this.contextBits = byte % 9;
    this.literalMask = (1 << literalBits) - 1;
    this.positionMask = (1 << Math.floor(byte / 45)) - 1;
    this.odds = new Uint16Array(LITERAL + (0x300 << (this.contextBits + literalBits)));
  }

  resetState(): void {
    this.odds.fill(1024);
    this.distances.fill(0);
    this.state = 0;
  }

  resetDictionary(): void {
    this.at = 0;
    this.isFull = false;
  }

  setInput(input: Uint8Array): void {
    this.input = input;
    this.inputAt = 0;
  }

  /** Reads the five bytes that a run of coded data starts with. */
  startCoder(): void {
    if (this.nextByte() !== 0) throw damaged(this.name, 'a block cannot be decoded');
    this.coder[RANGE] = -1;
    this.coder[CODE] = (this.nextByte() << 24) | (this.nextByte() << 16) | (this.nextByte() << 8) | this.nextByte();
  }

  /** The data ended where a writer would have ended it. */
  get isSettled(): boolean {
    return this.pending === 0 && this.coder[CODE] === 0 && this.inputAt === this.input.length;
  }

  /** Adds bytes that were stored as they are. */
  store(bytes: Uint8Array): void {
    for (let done = 0; done < bytes.length;) {
      const part = bytes.subarray(done, done + this.makeRoom());
      this.window.set(part, this.at);
      this.at += part.length;
      done += part.length;
    }
  }

  /** Gives up to `most` bytes. No symbol is started once the input has been read past `inputEnd`. */
  decode(most: number, inputEnd: number): Bytes {
    const room = this.makeRoom();
    const start = this.at;
    const end = start + Math.min(most, room, CHUNK_BYTES);
    while (this.at < end && this.inputAt <= inputEnd) {
      const position = this.at & this.positionMask;
      if (this.pending > 0) this.copy(end);
      else if (this.bit(IS_MATCH + this.state * 16 + position) === 0) this.literal();
      else this.pending = this.bit(IS_REPEAT + this.state) === 0 ? this.match(position) : this.repeat(position);
    }
    return this.window.slice(start, this.at);
  }

  private makeRoom(): number {
    const { window } = this;
    if (this.at === window.length && window.length >= this.dictionarySize) {
      this.at = 0;
      this.isFull = true;
    } else if (this.at === window.length) {
      if (window.length >= LARGEST_WINDOW) {
        throw new OperationError(`This ${this.name} data needs a dictionary of over 512 MiB, which is the limit.`);
      }
      this.window = new Uint8Array(
        Math.min(window.length * 4, LARGEST_WINDOW, Math.ceil(this.dictionarySize / 16) * 16),
      );
      this.window.set(window);
    }
    return this.window.length - this.at;
  }

  private nextByte(): number {
    return this.input[this.inputAt++] ?? 0;
  }

  private bit(index: number): number {
    const { coder, odds } = this;
    const chance = odds[index] ?? 0;
    let range = coder[RANGE] ?? 0;
    let code = coder[CODE] ?? 0;
    const bound = Math.imul(range >>> 11, chance);
    let bit = 0;
    if (code >>> 0 < bound >>> 0) {
      range = bound;
      odds[index] = chance + ((2048 - chance) >> 5);
    } else {
      range = (range - bound) | 0;
      code = (code - bound) | 0;
      odds[index] = chance - (chance >> 5);
      bit = 1;
    }
    if (range >>> 24 === 0) {
      range <<= 8;
      code = (code << 8) | this.nextByte();
    }
    coder[RANGE] = range;
    coder[CODE] = code;
    return bit;
  }

  /** Bits that are as likely to be one as zero. */
  private plainBits(count: number): number {
    let range = this.coder[RANGE] ?? 0;
    let code = this.coder[CODE] ?? 0;
    let value = 0;
    for (let left = count; left > 0; left--) {
      range >>>= 1;
      const isZero = (code - range) >> 31;
      code = (code - (range & ~isZero)) | 0;
      value = (value << 1) + isZero + 1;
      if (range >>> 24 === 0) {
        range <<= 8;
        code = (code << 8) | this.nextByte();
      }
    }
    this.coder[RANGE] = range;
    this.coder[CODE] = code;
    return value;
  }

  private tree(base: number, bits: number): number {
    let node = 1;
    while (node >> bits === 0) node = (node << 1) | this.bit(base + node);
    return node - (1 << bits);
  }

  private reversedTree(base: number, bits: number): number {
    let value = 0;
    for (let node = 1, place = 0; place < bits; place++) {
      const bit = this.bit(base + node);
      node = (node << 1) | bit;
      value |= bit << place;
    }
    return value;
  }

  /** Where the byte at the latest distance is. */
  private source(): number {
    const from = this.at - (this.distances[0] ?? 0) - 1;
    if (from >= 0) return from;
    if (!this.isFull || from < -this.window.length) throw damaged(this.name, 'a block cannot be decoded');
    return from + this.window.length;
  }

  private literal(): void {
    const { window, at, state, contextBits } = this;
    const previous = (at > 0 ? window[at - 1] : this.isFull ? window.at(-1) : 0) ?? 0;
    const base = LITERAL + 0x300 * (((at & this.literalMask) << contextBits) + (previous >> (8 - contextBits)));
    let node = 1;
    if (state >= 7) {
      for (let guide = window[this.source()] ?? 0; node < 0x100; guide <<= 1) {
        const expected = (guide >> 7) & 1;
        const bit = this.bit(base + ((1 + expected) << 8) + node);
        node = (node << 1) | bit;
        if (bit !== expected) break;
      }
    }
    while (node < 0x100) node = (node << 1) | this.bit(base + node);
    window[this.at++] = node;
    this.state = state < 4 ? 0 : state < 10 ? state - 3 : state - 6;
  }

  private length(base: number, position: number): number {
    if (this.bit(base) === 0) return 2 + this.tree(base + 2 + position * 8, 3);
    return this.bit(base + 1) === 0 ? 10 + this.tree(base + 130 + position * 8, 3) : 18 + this.tree(base + 258, 8);
  }

  /** Makes a distance the latest. The one at `place` is dropped. */
  private promote(distance: number, place: number): void {
    const { distances } = this;
    for (let index = place; index > 0; index--) distances[index] = distances[index - 1] ?? 0;
    distances[0] = distance;
  }

  private match(position: number): number {
    this.state = this.state < 7 ? 7 : 10;
    const length = this.length(LENGTH, position);
    const slot = this.tree(SLOT + Math.min(length - 2, 3) * 64, 6);
    const bits = (slot >> 1) - 1;
    let distance = slot < 4 ? slot : (2 | (slot & 1)) << bits;
    if (slot >= 14) distance |= (this.plainBits(bits - 4) << 4) | this.reversedTree(ALIGN, 4);
    else if (slot >= 4) distance += this.reversedTree(NEAR + distance - slot, bits);
    this.promote(distance, 3);
    return length;
  }

  private repeat(position: number): number {
    const { state } = this;
    if (this.bit(IS_OLDER + state) === 1) {
      const place = this.bit(IS_OLDER_1 + state) === 0 ? 1 : 2 + this.bit(IS_OLDER_2 + state);
      this.promote(this.distances[place] ?? 0, place);
    } else if (this.bit(IS_LONG + state * 16 + position) === 0) {
      this.state = state < 7 ? 9 : 11;
      return 1;
    }
    this.state = state < 7 ? 8 : 11;
    return this.length(REPEAT_LENGTH, position);
  }

  private copy(end: number): void {
    const { window } = this;
    let { at } = this;
    let from = this.source();
    const count = Math.min(this.pending, end - at, window.length - from);
    this.pending -= count;
    this.at += count;
    if (count > 32 && from + count <= at) window.copyWithin(at, from, from + count);
    else for (const stop = at + count; at < stop;) window[at++] = window[from++] ?? 0;
  }
}
