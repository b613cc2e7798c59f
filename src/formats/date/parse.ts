// Written by hand because Temporal reads only ISO 8601, and `Date` and the lenient libraries guess silently.
import { Temporal } from 'temporal-polyfill';
import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { type DateOrder, readCalendarDay } from './calendar-day';
import { type Clock, readClock } from './clock';
import { guessUnixUnit, toNanoseconds, type UnixUnit } from './unix';
import { placeInZone, resolveTimeZone } from './zone';

const MOST_DATE_LENGTH = 200;

/** The text has no known form, as opposed to a known form with a wrong value. */
export class UnknownDateError extends OperationError {}

export interface DateSettings {
  /** The zone of a time that has no offset. UTC unless given. */
  inputTimeZone?: string;
  dateOrder?: DateOrder;
  /** The unit of a Unix time. */
  unit?: UnixUnit | 'auto';
  /** In Unix milliseconds. The clock unless given. */
  now?: number;
  /** The option that holds the text, for errors to blame. */
  option?: string;
  warn?: (message: string) => void;
  /** Hears of a guessed Unix unit in place of `warn`. */
  onUnitGuess?: (unit: UnixUnit) => void;
}

const UNIX = /^@?([+-]?\d+(?:\.\d+)?)$/;
const GROUPED_UNIX = /^\d{1,3}([,_ ]\d{3}){3,}$/;
/** ISO 8601 without separators. As Unix times these would fall in 1970 or after the year 2500. */
const COMPACT = /^((?:19|20)\d\d(?:0[1-9]|1[0-2])[0-3]\d)(\d{6})?$/;

/** Turns Temporal's complaint about a date outside its range into an `OperationError`. */
export function withinDateRange<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new OperationError('The date is out of range. Dates run from the year -271821 to the year 275760.');
  }
}

function readUnix(decimal: string, { unit = 'auto', warn, onUnitGuess }: DateSettings): bigint {
  if (unit !== 'auto') return toNanoseconds(decimal, unit, warn);
  const guess = guessUnixUnit(decimal);
  if (onUnitGuess) onUnitGuess(guess);
  else warn?.(`The Unix time was read as ${guess}, judging by its size.`);
  return toNanoseconds(decimal, guess, warn);
}

function wallTime(date: Temporal.PlainDate, clock: Clock, warn: DateSettings['warn']): Temporal.PlainDateTime {
  const { hour, minute, second, fraction } = clock;
  const isEndOfDay = hour === 24 && minute + second + Number(fraction) === 0;
  if (hour > 23 && !isEndOfDay) throw new OperationError(`There is no hour ${hour}. Hours run from 0 to 23.`);
  if (minute > 59) throw new OperationError(`There is no minute ${minute}. Minutes run from 0 to 59.`);
  if (second > 60) throw new OperationError(`There is no second ${second}. Seconds run from 0 to 59.`);
  if (second === 60) warn?.('Unix time has no leap seconds, so second 60 was read as 59.');

  const nanoseconds = Number(toNanoseconds(`0.${fraction}`, 'seconds', warn));
  return date.toPlainDateTime().add({ hours: hour, minutes: minute, seconds: Math.min(second, 59), nanoseconds });
}

function read(text: string, zone: string, settings: DateSettings): Temporal.ZonedDateTime {
  const { dateOrder = 'auto', unit = 'auto', warn } = settings;
  const now = (inZone: string) =>
    Temporal.Instant.fromEpochMilliseconds(settings.now ?? Date.now()).toZonedDateTimeISO(inZone);
  if (text.toLowerCase() === 'now') return now(zone);

  const compact = unit === 'auto' ? COMPACT.exec(text) : null;
  if (compact) {
    warn?.(`${text} was read as year, month and day. Set the unit to read it as a Unix time.`);
    return read(`${compact[1]}T${compact[2] ?? '00'}`, zone, settings);
  }
  const unix = UNIX.exec(GROUPED_UNIX.test(text) ? text.replace(/\D/g, '') : text)?.[1];
  if (unix) return new Temporal.ZonedDateTime(readUnix(unix, settings), zone);

  const clock = readClock(text, warn);
  const ownZone = clock?.zone ? resolveTimeZone(clock.zone) : zone;
  const today = () => now(ownZone).toPlainDate();
  if (clock?.rest === '') warn?.(`The time has no date, so it was read on ${today().toString()}.`);
  const date = readCalendarDay(clock ? clock.rest || 'today' : text, { dateOrder, today, warn });
  if (!date) {
    throw new UnknownDateError(
      `${quote(text)} is not a date. Write a Unix time, ISO 8601 (2026-01-31T14:00:00Z), RFC 2822, or "now".`,
    );
  }
  if (!clock) return date.toZonedDateTime(zone);

  const wall = wallTime(date, clock, warn);
  if (!clock.offset) return placeInZone(wall, ownZone, warn);
  const time = Temporal.Instant.from(wall.toString() + clock.offset).toZonedDateTimeISO(ownZone);
  if (clock.zone && clock.offset !== '+00:00' && time.offset !== clock.offset) {
    warn?.(`${ownZone} is at ${time.offset} then, not ${clock.offset}. The written offset was used.`);
  }
  return time;
}

/**
 * Reads a Unix time, ISO 8601, RFC 2822, an SQL or log spelling, or `now`, to the nanosecond. The result is in the
 * zone that the text names, or else in `inputTimeZone`. Throws an `OperationError` for anything else.
 */
export function parseDate(input: string, settings: DateSettings = {}): Temporal.ZonedDateTime {
  const zone = resolveTimeZone(settings.inputTimeZone ?? 'UTC', 'inputTimeZone');
  try {
    const trimmed = input.trim();
    if (trimmed === '') throw new OperationError('The date is empty. Write one such as 2026-01-31, or "now".');
    if (trimmed.length > MOST_DATE_LENGTH) {
      throw new OperationError(`The text is over the limit of ${MOST_DATE_LENGTH} characters for one date.`);
    }
    const text = trimmed
      .replace(/\s+/g, ' ')
      .replaceAll('−', '-')
      .replace(/^["'[](.*)["'\]],?$/, '$1');
    return withinDateRange(() => read(text, zone, settings));
  } catch (error) {
    if (error instanceof OperationError && settings.option) error.option = settings.option;
    throw error;
  }
}
