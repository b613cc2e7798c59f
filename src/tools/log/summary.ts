import type { Context } from '~/engine/context';
import type { TextSource } from '~/engine/text-source';
import { addCounts, type Buckets, countsAt, noCounts, widthFor } from './buckets';
import { INEXACT_WARNING, Kinds } from './messages';
import type { ReadingOptions } from './options';
import type { Layout } from './read/head';
import { LEVELS, rankOf } from './read/levels';
import { isoTime } from './read/record';
import { readLog } from './read/stream';

const MOST_BUCKETS = 60;

/** Buckets that widen as the times spread. */
class Timeline {
  first = Infinity;
  last = -Infinity;
  width = 1;
  buckets: Buckets = new Map();

  add(time: number, rank: number): void {
    if (time < this.first || time > this.last) {
      [this.first, this.last] = [Math.min(this.first, time), Math.max(this.last, time)];
      const span = Math.floor(this.last / this.width) - Math.floor(this.first / this.width);
      if (span >= MOST_BUCKETS) this.#widen(widthFor(this.first, this.last, MOST_BUCKETS));
    }
    const counts = countsAt(this.buckets, Math.floor(time / this.width));
    counts[rank] = (counts[rank] ?? 0) + 1;
  }

  #widen(width: number): void {
    const wider: Buckets = new Map();
    for (const [bucket, counts] of this.buckets)
      addCounts(countsAt(wider, Math.floor((bucket * this.width) / width)), counts);
    [this.width, this.buckets] = [width, wider];
  }
}

const byLevel = (counts: readonly number[]) =>
  Object.fromEntries(LEVELS.flatMap((level, rank) => (counts[rank] ? [[level, counts[rank]] as const] : [])).reverse());

export async function summarizeLog(
  input: TextSource,
  options: ReadingOptions & { top: number },
  context: Context,
): Promise<string> {
  const [timeline, kinds, levels] = [new Timeline(), new Kinds(), noCounts()];
  let [entries, lines, withoutTime] = [0, 0, 0];
  let layout: Layout | undefined;
  for await (const batch of readLog(input, options, context)) {
    ({ layout } = batch);
    for (const { entry, time } of batch.entries) {
      const rank = rankOf(entry.head?.level);
      levels[rank] = (levels[rank] ?? 0) + 1;
      if (Number.isNaN(time)) withoutTime++;
      else timeline.add(time, rank);
      if (options.top > 0) kinds.addEntry(entry, lines + 1);
      entries++;
      lines += entry.lineCount;
    }
  }
  if (!kinds.isExact) context.warn(INEXACT_WARNING);

  const hasTimes = entries > withoutTime;
  const summary = {
    format: layout?.format,
    wrapper: layout?.wrapper,
    entries,
    lines,
    withoutTime,
    first: hasTimes ? isoTime(timeline.first) : null,
    last: hasTimes ? isoTime(timeline.last) : null,
    levels: byLevel(levels),
    messages: kinds.commonest(options.top).map(({ shape, count, rank, line }) => ({
      message: shape,
      count,
      level: LEVELS[rank],
      firstLine: line,
    })),
    bucketSeconds: hasTimes ? timeline.width / 1000 : null,
    timeline: [...timeline.buckets]
      .sort(([a], [b]) => a - b)
      .map(([bucket, counts]) => ({ time: isoTime(bucket * timeline.width), ...byLevel(counts) })),
  };
  return JSON.stringify(summary, null, 2);
}
