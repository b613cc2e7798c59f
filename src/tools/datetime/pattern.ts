import type { Temporal } from 'temporal-polyfill';
import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { MONTHS, WEEKDAYS } from '~/formats/date/names';

type Time = Temporal.ZonedDateTime;
type Writer = (time: Time, width: number) => string;

const MOST_PATTERN_LENGTH = 200;

const pad = (value: number, width: number) => (value < 0 ? '-' : '') + String(Math.abs(value)).padStart(width, '0');
const year = (value: number, width: number) => pad(width === 2 ? Math.abs(value) % 100 : value, width);
const name = (full = '', width: number) => (width === 4 ? full : full.slice(0, width === 5 ? 1 : 3));
const fractionOf = (time: Time) => pad(time.millisecond * 1e6 + time.microsecond * 1e3 + time.nanosecond, 9);

function offset(time: Time, width: number): string {
  if (width >= 3) return time.offset;
  const compact = time.offset.replaceAll(':', '');
  return width === 1 ? compact.replace(/(?<=^...)00$/, '') : compact;
}

/** The date field symbols of Unicode TS #35, in English. Temporal has no pattern formatter, and `Intl` takes none. */
const SYMBOLS: Record<string, Writer> = {
  y: (time, width) => year(time.year, width),
  Y: (time, width) => year(time.yearOfWeek ?? time.year, width),
  Q: (time, width) => (width === 3 ? 'Q' : '') + pad(Math.ceil(time.month / 3), width === 2 ? 2 : 1),
  M: (time, width) => (width < 3 ? pad(time.month, width) : name(MONTHS[time.month - 1], width)),
  w: (time, width) => pad(time.weekOfYear ?? 0, width),
  d: (time, width) => pad(time.day, width),
  D: (time, width) => pad(time.dayOfYear, width),
  E: (time, width) => name(WEEKDAYS[time.dayOfWeek - 1], width),
  e: (time, width) => pad(time.dayOfWeek, width),
  a: (time) => (time.hour < 12 ? 'AM' : 'PM'),
  H: (time, width) => pad(time.hour, width),
  h: (time, width) => pad(time.hour % 12 || 12, width),
  m: (time, width) => pad(time.minute, width),
  s: (time, width) => pad(time.second, width),
  S: (time, width) => fractionOf(time).slice(0, width).padEnd(width, '0'),
  X: (time, width) => (time.offsetNanoseconds === 0 ? 'Z' : offset(time, width)),
  x: offset,
  Z: (time, width) => offset(time, width === 5 ? 3 : 2),
  V: (time) => time.timeZoneId,
};

export function formatDate(time: Time, pattern: string, warn?: (message: string) => void): string {
  const refusal = (message: string) => new OperationError(message, { option: 'pattern' });
  if (pattern.length > MOST_PATTERN_LENGTH) {
    throw refusal(`The pattern is over the limit of ${MOST_PATTERN_LENGTH} characters.`);
  }
  if (/%[a-z]/i.test(pattern)) throw refusal('strftime codes such as %Y are not supported. Write yyyy-MM-dd HH:mm:ss.');

  const symbols = pattern.replace(/'[^']*'/g, '');
  if (symbols.includes("'")) throw refusal("The pattern has an unclosed quote. Write '' for an apostrophe.");
  if (/Y/.test(symbols) && !/w/.test(symbols)) warn?.('Y is the year of the ISO week. The calendar year is y.');
  if (/D/.test(symbols) && /M/.test(symbols)) warn?.('D is the day of the year. The day of the month is d.');

  return pattern.replace(/''|'(?:[^']|'')+'|([a-zA-Z])\1*/g, (run, letter?: string) => {
    if (!letter) return run === "''" ? "'" : run.slice(1, -1).replaceAll("''", "'");
    const write = SYMBOLS[letter];
    if (write) return write(time, run.length);
    if (run === 'T') return run;
    throw refusal(`The pattern has no symbol ${quote(letter)}. Put plain text in single quotes.`);
  });
}

/** ISO 8601 with milliseconds, or with as many more digits as the time has. UTC ends in Z. */
export function formatIso(time: Time): string {
  const smallestUnit = time.nanosecond ? 'nanosecond' : time.microsecond ? 'microsecond' : 'millisecond';
  return time.toPlainDateTime().toString({ smallestUnit }) + (time.timeZoneId === 'UTC' ? 'Z' : time.offset);
}
