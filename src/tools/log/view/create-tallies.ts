import { type Accessor, createComputed, createMemo, createSignal, onCleanup } from 'solid-js';
import { addCounts, type Buckets, countsAt, noCounts, widthFor } from '../buckets';
import type { LogIndex } from '../segments/log-index';
import type { Picks } from '../segments/segment';
import { type Range, type Tally, tallySegment } from '../segments/tally';

const MOST_BARS = 150;
/** Counting stops for the page's other work after this long. */
const SLICE_MS = 15;

export interface Basis {
  index: LogIndex;
  hits: readonly Picks[] | undefined;
  range: Range | undefined;
}

export interface Tallies extends Tally {
  basis: Basis;
  /** The counts of each segment so far. */
  bySegment: number[][];
  width: number;
  /** The timeline's first and last time. Absent where no entry has one. */
  extent: Range | undefined;
  isBehind: boolean;
}

/** Counts by level and time, which follow an index or a search as it grows. `track` hears of that. */
export function createTallies(basis: Accessor<Basis | undefined>, track: () => void): Accessor<Tallies | undefined> {
  const [tallies, setTallies] = createSignal<Tallies>();
  const work = createMemo(() => {
    const known = basis();
    return known && { basis: known, done: new Array<Tally & { width: number }>() };
  });
  let timer: ReturnType<typeof setTimeout> | undefined;
  onCleanup(() => clearTimeout(timer));

  function advance(current: ReturnType<typeof work>) {
    clearTimeout(timer);
    if (!current) return setTallies(undefined);
    const { index, hits, range } = current.basis;
    const { done } = current;
    const [first, last] = range ? [range[0], range[1] - 1] : [index.earliest, index.latest];
    const width = first <= last ? widthFor(first, last, MOST_BARS) : 1;

    const due = index.segments.slice(done.length, hits?.length);
    const deadline = performance.now() + SLICE_MS;
    const isBehind = due.some((segment) => {
      if (performance.now() > deadline) return true;
      done.push({ ...tallySegment(segment, hits?.[done.length], range, width), width });
      return false;
    });
    if (isBehind) timer = setTimeout(() => advance(current));

    // Buckets only widen as a log is read, and the earlier ones merge into them exactly.
    const counts = noCounts();
    const buckets: Buckets = new Map();
    for (const tally of done) {
      addCounts(counts, tally.counts);
      for (const [bucket, own] of tally.buckets)
        addCounts(countsAt(buckets, Math.floor((bucket * tally.width) / width)), own);
    }
    const bySegment = done.map((tally) => tally.counts);
    setTallies({
      basis: current.basis,
      counts,
      buckets,
      bySegment,
      width,
      extent: first <= last ? [first, last] : undefined,
      isBehind,
    });
  }

  createComputed(() => {
    track();
    advance(work());
  });
  return tallies;
}
