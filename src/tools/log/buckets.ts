import { DAY } from './read/calendar';
import { LEVELS } from './read/levels';

const [SECOND, MINUTE, HOUR] = [1000, 60_000, 3_600_000];

/** Each divides the next, so that narrow buckets merge into wide ones exactly. After these they double. */
const WIDTHS = [
  ...[1, 5, 10, 50, 100, 500],
  ...[1, 5, 10, 30].map((count) => count * SECOND),
  ...[1, 5, 10, 30].map((count) => count * MINUTE),
  ...[1, 3, 6, 12].map((count) => count * HOUR),
];

/** The narrowest bucket of which no more than `most` cover both times. */
export function widthFor(first: number, last: number, most: number): number {
  const fits = (width: number) => Math.floor(last / width) - Math.floor(first / width) < most;
  let width = WIDTHS.find(fits) ?? DAY;
  while (!fits(width)) width *= 2;
  return width;
}

/** By a bucket's number, counted from 1970, how many entries it has of each level. */
export type Buckets = Map<number, number[]>;

export const noCounts = (): number[] => LEVELS.map(() => 0);

export function addCounts(total: number[], counts: readonly number[]): void {
  counts.forEach((count, rank) => (total[rank] = (total[rank] ?? 0) + count));
}

export function countsAt(buckets: Buckets, bucket: number): number[] {
  let counts = buckets.get(bucket);
  if (!counts) buckets.set(bucket, (counts = noCounts()));
  return counts;
}
