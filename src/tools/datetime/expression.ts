import type { Temporal } from 'temporal-polyfill';
import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { type DateSettings, parseDate, UnknownDateError } from '~/formats/date/parse';
import { withinDateRange } from '~/formats/date/range';
import type { Reporter } from '~/formats/date/reporter';
import { addSpan, describeBetween } from '~/formats/date/span';
import { readDistance } from '~/formats/date/span-words';
import { readAnchor } from './anchor';
import { readTerms, sumOf, type Term } from './arithmetic';
import { readDifference } from './difference';

type Time = Temporal.ZonedDateTime;

/** Tries one reading of a text, and passes its warnings on only if it holds. */
function attempt(read: (settings: DateSettings) => Time, settings: DateSettings): Time | OperationError {
  const warnings: Parameters<Reporter['warn']>[] = [];
  try {
    const time = read({ ...settings, warn: (...warning) => warnings.push(warning) });
    warnings.forEach((warning) => settings.warn?.(...warning));
    return time;
  } catch (error) {
    if (error instanceof OperationError) return error;
    throw error;
  }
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
  // The end of `2026-01-31 -0500` is an offset that lacks its time, not 500 seconds.
  if (/\D\d{1,4} [+-]1[0-4](00|30|45)$|[+-]0\d[034][05]$/.test(text)) return [];

  // As in GNU date, a distance in words may follow a date.
  const [, date = '', words = ''] = /^(.+?[^-+]) (\d+ [a-z]+ ago|(?:last|next) [a-z]+)$/i.exec(text) ?? [];
  const distance = readDistance(words);
  if (distance) return [(settings) => addTerms(readAnchor(date, settings), distance.spans, settings)];

  const startsWithOffset = /^\d{9,10} ?[+-]0\d[034][05]\b/.test(text);
  if (!startsWithOffset && /^(\(|-?\d{5,}(\.\d+)?\s*[-+*/]|-?\d+(\.\d+)?\s*[+*]|-?\d+\s+[-/]\s)/.test(text)) {
    return [(settings) => readUnixSum(text, settings)];
  }
  if (/^now\s*[*/]/i.test(text)) {
    const seconds = (settings: DateSettings) => Math.floor(parseDate('now', settings).epochMilliseconds / 1000);
    return [(settings) => readUnixSum(`${seconds(settings)}${text.slice(3)}`, settings)];
  }

  const signs = text.matchAll(/(?<=[a-z\s\]])[+-](?=\s*([\d(P]|$))|[+-](?=\s*(\d+[a-su-y]|PT?\d))/gi);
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

  const difference = readDifference(text, settings);
  if (difference) {
    const length = describeBetween(difference.from, difference.until);
    throw new OperationError(`${quote(text)} is a length of time, not a date: ${length}.`, { option: settings.option });
  }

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
