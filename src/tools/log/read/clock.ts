import type { Context } from '~/engine/context';
import type { Fix } from '~/engine/errors';
import { meaningsOf } from '~/formats/date/abbreviations';
import { localTimeZone } from '~/formats/date/names';
import { following } from './calendar';
import type { Stamp } from './stamps';

/** No zone has changed its clocks other than on a quarter of an hour. */
const QUARTER_HOUR = 900_000;

/** What completes the times of a log. */
export interface Timing {
  /** Empty unless the user named one. */
  zone: string;
  /** The reading that a time without a year or a date follows. */
  previous: number;
  /** What to say at the first time that lacks each, unless the user gave it. */
  guesses: Partial<Record<'year' | 'date', { message: string; fixes: Fix[] }>>;
}

type OffsetAt = (wall: number) => number;

async function offsetsIn(zone: string, warn: Context['warn']): Promise<OffsetAt> {
  if (zone === '' || zone === 'UTC') return () => 0;
  const [{ Temporal }, { placeInZone }] = await Promise.all([
    import('temporal-polyfill'),
    import('~/formats/date/zone'),
  ]);
  const offsets = new Map<number, number>();
  const unclear = `Some times fall in an hour that ${zone} repeats or skips. They were read with the offset before the change.`;
  return (wall) => {
    const start = Math.floor(wall / QUARTER_HOUR) * QUARTER_HOUR;
    let offset = offsets.get(start);
    if (offset === undefined) {
      const plain = new Temporal.ZonedDateTime(BigInt(start) * 1_000_000n, 'UTC').toPlainDateTime();
      offsets.set(start, (offset = start - placeInZone(plain, zone, () => warn(unclear)).epochMilliseconds));
    }
    return offset;
  };
}

/** Turns the times of a log, in their order, into instants, and says what it had to guess. */
export class Clock {
  /** The first time that was completed, and what it became. */
  first: { stamp: Stamp; wall: number } | undefined;
  previous: number;
  readonly #told = new Set<string>();

  private constructor(
    private readonly timing: Timing,
    private readonly offsetAt: OffsetAt,
    private readonly warn: Context['warn'],
  ) {
    this.previous = timing.previous;
  }

  static async start(timing: Timing, warn: Context['warn']): Promise<Clock> {
    return new Clock(timing, await offsetsIn(timing.zone, warn), warn);
  }

  /** Milliseconds since 1970, or NaN. */
  read(stamp: Stamp | undefined): number {
    if (!stamp) return NaN;
    const wall = stamp.lacks ? this.#complete(stamp, stamp.lacks) : stamp.wall;
    if (Number.isNaN(wall)) return NaN;
    const { zone } = this.timing;
    const meanings = stamp.abbreviation ? meaningsOf(stamp.abbreviation) : undefined;
    if (meanings && meanings.length > 1) {
      if (meanings.some((meaning) => meaning.zone === zone)) return wall - this.offsetAt(wall);
      if (this.#isNew(stamp.abbreviation ?? '')) {
        const [chosen, ...others] = meanings;
        const fixes = others.map(({ zone: timeZone }) => ({ label: `Read as ${timeZone}`, config: { timeZone } }));
        const rivals = others.map((other) => `${other.offset} in ${other.zone}`).join(' or ');
        this.warn(`${stamp.abbreviation} was read as ${chosen?.offset}. It could also be ${rivals}.`, fixes);
      }
    }
    if (stamp.offset !== undefined) return wall - stamp.offset;
    if (zone === '' && this.#isNew('zone')) {
      const fixes = [...new Set([localTimeZone(), 'UTC'])].map((timeZone) => ({
        label: timeZone === 'UTC' ? 'They are UTC' : `Read as ${timeZone}`,
        config: { timeZone },
      }));
      this.warn('Times that name no zone were read as UTC. Set the time zone if they are local.', fixes);
    }
    return wall - this.offsetAt(wall);
  }

  #complete(stamp: Stamp, lacks: 'year' | 'date'): number {
    const guess = this.timing.guesses[lacks];
    if (guess && this.#isNew(lacks)) this.warn(guess.message, guess.fixes);
    const wall = following(stamp, this.previous);
    this.first ??= { stamp, wall };
    if (Number.isNaN(wall))
      this.warn('Entries of 29 February have no time, since their year has no such day. Set the year.');
    else this.previous = wall;
    return wall;
  }

  #isNew(subject: string): boolean {
    return !this.#told.has(subject) && Boolean(this.#told.add(subject));
  }
}
