import type { LogIndex } from './log-index';
import { type Picks, placeOf } from './segment';
import type { Part } from './shown';
import { listShown, type Narrowing, toPicks } from './tally';

const MOST_LISTS = 128;

/** The entries that pass the filters, numbered from 0. Only a count is held for each segment that is not in view. */
export class Selection {
  readonly count: number;
  readonly #starts: number[] = [];
  readonly #lists = new Map<number, Uint32Array>();

  constructor(
    readonly index: LogIndex,
    /** How many pass in each segment. */
    private readonly counts: readonly number[],
    private readonly hits?: readonly Picks[],
    private readonly narrowing: Narrowing = { hidden: 0 },
  ) {
    let count = 0;
    for (const each of counts) this.#starts.push((count += each) - each);
    this.count = count;
  }

  static all(index: LogIndex): Selection {
    return new Selection(
      index,
      index.segments.map(({ offsets }) => offsets.length),
    );
  }

  idAt(position: number): number | undefined {
    if (position < 0 || position >= this.count) return undefined;
    const place = placeOf(this.#starts, position);
    const within = position - (this.#starts[place] ?? 0);
    return (this.index.firstIds[place] ?? 0) + (this.#listOf(place)?.[within] ?? within);
  }

  positionOf(id: number): number | undefined {
    const place = placeOf(this.index.firstIds, id);
    if (!this.counts[place]) return undefined;
    const [list, entry] = [this.#listOf(place), id - (this.index.firstIds[place] ?? 0)];
    const position = (this.#starts[place] ?? 0) + (list ? placeOf(list, entry) : entry);
    return this.idAt(position) === id ? position : undefined;
  }

  /** The segments that have any, for a worker to read. */
  *parts(): Iterable<Part> {
    for (const [place, { start, end, previous, offsets }] of this.index.segments.entries()) {
      if (!this.counts[place]) continue;
      const list = this.#listOf(place);
      const firstLine = this.index.firstLines[place] ?? 1;
      yield { start, end, previous: previous.atStart, firstLine, picks: list && toPicks(list, offsets.length) };
    }
  }

  /** Nothing where all of the segment passes. */
  #listOf(place: number): Uint32Array | undefined {
    const segment = this.index.segments[place];
    if (!segment || this.counts[place] === segment.offsets.length) return undefined;
    if (this.#lists.size > MOST_LISTS) this.#lists.clear();
    const list = this.#lists.get(place) ?? listShown(segment, this.hits?.[place], this.narrowing);
    this.#lists.set(place, list);
    return list;
  }
}
