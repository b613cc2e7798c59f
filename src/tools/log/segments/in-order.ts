import { following } from '../read/calendar';
import type { Segment, Span } from './segment';

/** Works on several items at once, and hands over their results in order. */
export async function inOrder<Item, Result>(
  items: Iterable<Item> | AsyncIterable<Item>,
  atOnce: number,
  work: (item: Item) => Promise<Result>,
  take: (result: Result, item: Item) => void | Promise<void>,
): Promise<void> {
  const taken: Promise<void>[] = [];
  for await (const item of items) {
    const [result, before] = [work(item), taken.at(-1)];
    const done = Promise.all([result, before]).then(([value]) => take(value, item));
    // A failure is thrown below, by whichever is awaited first.
    done.catch(() => undefined);
    taken.push(done);
    await taken.at(-atOnce);
  }
  await taken.at(-1);
}

/**
 * Indexes spans side by side. What one takes from those before it, the year or date of its first time, is assumed to
 * be the latest that is known, and the span is indexed again in the rare case that this was wrong.
 */
export function indexInOrder(
  spans: readonly Span[],
  { previous, atOnce }: { previous: number; atOnce: number },
  index: (span: Span, previous: number) => Promise<Segment>,
  take: (segment: Segment) => void,
): Promise<void> {
  let lastTime = NaN;
  return inOrder(
    spans,
    atOnce,
    (span) => index(span, previous),
    async (assumed, span) => {
      const { completed } = assumed;
      const isRight = !completed || following(completed.stamp, previous) === completed.wall;
      const segment = isRight ? assumed : await index(span, previous);
      if (segment.completed) previous = segment.previous.atEnd;

      const { times } = segment;
      if (Number.isNaN(times[0]) && !Number.isNaN(lastTime)) {
        for (let entry = 0; Number.isNaN(times[entry]); entry++) times[entry] = lastTime;
        segment.earliest = Math.min(segment.earliest, lastTime);
        segment.latest = Math.max(segment.latest, lastTime);
      }
      lastTime = times.at(-1) ?? lastTime;
      take(segment);
    },
  );
}
