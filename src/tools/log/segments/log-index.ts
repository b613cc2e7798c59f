import type { OpenLog } from './open';
import { placeOf, type Segment, type Span } from './segment';

/** What the index knows of one entry. */
export interface Located extends Span {
  /** From 1. */
  line: number;
  time: number;
  rank: number;
}

/** The segments of a log that have been read so far. An entry's id is its place among all entries. */
export class LogIndex {
  readonly segments: Segment[] = [];
  /** Of each segment. */
  readonly firstIds: number[] = [];
  readonly firstLines: number[] = [];
  count = 0;
  lineCount = 0;
  earliest = Infinity;
  latest = -Infinity;
  #isEnded = false;
  readonly #waiting: (() => void)[] = [];

  constructor(readonly log: OpenLog) {}

  add(segment: Segment): void {
    if (segment.offsets.length === 0) return;
    this.segments.push(segment);
    this.firstIds.push(this.count);
    this.firstLines.push(this.lineCount + 1);
    this.count += segment.offsets.length;
    this.lineCount += segment.lineCount;
    this.earliest = Math.min(this.earliest, segment.earliest);
    this.latest = Math.max(this.latest, segment.latest);
    this.#wake();
  }

  /** No more will be added, whether or not all was read. */
  end(): void {
    this.#isEnded = true;
    this.#wake();
  }

  /** Each segment, also those that are still to come. */
  async *follow(): AsyncIterable<Segment> {
    for (let next = 0; next < this.segments.length || !this.#isEnded;) {
      const segment = this.segments[next];
      if (segment) {
        next++;
        yield segment;
      } else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    }
  }

  locate(id: number): Located | undefined {
    const place = placeOf(this.firstIds, id);
    const [segment, entry] = [this.segments[place], id - (this.firstIds[place] ?? 0)];
    const offset = segment?.offsets[entry];
    if (!segment || offset === undefined) return undefined;
    return {
      start: segment.start + offset,
      end: segment.start + (segment.offsets[entry + 1] ?? segment.end - segment.start),
      line: (this.firstLines[place] ?? 1) + (segment.lines[entry] ?? 0),
      time: segment.times[entry] ?? NaN,
      rank: segment.ranks[entry] ?? 0,
    };
  }

  #wake(): void {
    for (const resolve of this.#waiting.splice(0)) resolve();
  }
}
