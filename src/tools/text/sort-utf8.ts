// UTF-8 bytes sort in code point order, which JavaScript's strings do not beyond the BMP. A radix sort of their
// offsets is also several times as quick as `Array.sort`, and makes no string for each line.
import type { Bytes } from '~/engine/bytes';
import { MIXED_ENDINGS, type Warn } from './reorder';

const LF = 0x0a;
const CR = 0x0d;
const SMALL_GROUP = 24;

interface LineTable {
  bytes: Bytes;
  starts: Int32Array;
  ends: Int32Array;
  /** The first line ending. */
  ending: Bytes;
  isMixed: boolean;
}

function grown(array: Int32Array): Int32Array {
  const larger = new Int32Array(array.length * 2);
  larger.set(array);
  return larger;
}

function findLines(bytes: Bytes): LineTable {
  let starts: Int32Array = new Int32Array(1024);
  let ends: Int32Array = new Int32Array(1024);
  let ending: Bytes | undefined;
  let isMixed = false;
  let count = 0;

  for (let start = 0; start < bytes.length; count++) {
    let end = start;
    while (end < bytes.length && bytes[end] !== LF && bytes[end] !== CR) end++;
    if (count === starts.length) [starts, ends] = [grown(starts), grown(ends)];
    starts[count] = start;
    ends[count] = end;

    start = end + (bytes[end] === CR && bytes[end + 1] === LF ? 2 : 1);
    if (end === bytes.length) continue;
    ending ??= bytes.subarray(end, start);
    isMixed ||= ending.length !== start - end || ending[0] !== bytes[end];
  }
  return { bytes, starts: starts.subarray(0, count), ends, ending: ending ?? Uint8Array.of(LF), isMixed };
}

/** Compares two lines that agree in their first `depth` bytes. */
function compareLines({ bytes, starts, ends }: LineTable, a: number, b: number, depth: number): number {
  let left = (starts[a] ?? 0) + depth;
  let right = (starts[b] ?? 0) + depth;
  const leftEnd = ends[a] ?? 0;
  const rightEnd = ends[b] ?? 0;
  for (; left < leftEnd && right < rightEnd; left++, right++) {
    if (bytes[left] !== bytes[right]) return (bytes[left] ?? 0) - (bytes[right] ?? 0);
  }
  return leftEnd - left - (rightEnd - right);
}

function insertionSort(table: LineTable, order: Int32Array, from: number, to: number, depth: number): void {
  for (let next = from + 1; next < to; next++) {
    const line = order[next] ?? 0;
    let place = next;
    for (; place > from && compareLines(table, order[place - 1] ?? 0, line, depth) > 0; place--) {
      order[place] = order[place - 1] ?? 0;
    }
    order[place] = line;
  }
}

/** How many bytes all the lines of a group start with, given that they share `depth`. */
function sharedDepth({ bytes, starts, ends }: LineTable, group: Int32Array, depth: number): number {
  const first = starts[group[0] ?? 0] ?? 0;
  let shared = (ends[group[0] ?? 0] ?? 0) - first;
  for (let index = group.length - 1; index > 0 && shared > depth; index--) {
    const line = group[index] ?? 0;
    const start = starts[line] ?? 0;
    const most = Math.min(shared, (ends[line] ?? 0) - start);
    for (shared = depth; shared < most && bytes[start + shared] === bytes[first + shared];) shared++;
  }
  return shared;
}

function radixSort(table: LineTable): Int32Array {
  const { bytes, starts, ends } = table;
  const order = starts.map((_, line) => line);
  const spare = new Int32Array(order.length);
  // Bucket 0 holds the lines that have ended, and bucket n + 1 those whose next byte is n.
  const buckets = new Uint16Array(order.length);
  const places = new Int32Array(257);
  const pending = order.length > 1 ? [{ from: 0, to: order.length, depth: 0 }] : [];

  for (let group = pending.pop(); group; group = pending.pop()) {
    const { from, to } = group;
    const depth = sharedDepth(table, order.subarray(from, to), group.depth);
    places.fill(0);
    for (let index = from; index < to; index++) {
      const line = order[index] ?? 0;
      const at = (starts[line] ?? 0) + depth;
      const bucket = at < (ends[line] ?? 0) ? (bytes[at] ?? 0) + 1 : 0;
      buckets[index] = bucket;
      spare[index] = line;
      places[bucket] = (places[bucket] ?? 0) + 1;
    }
    for (let bucket = 0, place = from; bucket < places.length; bucket++) {
      const size = places[bucket] ?? 0;
      places[bucket] = place;
      place += size;
    }
    for (let index = from; index < to; index++) {
      const bucket = buckets[index] ?? 0;
      const place = places[bucket] ?? 0;
      order[place] = spare[index] ?? 0;
      places[bucket] = place + 1;
    }
    for (let bucket = 1; bucket < places.length; bucket++) {
      const start = places[bucket - 1] ?? 0;
      const end = places[bucket] ?? 0;
      if (end - start > SMALL_GROUP) pending.push({ from: start, to: end, depth: depth + 1 });
      else if (end - start > 1) insertionSort(table, order, start, end, depth + 1);
    }
  }
  return order;
}

export function sortUtf8Lines(bytes: Bytes, options: { unique: boolean; descending: boolean }, warn: Warn): Bytes {
  const table = findLines(bytes);
  const { starts, ends, ending } = table;
  if (table.isMixed) warn(MIXED_ENDINGS);
  const order = radixSort(table);
  if (options.descending) order.reverse();

  const sorted = new Uint8Array(bytes.length + (table.isMixed ? order.length : 0) + ending.length);
  let size = 0;
  for (let index = 0; index < order.length; index++) {
    const line = order[index] ?? 0;
    if (options.unique && index > 0 && compareLines(table, order[index - 1] ?? 0, line, 0) === 0) continue;
    for (let at = starts[line] ?? 0, end = ends[line] ?? 0; at < end; at++) sorted[size++] = bytes[at] ?? 0;
    for (let at = 0; at < ending.length; at++) sorted[size++] = ending[at] ?? LF;
  }
  const hasFinalNewline = bytes.at(-1) === LF || bytes.at(-1) === CR;
  return sorted.subarray(0, hasFinalNewline ? size : Math.max(0, size - ending.length));
}
