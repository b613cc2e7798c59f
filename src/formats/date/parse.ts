// Written by hand because Temporal reads only ISO 8601, and `Date` and the lenient libraries guess silently.
import { Temporal } from 'temporal-polyfill';
import { OperationError } from '~/engine/errors';
import { silentContext } from '~/engine/context';
import { quote } from '~/engine/wording';
import { type DateOrder, readCalendarDay } from './calendar-day';
import { type Clock, readClock } from './clock';
import { withinDateRange } from './range';
import type { Reporter } from './reporter';
import { addSpan } from './span';
import { readDistance } from './span-words';
import { respell } from './spellings';
import { guessTimestamp, readTimestamp, type TimestampUnit } from './timestamp';
import { toNanoseconds } from './unix';
import { placeInZone, resolveTimeZone } from './zone';

const MOST_DATE_LENGTH = 200;

/** The text has no known form, as opposed to a known form with a wrong value. */
export class UnknownDateError extends OperationError {}

export interface DateSettings extends Partial<Reporter> {
  /** The zone of a time that has no offset. UTC unless given. */
  inputTimeZone?: string;
  dateOrder?: DateOrder;
  /** What a number counts. */
  unit?: TimestampUnit | 'auto';
  /** The option that holds the unit, for offers to set. `unit` unless given. */
  unitOption?: string;
  /** In Unix milliseconds. The clock unless given. */
  now?: number;
  /** The option that holds the text, for errors to blame. */
  option?: string;
}

const UNIX = /^@?([+-]?\d+(?:\.\d+)?)$/;
const GROUPED_UNIX = /^\d{1,3}([,_ ]\d{3}){3,}$/;
/** ISO 8601 without separators. As Unix times these would fall in 1970 or after the year 2500. */
const COMPACT = /^((?:19|20)\d\d(?:0[1-9]|1[0-2])[0-3]\d)(\d{6})?$/;

/** git's raw form. The offset says where the author was, and does not move the time. */
const UNIX_WITH_OFFSET = /^(@?\d{9,10})( ?[+-]0\d[034][05]| [+-]1[0-4](?:00|30|45))$/;
/** .NET's JSON, whose offset is of the same kind. */
const DOT_NET = /^\\?\/?Date\((-?\d+)(?:[+-]\d{4})?\)\\?\/?$/;

/** Without anywhere to show notes, a guess is told as a warning. */
function reporterOf({ warn = silentContext.warn, note }: DateSettings): Reporter {
  return { warn, note: note ?? ((label, value) => warn(`${label} ${value}.`)) };
}

function readNumber(text: string, zone: string, settings: DateSettings): Temporal.ZonedDateTime | undefined {
  const { unit = 'auto', unitOption = 'unit', warn } = settings;
  const millis = DOT_NET.exec(text)?.[1];
  if (millis) return readTimestamp(millis, 'milliseconds', zone);

  const [, seconds = text, offset = ''] = UNIX_WITH_OFFSET.exec(text) ?? [];
  if (/[+-]1/.test(offset)) warn?.(`${offset.trim()} was read as a time zone. For a sum, put a space after the sign.`);
  const decimal = UNIX.exec(GROUPED_UNIX.test(text) ? text.replace(/\D/g, '') : seconds)?.[1];
  if (!decimal) return undefined;
  if (unit === 'auto') return guessTimestamp(decimal, zone, unitOption, reporterOf(settings));
  return readTimestamp(decimal, unit, zone, warn);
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

function read(text: string, zone: string, settings: DateSettings): Temporal.ZonedDateTime | undefined {
  const { dateOrder = 'auto', unit = 'auto', warn } = settings;
  const now = (inZone: string) =>
    Temporal.Instant.fromEpochMilliseconds(settings.now ?? Date.now()).toZonedDateTimeISO(inZone);
  if (/^(just )?now$/i.test(text)) return now(zone);

  const compact = unit === 'auto' ? COMPACT.exec(text) : null;
  if (compact) {
    warn?.(`${text} was read as year, month and day. Set the unit to read it as a Unix time.`);
    return read(`${compact[1]}T${compact[2] ?? '00'}`, zone, settings);
  }
  const counted = readNumber(text, zone, settings);
  if (counted) return counted;

  const distance = readDistance(text);
  if (distance?.isBare) warn?.(`${quote(text)} is a length of time, so it was counted from now.`);
  if (distance) return distance.spans.reduce((time, span) => addSpan(time, span, warn), now(zone));

  const clock = readClock(text, zone, reporterOf(settings));
  const ownZone = clock?.zone ? resolveTimeZone(clock.zone) : zone;
  const today = () => now(ownZone).toPlainDate();
  if (clock?.rest === '') warn?.(`The time has no date, so it was read on ${today().toString()}.`);
  const date = readCalendarDay(clock ? clock.rest || 'today' : text, { dateOrder, today, warn });
  if (!date) return undefined;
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
 * Reads a Unix time, ISO 8601, RFC 2822, an SQL or log spelling, or words, to the nanosecond. The result is in the
 * zone that the text names, or else in `inputTimeZone`. Throws an `OperationError` for anything else.
 */
export function parseDate(input: string, settings: DateSettings = {}): Temporal.ZonedDateTime {
  const zone = resolveTimeZone(settings.inputTimeZone ?? 'UTC', 'inputTimeZone', reporterOf(settings));
  try {
    const trimmed = input.trim();
    if (trimmed === '') throw new OperationError('The date is empty. Write one such as 2026-01-31, or "now".');
    if (trimmed.length > MOST_DATE_LENGTH) {
      throw new OperationError(`The text is over the limit of ${MOST_DATE_LENGTH} characters for one date.`);
    }
    const time = withinDateRange(() => read(respell(trimmed), zone, settings));
    if (time) return time;
    throw new UnknownDateError(
      `${quote(trimmed)} is not a date. Write a Unix time, ISO 8601 (2026-01-31T14:00:00Z), RFC 2822, or words such as "3 days ago".`,
    );
  } catch (error) {
    if (error instanceof OperationError && settings.option) error.option = settings.option;
    throw error;
  }
}
