import type { Temporal } from 'temporal-polyfill';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { mapLines } from '~/engine/lines';
import { formatCount } from '~/engine/wording';
import { WEEKDAYS } from '~/formats/date/names';
import type { DateSettings } from '~/formats/date/parse';
import { fromNanoseconds } from '~/formats/date/unix';
import { resolveTimeZone } from '~/formats/date/zone';
import { evaluateDate } from './expression';
import { formatDate, formatIso } from './pattern';
import { addSpan, countBetween, spanOf } from './span';
import type { SpanUnit } from './span-units';

type Time = Temporal.ZonedDateTime;
type Zoned = DateSettings & { timeZone: string };

const MOST_DATES = 20_000;
const MOST_BYTES = 5_000_000;
const MOST_WARNINGS = 20;

/** Converts one date, or a column of them line by line, leaving blank lines in place. */
function mapDates(text: string, given: DateSettings, convert: (time: Time, settings: DateSettings) => string): string {
  checkSize(text.length, MOST_BYTES);
  const count = text.match(/\S.*/g)?.length ?? 0;
  if (count > MOST_DATES) throw new OperationError(`The input is over the limit of ${formatCount(MOST_DATES)} dates.`);

  const warnings = new Set<string>();
  function warn(message: string) {
    given.warn?.(warnings.add(message).size > MOST_WARNINGS ? 'Further warnings were left out.' : message);
  }
  const settings = { now: Date.now(), ...given, warn };
  if (count <= 1) return convert(evaluateDate(text, settings), settings);

  return mapLines(text, (line, index) => {
    try {
      return line.trim() && convert(evaluateDate(line, settings), settings);
    } catch (error) {
      if (error instanceof OperationError && !error.option) Object.assign(error, { line: index + 1, column: 1 });
      throw error;
    }
  });
}

function partsOf(time: Time) {
  const { year, month, day, hour, minute, second, millisecond, dayOfYear, offset } = time;
  return {
    iso: formatIso(time.withTimeZone('UTC')),
    local: formatIso(time),
    epochSeconds: Number(fromNanoseconds(time.epochNanoseconds, 'seconds')),
    epochMillis: time.epochMilliseconds,
    epochNanos: String(time.epochNanoseconds),
    ...{ year, month, day, hour, minute, second, millisecond },
    weekday: WEEKDAYS[time.dayOfWeek - 1],
    dayOfYear,
    isoWeek: time.weekOfYear,
    isoWeekYear: time.yearOfWeek,
    leapYear: time.inLeapYear,
    timeZone: time.timeZoneId,
    offset,
  };
}

export function parseDates(text: string, settings: Zoned): string {
  const zone = resolveTimeZone(settings.timeZone, 'timeZone');
  const found: ReturnType<typeof partsOf>[] = [];
  mapDates(text, settings, (time) => {
    found.push(partsOf(time.withTimeZone(zone)));
    return '';
  });
  return JSON.stringify(found.length === 1 ? found[0] : found, null, 2);
}

export function formatDates(text: string, settings: Zoned & { pattern: string }): string {
  const zone = resolveTimeZone(settings.timeZone, 'timeZone');
  return mapDates(text, settings, (time, { warn }) => formatDate(time.withTimeZone(zone), settings.pattern, warn));
}

export function convertDates(text: string, settings: Zoned): string {
  const zone = resolveTimeZone(settings.timeZone, 'timeZone');
  return mapDates(text, settings, (time) => formatIso(time.withTimeZone(zone)));
}

export function addToDates(text: string, amount: number, unit: SpanUnit, settings: Zoned): string {
  const zone = resolveTimeZone(settings.timeZone, 'timeZone');
  const span = spanOf(String(amount), unit);
  return mapDates(text, settings, (time, { warn }) => formatIso(addSpan(time, span, warn).withTimeZone(zone)));
}

export function diffDates(text: string, until: string, unit: SpanUnit, given: DateSettings): string {
  const settings = { now: Date.now(), ...given };
  const end = evaluateDate(until, { ...settings, option: 'until' });
  return mapDates(text, settings, (time) => countBetween(time, end, unit));
}
