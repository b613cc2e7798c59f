import type { Temporal } from 'temporal-polyfill';
import { OperationError } from '~/engine/errors';
import { type DateSettings, parseDate, UnknownDateError, withinDateRange } from '~/formats/date/parse';
import { readTerms, sumOf, type Term } from './arithmetic';
import { addSpan } from './span';

type Time = Temporal.ZonedDateTime;

/** Tries one reading of a text, and passes its warnings on only if it holds. */
function attempt(read: (settings: DateSettings) => Time, settings: DateSettings): Time | OperationError {
  const warnings: string[] = [];
  try {
    const time = read({ ...settings, warn: (message) => warnings.push(message) });
    warnings.forEach((message) => settings.warn?.(message));
    return time;
  } catch (error) {
    if (error instanceof OperationError) return error;
    throw error;
  }
}

/** A date, or `start of` or `end of` the present day, week, month or year. */
function readAnchor(text: string, settings: DateSettings): Time {
  const [, edge, period] = /^(start|end) of (day|week|month|year)$/.exec(text.trim().toLowerCase()) ?? [];
  if (!period) return parseDate(text, settings);

  const now = parseDate('now', settings);
  const daysIn: Record<string, number> = { week: now.dayOfWeek, month: now.day, year: now.dayOfYear };
  const first = now.toPlainDate().subtract({ days: (daysIn[period] ?? 1) - 1 });
  if (edge === 'start') return first.toZonedDateTime(now.timeZoneId);
  return first
    .add({ [`${period}s`]: 1 })
    .toZonedDateTime(now.timeZoneId)
    .subtract({ milliseconds: 1 });
}

function addTerms(start: Time, terms: Term[], { warn }: DateSettings): Time {
  return terms.reduce((time, { amount, measure = 'seconds' }) => addSpan(time, { amount, measure }, warn), start);
}

/** Plain numbers are summed first, so they are in the timestamp's own unit. */
function readUnixSum(text: string, settings: DateSettings): Time {
  const terms = readTerms(text);
  const numbers = terms.filter(({ measure }) => !measure);
  const spans = terms.filter(({ measure }) => measure);
  if (numbers.length === 0) throw new OperationError('A length of time needs a date to start from, as in now + 3d.');
  return addTerms(parseDate(`@${sumOf(numbers).toRounded(25)}`, settings), spans, settings);
}

/** Each way to read the text as a date and a sum, longest date first, because dates hold `+` and `-` too. */
function readings(text: string): ((settings: DateSettings) => Time)[] {
  if (/^(\(|-?\d{5,}(\.\d+)?\s*[-+*/]|-?\d+(\.\d+)?\s*[+*]|-?\d+\s+[-/]\s)/.test(text)) {
    return [(settings) => readUnixSum(text, settings)];
  }
  if (/^now\s*[*/]/i.test(text)) {
    const seconds = (settings: DateSettings) => Math.floor(parseDate('now', settings).epochMilliseconds / 1000);
    return [(settings) => readUnixSum(`${seconds(settings)}${text.slice(3)}`, settings)];
  }

  // The end of `2026-01-31 -0500` is an offset that lacks its time, not 500 seconds.
  if (/\d [+-](0\d|1[0-4])(00|30|45)$/.test(text)) return [];

  const signs = text.matchAll(/(?<=[a-z\s\]])[+-](?=\s*([\d(]|$))|[+-](?=\s*\d+[a-su-y])/gi);
  return Array.from(signs, ({ index }) => (settings: DateSettings) => {
    const start = readAnchor(text.slice(0, index), settings);
    return addTerms(start, readTerms(`0${text.slice(index)}`), settings);
  }).reverse();
}

/** A date as `parseDate` reads it, or one with arithmetic: `now - 86400`, `2026-01-31 + 1mo`, `1738412345 * 1000`. */
export function evaluateDate(input: string, given: DateSettings): Time {
  const text = input.trim();
  const settings = { now: Date.now(), ...given };
  const whole = attempt((own) => withinDateRange(() => readAnchor(text, own)), settings);
  if (!(whole instanceof OperationError)) return whole;
  if (!(whole instanceof UnknownDateError)) throw whole;

  // Once a reading fails for a cause of its own, such as a bad offset, a shorter one would misread the text.
  let failure: OperationError = whole;
  for (const read of readings(text)) {
    if (!(failure instanceof UnknownDateError)) break;
    const result = attempt(read, settings);
    if (!(result instanceof OperationError)) return result;
    failure = result;
  }
  failure.option ??= settings.option;
  throw failure;
}
