import type { Temporal } from 'temporal-polyfill';
import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { abbreviationOf } from '~/formats/date/abbreviations';
import { MONTHS, WEEKDAYS } from '~/formats/date/names';
import { fromNanoseconds } from '~/formats/date/unix';

type Time = Temporal.ZonedDateTime;
type Writer = (time: Time, width: number) => string;

const MOST_PATTERN_LENGTH = 200;
const ORDINALS = new Intl.PluralRules('en', { type: 'ordinal' });
const SUFFIXES: Partial<Record<Intl.LDMLPluralRule, string>> = { one: 'st', two: 'nd', few: 'rd' };

/** What `t` counts, by its width. */
export const unixUnitOf = (width: number) =>
  (['seconds', 'milliseconds', 'microseconds'] as const)[width - 1] ?? 'nanoseconds';

const pad = (value: number, width: number) => (value < 0 ? '-' : '') + String(Math.abs(value)).padStart(width, '0');
const year = (value: number, width: number) => pad(width === 2 ? Math.abs(value) % 100 : value, width);
const name = (full = '', width: number) => (width === 4 ? full : full.slice(0, width === 5 ? 1 : 3));
const fractionOf = (time: Time) => pad(time.millisecond * 1e6 + time.microsecond * 1e3 + time.nanosecond, 9);

function offset(time: Time, width: number): string {
  if (width >= 3) return time.offset;
  const compact = time.offset.replaceAll(':', '');
  return width === 1 ? compact.replace(/(?<=^...)00$/, '') : compact;
}

/**
 * The date field symbols of Unicode TS #35, in English, and three that it lacks: `o`, `P` and `t`. Temporal has no
 * pattern formatter, and `Intl` takes none.
 */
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
  z: (time) => abbreviationOf(time.timeZoneId, time.offset, time.epochMilliseconds) ?? offset(time, 1),
  o: (time) => SUFFIXES[ORDINALS.select(time.day)] ?? 'th',
  P: (time) => (time.hour < 12 ? 'am' : 'pm'),
  t: (time, width) => String(fromNanoseconds(time.epochNanoseconds, unixUnitOf(width))),
};

/** Plain text, or a symbol with the number of times that its letter stands. */
export type PatternPart = string | { letter: string; width: number };

/** `option` is the one that holds the pattern. */
export function splitPattern(pattern: string, option: string): PatternPart[] {
  const refusal = (message: string) => new OperationError(message, { option });
  if (pattern.length > MOST_PATTERN_LENGTH) {
    throw refusal(`The pattern is over the limit of ${MOST_PATTERN_LENGTH} characters.`);
  }
  if (/%[a-z]/i.test(pattern)) throw refusal('strftime codes such as %Y are not supported. Write yyyy-MM-dd HH:mm:ss.');
  if (pattern.replace(/'[^']*'/g, '').includes("'")) {
    throw refusal("The pattern has an unclosed quote. Write '' for an apostrophe.");
  }

  return Array.from(pattern.matchAll(/''|'(?:[^']|'')+'|([a-zA-Z])\1*|[^a-zA-Z']+/g), ([run, letter]) => {
    if (run.startsWith("'")) return run === "''" ? "'" : run.slice(1, -1).replaceAll("''", "'");
    if (!letter || run === 'T') return run;
    if (letter in SYMBOLS) return { letter, width: run.length };
    throw refusal(`The pattern has no symbol ${quote(letter)}. Put plain text in single quotes.`);
  });
}

export function formatDate(time: Time, pattern: string, warn?: (message: string) => void): string {
  const parts = splitPattern(pattern, 'pattern');
  const has = (letter: string) => parts.some((part) => typeof part !== 'string' && part.letter === letter);
  if (has('Y') && !has('w')) warn?.('Y is the year of the ISO week. The calendar year is y.');
  if (has('D') && has('M')) warn?.('D is the day of the year. The day of the month is d.');
  return parts.map((part) => (typeof part === 'string' ? part : SYMBOLS[part.letter]?.(time, part.width))).join('');
}

/** ISO 8601 with milliseconds, or with as many more digits as the time has. UTC ends in Z. */
export function formatIso(time: Time): string {
  const smallestUnit = time.nanosecond ? 'nanosecond' : time.microsecond ? 'microsecond' : 'millisecond';
  return time.toPlainDateTime().toString({ smallestUnit }) + (time.timeZoneId === 'UTC' ? 'Z' : time.offset);
}
