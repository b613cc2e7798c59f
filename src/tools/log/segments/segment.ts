import type { Stamp } from '../read/stamps';

/**
 * A file is indexed and searched in parts of about this size, each by whichever worker is free. Chromium reads a file
 * in parts of 4 MB at half the speed.
 */
const SEGMENT_BYTES = 12_000_000;
/** The first is short, so that its lines are on screen at once. */
const FIRST_BYTES = 128_000;

/** Whole entries between two offsets of a file. */
export interface Span {
  start: number;
  end: number;
}

/** The index of a span: 17 bytes an entry, and none of its text. */
export interface Segment extends Span {
  /** Of each entry, from `start`. */
  offsets: Uint32Array;
  /** How many of the segment's lines come before each entry. */
  lines: Uint32Array;
  /** An entry without a time stands at that of the one before it. NaN where there is none in the segment. */
  times: Float64Array;
  ranks: Uint8Array;
  lineCount: number;
  earliest: number;
  latest: number;
  /** The reading that a time without a year or a date followed at its start, and follows at its end. */
  previous: { atStart: number; atEnd: number };
  /** The first such time, and what it became. */
  completed?: { stamp: Stamp; wall: number };
}

/** The spans of a file, before their ends are moved to where entries start. */
export function planSpans(size: number, { first = FIRST_BYTES, rest = SEGMENT_BYTES } = {}): Span[] {
  const spans: Span[] = [];
  for (let start = 0, end = first; start < size; start = end, end += rest)
    spans.push({ start, end: Math.min(end, size) });
  return spans;
}

/** One bit for each entry of a segment. */
export type Picks = Uint8Array;

export const noPicks = (count: number): Picks => new Uint8Array(Math.ceil(count / 8));
export const isPicked = (picks: Picks, entry: number): boolean => (((picks[entry >> 3] ?? 0) >> (entry & 7)) & 1) === 1;

export function pick(picks: Picks, entry: number): void {
  picks[entry >> 3] = (picks[entry >> 3] ?? 0) | (1 << (entry & 7));
}

/** The last place in an ascending list whose value is no greater than this one. */
export function placeOf(values: ArrayLike<number>, value: number): number {
  let [low, high] = [0, values.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((values[middle] ?? 0) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
