import type { Temporal } from 'temporal-polyfill';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { mapLines } from '~/engine/lines';
import { formatCount } from '~/engine/wording';
import { WEEKDAYS } from '~/formats/date/names';
import type { DateSettings } from '~/formats/date/parse';
import type { Reporter } from '~/formats/date/reporter';
import { addSpan, countBetween, describeBetween, spanOf } from '~/formats/date/span';
import type { SpanUnit } from '~/formats/date/span-units';
import { fromNanoseconds } from '~/formats/date/unix';
import { resolveTimeZone } from '~/formats/date/zone';
import { type Difference, readDifference } from './difference';
import { evaluateDate } from './expression';
import { unwrapDates } from './json-dates';
import { formatDate, formatIso } from './pattern';
import { createPatternReader } from './read-pattern';

type Time = Temporal.ZonedDateTime;
type Settings = DateSettings & Reporter & { inputPattern?: string };
type Zoned = Settings & { timeZone: string };

const MOST_DATES = 20_000;
const MOST_BYTES = 5_000_000;
const MOST_WARNINGS = 20;

/** Keeps a column from repeating itself: an offer is made once, and a note lists every reading that was taken. */
function forColumn({ warn, note }: Reporter): Reporter {
  const warnings = new Set<string>();
  const notes = new Map<string, Set<string>>();
  return {
    warn(message, fixes) {
      const kind = fixes ? JSON.stringify(fixes) : message;
      if (warnings.has(kind)) return;
      if (warnings.add(kind).size > MOST_WARNINGS) warn('Further warnings were left out.');
      else warn(message, fixes);
    },
    note(label, value) {
      const values = (notes.get(label) ?? new Set<string>()).add(value);
      notes.set(label, values);
      note(label, [...values].join(', '));
      if (values.size > 1) warn(`The lines were not all read alike: ${[...values].join(', ')}.`);
    },
  };
}

/** Converts one date, or a column of them line by line, leaving blank lines in place. */
function mapDates(
  input: string,
  given: Settings,
  convert: (time: Time, settings: Settings) => string,
  measure?: (difference: Difference) => string,
): string {
  checkSize(input.length, MOST_BYTES);
  const text = given.inputPattern ? input : unwrapDates(input);
  const count = text.match(/\S.*/g)?.length ?? 0;
  if (count > MOST_DATES) throw new OperationError(`The input is over the limit of ${formatCount(MOST_DATES)} dates.`);

  const settings = { now: Date.now(), ...given, ...forColumn(given) };
  const readByPattern = settings.inputPattern ? createPatternReader(settings.inputPattern, settings) : undefined;
  function convertOne(line: string): string {
    if (readByPattern) return convert(readByPattern(line), settings);
    const difference = measure && readDifference(line, settings);
    return difference ? measure(difference) : convert(evaluateDate(line, settings), settings);
  }
  if (count <= 1) return convertOne(text);

  return mapLines(text, (line, index) => {
    try {
      return line.trim() && convertOne(line);
    } catch (error) {
      const isInLine = error instanceof OperationError && !error.option && text === input;
      throw isInLine ? Object.assign(error, { line: index + 1, column: 1 }) : error;
    }
  });
}

function lengthOf({ from, until }: Difference) {
  return {
    duration: describeBetween(from, until),
    seconds: Number(countBetween(from, until, 'seconds')),
    start: formatIso(from.withTimeZone('UTC')),
    end: formatIso(until.withTimeZone('UTC')),
  };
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
  const zone = resolveTimeZone(settings.timeZone, 'timeZone', settings);
  const found: object[] = [];
  function keep(parts: object): string {
    found.push(parts);
    return '';
  }
  mapDates(
    text,
    settings,
    (time) => keep(partsOf(time.withTimeZone(zone))),
    (difference) => keep(lengthOf(difference)),
  );
  return JSON.stringify(found.length === 1 ? found[0] : found, null, 2);
}

export function formatDates(text: string, settings: Zoned & { pattern: string }): string {
  const zone = resolveTimeZone(settings.timeZone, 'timeZone', settings);
  return mapDates(text, settings, (time, { warn }) => formatDate(time.withTimeZone(zone), settings.pattern, warn));
}

export function convertDates(text: string, settings: Zoned): string {
  const zone = resolveTimeZone(settings.timeZone, 'timeZone', settings);
  return mapDates(text, settings, (time) => formatIso(time.withTimeZone(zone)));
}

export function addToDates(text: string, amount: number, unit: SpanUnit, settings: Zoned): string {
  const zone = resolveTimeZone(settings.timeZone, 'timeZone', settings);
  const span = spanOf(String(amount), unit);
  return mapDates(text, settings, (time, { warn }) => formatIso(addSpan(time, span, warn).withTimeZone(zone)));
}

export function diffDates(text: string, until: string, unit: SpanUnit, given: Settings): string {
  const settings = { now: Date.now(), ...given };
  const end = evaluateDate(until, { ...settings, option: 'until' });
  return mapDates(
    text,
    settings,
    (time) => countBetween(time, end, unit),
    (own) => countBetween(own.from, own.until, unit),
  );
}
