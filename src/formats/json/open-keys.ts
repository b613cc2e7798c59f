import { encodeUtf8 } from '~/engine/bytes';
import { checkSize, limits } from '~/engine/limits';
import { hashOfString } from './plain-strings';
import { BACKSLASH, endOfString, stringAt, viewOf } from './tokens';

/** An entry is its key's hash, its key's offset, and the entry before it in the same bucket. */
const ENTRY = 3;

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

  /** The keys whose bytes the input has moved past. Such an entry's offset is the complement of its offset here. */
  private saved = new Uint8Array();

  constructor(public bytes: Uint8Array) {}

  /** Copies the open keys out of the input, before that moves on. */
  save(): void {
    const { bytes, entries } = this;
    const view = viewOf(bytes);
    let entry = this.top;
    while (entry > ENTRY && (entries[entry - ENTRY + 1] ?? 0) >= 0) entry -= ENTRY;
    let size = entry > ENTRY ? endOfString(this.saved, viewOf(this.saved), ~(entries[entry - ENTRY + 1] ?? 0)) : 0;

    for (; entry < this.top; entry += ENTRY) {
      const start = entries[entry + 1] ?? 0;
      const key = bytes.subarray(start, endOfString(bytes, view, start));
      if (size + key.length > this.saved.length) {
        checkSize(size + key.length, limits.wholeBytes / 2, 'The text of one object’s keys');
        const larger = new Uint8Array(2 * (size + key.length));
        larger.set(this.saved);
        this.saved = larger;
      }
      this.saved.set(key, size);
      entries[entry + 1] = ~size;
      size += key.length;
    }
  }

  /** Starts an object. The other methods take the mark that this gives. */
  open(): number {
    return this.top;
  }

  /** Adds the key whose opening quote is at `start`, and answers whether the object had it already. */
  add(mark: number, start: number, hash: number): boolean {
    if (this.top === this.entries.length) this.grow();
    const { buckets, entries, top } = this;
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

  /** Hashes a key's shortest spelling, which is how a key without escapes is written already. */
  hashOf(start: number, end: number): number {
    const key = this.bytes.subarray(start, end);
    return hashOfString(key.includes(BACKSLASH) ? encodeUtf8(JSON.stringify(stringAt(key, 0))) : key);
  }

  private areSame(one: number, other: number): boolean {
    return (one < 0 ? stringAt(this.saved, ~one) : stringAt(this.bytes, one)) === stringAt(this.bytes, other);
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
