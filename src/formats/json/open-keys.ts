import { encodeUtf8 } from '~/engine/bytes';
import { stringAt, viewOf } from './tokens';

/** An entry is its key's hash, its key's offset, and the entry before it in the same bucket. */
const ENTRY = 3;
/** 2^32 divided by the golden ratio, which spreads a word's bits well. */
const MULTIPLIER = 0x9e3779b1 | 0;

/**
 * The keys of the objects that are open, for finding duplicates without making a string of each key.
 * One chained hash table serves them all. Objects close in the reverse order of opening, so an object's
 * entries are the newest: a search stops at the first older one, and closing pops them.
 */
export class OpenKeys {
  private buckets = new Int32Array(256);
  private entries = new Int32Array(this.buckets.length * ENTRY);
  /** Where the next entry goes. Entry 0 stands for none. */
  private top = ENTRY;
  /** Random, so that no file can be made to put all its keys in one bucket. */
  private readonly seed = (Math.random() * 2 ** 32) | 0;

  private readonly view: DataView;

  constructor(private readonly bytes: Uint8Array) {
    this.view = viewOf(bytes);
  }

  /** Starts an object. The other methods take the mark that this gives. */
  open(): number {
    return this.top;
  }

  /** Adds the string from `start` to `end`, quotes included, and answers whether the object had it already. */
  add(mark: number, start: number, end: number): boolean {
    if (this.top === this.entries.length) this.grow();
    const { buckets, entries, top } = this;
    const hash = this.hashOf(this.view, start, end);
    const bucket = hash & (buckets.length - 1);
    const newest = buckets[bucket] ?? 0;
    for (let entry = newest; entry >= mark; entry = entries[entry + 2] ?? 0) {
      if (entries[entry] === hash && this.areSame(entries[entry + 1] ?? 0, start)) return true;
    }
    entries[top] = hash;
    entries[top + 1] = start;
    entries[top + 2] = newest;
    buckets[bucket] = top;
    this.top = top + ENTRY;
    return false;
  }

  close(mark: number): void {
    const { buckets, entries } = this;
    for (let entry = this.top - ENTRY; entry >= mark; entry -= ENTRY) {
      buckets[(entries[entry] ?? 0) & (buckets.length - 1)] = entries[entry + 2] ?? 0;
    }
    this.top = mark;
  }

  /** Four bytes at a time. The last word overlaps the one before it, so that no byte after the key is read. */
  private hashOf(view: DataView, start: number, end: number, isShortest = false): number {
    // Only the empty key and keys of one byte are shorter than a word, and neither can hold an escape.
    if (end - start < 4) return view.getUint8(start + 1) ^ this.seed;

    let hash = this.seed ^ (end - start);
    let backslashes = 0;
    for (let index = start; index < end; index += 4) {
      const word = view.getInt32(Math.min(index, end - 4), true);
      backslashes |= ((word ^ 0x5c5c5c5c) - 0x01010101) & ~word;
      hash = Math.imul(hash ^ word, MULTIPLIER);
      hash ^= hash >>> 15;
    }
    return isShortest || (backslashes & 0x80808080) === 0 ? hash : this.hashOfEscaped(start);
  }

  /** Hashes the key's shortest spelling, which is how a key without escapes is written already. */
  private hashOfEscaped(start: number): number {
    const shortest = encodeUtf8(JSON.stringify(stringAt(this.bytes, start)));
    return this.hashOf(viewOf(shortest), 0, shortest.length, true);
  }

  private areSame(one: number, other: number): boolean {
    return stringAt(this.bytes, one) === stringAt(this.bytes, other);
  }

  private grow(): void {
    const buckets = new Int32Array(this.buckets.length * 2);
    const entries = new Int32Array(buckets.length * ENTRY);
    entries.set(this.entries);
    for (let entry = ENTRY; entry < this.top; entry += ENTRY) {
      const bucket = (entries[entry] ?? 0) & (buckets.length - 1);
      entries[entry + 2] = buckets[bucket] ?? 0;
      buckets[bucket] = entry;
    }
    this.buckets = buckets;
    this.entries = entries;
  }
}
