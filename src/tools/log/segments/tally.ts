// Filters by level and time, and the timeline. They read only the index, so the page does them a segment at a time.
import { addCounts, type Buckets, countsAt, noCounts } from '../buckets';
import { isPicked, noPicks, pick, type Picks, type Segment } from './segment';

/** From the first time, up to but not including the second. */
export type Range = readonly [from: number, to: number];

export interface Tally {
  /** Of each level, the entries that are hits and in the range. */
  counts: number[];
  buckets: Buckets;
}

export function tallySegment(
  segment: Segment,
  hits: Picks | undefined,
  range: Range | undefined,
  width: number,
): Tally {
  const { times, ranks, earliest, latest } = segment;
  const counts = noCounts();
  const buckets: Buckets = new Map();
  const [from, to] = range ?? [-Infinity, Infinity];
  if (range && (latest < from || earliest >= to)) return { counts, buckets };

  let [start, current] = [NaN, counts];
  for (let entry = 0; entry < ranks.length; entry++) {
    if (hits && !isPicked(hits, entry)) continue;
    const time = times[entry] ?? NaN;
    const rank = ranks[entry] ?? 0;
    if (time >= from && time < to) {
      if (!(time >= start && time < start + width)) {
        start = Math.floor(time / width) * width;
        current = countsAt(buckets, start / width);
      }
      current[rank] = (current[rank] ?? 0) + 1;
    } else if (!range) counts[rank] = (counts[rank] ?? 0) + 1;
  }
  for (const bucket of buckets.values()) addCounts(counts, bucket);
  return { counts, buckets };
}

export interface Narrowing {
  range?: Range;
  /** A bit for the rank of each level that is hidden. */
  hidden: number;
}

export const isHidden = (hidden: number, rank: number): boolean => ((hidden >> rank) & 1) === 1;

export function countShown(counts: readonly number[], hidden: number): number {
  return counts.reduce((total, count, rank) => total + (isHidden(hidden, rank) ? 0 : count), 0);
}

/** The entries of a segment that are shown, in their order. */
export function listShown(
  { times, ranks }: Segment,
  hits: Picks | undefined,
  { range, hidden }: Narrowing,
): Uint32Array {
  const shown = new Uint32Array(ranks.length);
  let count = 0;
  for (let entry = 0; entry < ranks.length; entry++) {
    if ((hits && !isPicked(hits, entry)) || isHidden(hidden, ranks[entry] ?? 0)) continue;
    const time = times[entry] ?? NaN;
    if (!range || (time >= range[0] && time < range[1])) shown[count++] = entry;
  }
  return shown.slice(0, count);
}

export function toPicks(entries: Uint32Array, count: number): Picks {
  const picks = noPicks(count);
  for (const entry of entries) pick(picks, entry);
  return picks;
}
