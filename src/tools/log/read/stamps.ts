// The times that loggers write. `formats/date` reads more spellings, through Temporal, which is far too slow for each
// line of a gigabyte, and it reads a whole text where this finds a time inside a line.
import { meaningsOf } from '~/formats/date/abbreviations';

export type DateOrder = 'ymd' | 'dmy' | 'mdy';

/** A time as it is written, before any guess. */
export interface Stamp {
  text: string;
  /** The clock's reading in milliseconds, as if in UTC. Without a year it is in 2000, and without a date on day 0. */
  wall: number;
  /** In milliseconds east of UTC. */
  offset?: number;
  /** The zone's letters, where they stand for the offset. */
  abbreviation?: string;
  lacks?: 'year' | 'date';
  /** It has digits below a millisecond. */
  isFine: boolean;
}

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const MONTH_NUMBERS = new Map(MONTHS.map((name, index) => [name, index + 1]));

/** Locale formats, and logs copied from a page, have no-break spaces. */
const SPACES = String.raw` \u00a0\u202f`;
const GAP = `[${SPACES}]`;
const MONTH = String.raw`(?<month>[A-Z][a-zA-Z]{2})(?:r?uary|ch|il|e|y|ust|t|t?ember|ober)?`;
const WEEKDAY = String.raw`(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun),?${GAP})?`;
/** A host such as `pm-01` may follow a time. */
const HALF = String.raw`(?:[AP]M|[ap]m)(?![.-]?\w)|[ap]\.${GAP}?m\.`;
const FRACTION = String.raw`(?:[.,](?<fraction>\d{1,12})|:(?<millis>\d{1,3})(?!\d))?`;
const CLOCK = String.raw`(?<hour>\d\d?)[:.](?<minute>\d\d)[:.](?<second>\d\d)${FRACTION}(?:${GAP}?(?<half>${HALF}))?`;
const LETTERS = String.raw`(?!ERR|INF|WRN|LOG)[A-Z]{1,4}T|UTC|MSK|MES?Z`;
/** After a space, a signed number is an offset only where some zone has it. */
const OFFSET = [
  String.raw`[+-][01]\d:?(?:00|30|45)`,
  String.raw`(?<!${GAP})[+-]\d\d(?::?\d\d)?`,
  String.raw`(?<=GMT|UTC)[+-]\d(?::\d\d)?`,
  String.raw`${GAP}[+-]\d\d(?= )`,
].join('|');
const ZONE = String.raw`(?:Z|${GAP}?(?:GMT|UTC)?(?<offset>${OFFSET})(?!\d)(?:${GAP}(?:${LETTERS})\b)?|${GAP}(?<letters>${LETTERS})\b)?`;

/** The likeliest first. A weak one is often something else, so it counts only in a log whose lines mostly have it. */
const FORMS = {
  iso: String.raw`(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)(?:[T\t${SPACES}_-]|,${GAP}| - |  )${CLOCK}${ZONE}`,
  dayFirst: String.raw`${WEEKDAY}(?<day>\d\d?)[-/${SPACES}]${MONTH}[-/${SPACES}](?<year>\d{4})(?::|,?${GAP})${CLOCK}${ZONE}`,
  monthFirst: String.raw`${WEEKDAY}${MONTH}${GAP}{1,2}(?<day>\d\d?),?${GAP}(?:(?<year>\d{4}),?${GAP})?${CLOCK}${ZONE}(?:${GAP}(?<lateYear>(?:19|20)\d\d)(?![\w.:-]))?`,
  numeric: String.raw`(?<first>\d\d?)[-/.](?<middle>\d\d?)[-/.](?<last>\d{4}|\d\d)(?:,?${GAP}|:)${CLOCK}${ZONE}`,
  glog: String.raw`(?<=^[IWEF])(?<year>\d{4})?(?<month>\d\d)(?<day>\d\d) ${CLOCK}`,
  compact: String.raw`(?<year>(?:19|20)?\d\d)(?<month>\d\d)(?<day>\d\d)[T .-](?<hour>\d\d?(?=:)|\d\d):?(?<minute>\d\d?(?=:)|\d\d):?(?<second>\d\d?)(?!\d)${FRACTION}${ZONE}`,
  monthDay: String.raw`(?<month>\d\d)[-/.](?<day>\d\d) ${CLOCK}`,
  minutes: String.raw`(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)[T ](?<hour>\d\d):(?<minute>\d\d)(?!:?\d)${ZONE}`,
  clock: String.raw`(?=\d\d?:)${CLOCK}`,
  epoch: String.raw`(?<epoch>1\d{9}(?:\d{3}){0,3}(?:\.\d+)?)(?![\w.])`,
};

export type Form = keyof typeof FORMS;
export const STRONG_FORMS: readonly Form[] = ['iso', 'dayFirst', 'monthFirst', 'numeric', 'glog'];
export const ALL_FORMS: readonly Form[] = [...STRONG_FORMS, 'compact', 'monthDay', 'minutes', 'clock', 'epoch'];

const STICKY = new Map(ALL_FORMS.map((form) => [form, new RegExp(FORMS[form], 'y')]));
const ANYWHERE = new Map(ALL_FORMS.map((form) => [form, new RegExp(String.raw`(?<![\w./-])${FORMS[form]}`)]));

/** Midnight of a date, or NaN if there is no such day. */
export function startOfDay(year: number, month: number, day: number): number {
  const start = Date.UTC(year, month - 1, day);
  const exists = month >= 1 && month <= 12 && day >= 1 && (day <= 28 || start < Date.UTC(year, month, 1));
  return exists && year >= 100 ? start : NaN;
}

function offsetOf(text: string): number {
  const digits = text.replace(/(?<=[+-])(?=\d(?!\d))/, '0').replace(/\D/g, '');
  return (text.includes('-') ? -60_000 : 60_000) * (Number(digits.slice(0, 2)) * 60 + Number(digits.slice(2)));
}

/** Seconds, milliseconds, microseconds or nanoseconds since 1970, by their number of digits. From 1973 to 2286. */
export function readEpoch(text: string): Stamp | undefined {
  const [, whole, fraction = ''] = /^(\d{9,19})(?:\.(\d+))?$/.exec(text) ?? [];
  if (!whole || whole.length % 3 === 2) return undefined;
  const digits = whole + fraction;
  const length = whole.length % 3 === 0 ? 12 : 13;
  return {
    text,
    wall: Number(digits.padEnd(length, '0').slice(0, length)),
    offset: 0,
    isFine: /[1-9]/.test(digits.slice(length)),
  };
}

type Parts = Record<string, string | undefined>;

function dateOf(parts: Parts, order: DateOrder): number {
  let { year = parts.lateYear, month, day } = parts;
  const { first, middle, last } = parts;
  if (last !== undefined) {
    if (order === 'ymd' && last.length === 2) [year, month, day] = [first, middle, last];
    else [year, month, day] = order === 'dmy' ? [last, middle, first] : [last, first, middle];
  }
  if (month === undefined) return 0;
  // Two digits of a year turn as they do in POSIX's strptime.
  const century = year?.length !== 2 ? 0 : Number(year) < 69 ? 2000 : 1900;
  const number = month.length === 3 ? (MONTH_NUMBERS.get(month.toLowerCase()) ?? 0) : Number(month);
  return startOfDay(Number(year ?? 2000) + century, number, Number(day));
}

function toStamp({ 0: found, groups: parts = {} }: RegExpExecArray, order: DateOrder): Stamp | undefined {
  if (parts.epoch) return readEpoch(found);
  const { half, fraction = '', letters } = parts;
  const [written, minute, second] = [Number(parts.hour), Number(parts.minute), Number(parts.second ?? 0)];
  const hour = half && written <= 12 ? (written % 12) + (/^p/i.test(half) ? 12 : 0) : written;
  const millis = Number(parts.millis ?? (fraction.length === 3 ? fraction : fraction.padEnd(3, '0').slice(0, 3)));
  const wall = dateOf(parts, order) + ((hour * 60 + minute) * 60 + second) * 1000 + millis;
  if (Number.isNaN(wall) || hour > 23 || minute > 59 || second > 60) return undefined;

  const named = letters && meaningsOf(letters)[0]?.offset;
  const zone = parts.offset ?? named;
  // Letters that are no zone belong to the message.
  const text = letters && !named && !parts.lateYear ? found.slice(0, -letters.length - 1) : found;
  const hasYear = (parts.year ?? parts.lateYear ?? parts.last) !== undefined;
  return {
    text,
    wall,
    offset: zone ? offsetOf(zone) : text.endsWith('Z') ? 0 : undefined,
    abbreviation: named ? letters : undefined,
    lacks: hasYear ? undefined : parts.month === undefined ? 'date' : 'year',
    isFine: fraction.length > 3 && Number(fraction.slice(3)) > 0,
  };
}

/** ISO 8601 as most loggers write it, where nothing follows that the full pattern would take as well. */
const PLAIN_ISO = new RegExp(
  String.raw`\d{4}-\d\d-\d\d[T ](?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:[.,]\d{3,9})?(?:Z|[+-]\d\d:\d\d(?! [A-Z]{2,4}T\b| UTC| M[ES])(?!\d)|(?=[\]|\t"]|$| (?!${HALF}|[+-]\d|GMT|UTC|(?:${LETTERS})\b)))`,
  'y',
);

let [lastDate, lastMidnight] = [NaN, NaN];

/** Reads the digits in place, which takes a fifth of the time that a match with groups does. */
function readPlainIso(text: string): Stamp | undefined {
  const pair = (at: number) => text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 0x30 * 11;
  const year = pair(0) * 100 + pair(2);
  const date = (year * 100 + pair(5)) * 100 + pair(8);
  if (date !== lastDate) [lastDate, lastMidnight] = [date, startOfDay(year, pair(5), pair(8))];
  if (Number.isNaN(lastMidnight)) return undefined;

  const { length } = text;
  const sign = length < 25 ? '' : text.charAt(length - 6);
  const zoneLength = text.endsWith('Z') ? 1 : sign === '+' || sign === '-' ? 6 : 0;
  const east = zoneLength === 6 ? (sign === '-' ? -60_000 : 60_000) * (pair(length - 5) * 60 + pair(length - 2)) : 0;
  const end = length - zoneLength;
  const millis = end > 19 ? pair(20) * 10 + text.charCodeAt(22) - 0x30 : 0;
  return {
    text,
    wall: lastMidnight + ((pair(11) * 60 + pair(14)) * 60 + pair(17)) * 1000 + millis,
    offset: zoneLength === 0 ? undefined : east,
    abbreviation: undefined,
    lacks: undefined,
    isFine: end > 23 && Number(text.slice(23, end)) > 0,
  };
}

/** Neighbours in a busy log share their second, which is all that syslog and access logs write. */
let recent: { found: string; form: Form; order: DateOrder; stamp: Stamp | undefined } | undefined;

export function stampAt(line: string, at: number, form: Form, order: DateOrder = 'mdy'): Stamp | undefined {
  PLAIN_ISO.lastIndex = at;
  if (form === 'iso' && PLAIN_ISO.test(line)) return readPlainIso(line.slice(at, PLAIN_ISO.lastIndex));

  const pattern = STICKY.get(form);
  if (!pattern) return undefined;
  pattern.lastIndex = at;
  if (!pattern.test(line)) return undefined;
  const found = line.slice(at, pattern.lastIndex);
  if (recent?.found !== found || recent.form !== form || recent.order !== order) {
    pattern.lastIndex = at;
    const match = pattern.exec(line);
    recent = { found, form, order, stamp: match ? toStamp(match, order) : undefined };
  }
  return recent.stamp;
}

/** Where the first time of this form starts, or -1. */
export function searchStamp(text: string, form: Form): number {
  return ANYWHERE.get(form)?.exec(text)?.index ?? -1;
}

/** A field's value as a time, if all of it is one. */
export function readStamp(value: string, order: DateOrder): Stamp | undefined {
  for (const form of ALL_FORMS) {
    const stamp = stampAt(value, 0, form, order);
    if (stamp?.text.length === value.length) return stamp;
    // Java adds the zone's name in brackets, and Go a reading of its monotonic clock.
    if (stamp && /^(?:\[[\w/+-]+\]$| m=[+-])/.test(value.slice(stamp.text.length))) return stamp;
  }
  return readEpoch(value);
}
