const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const DAYS = 'sunday monday tuesday wednesday thursday friday saturday'.split(' ');

/** A conversion, whose flags, width and `E` or `O` mean nothing when reading; or space; or a character. */
const PART = /%[-_0^#]*\d*[EO]?(.)|(\s+)|./gsu;

const SHORTHANDS: Record<string, string> = {
  c: '%a %b %d %H:%M:%S %Y',
  D: '%m/%d/%y',
  x: '%m/%d/%y',
  F: '%Y-%m-%d',
  T: '%H:%M:%S',
  X: '%H:%M:%S',
  R: '%H:%M',
  r: '%I:%M:%S %p',
  e: '%d',
  k: '%H',
  l: '%I',
  P: '%p',
  h: '%b',
  B: '%b',
  A: '%a',
  n: ' ',
  t: ' ',
};

const RANGES: Record<string, [least: number, most: number]> = {
  Y: [0, 9999],
  C: [0, 99],
  y: [0, 99],
  m: [1, 12],
  d: [1, 31],
  j: [1, 366],
  U: [0, 53],
  W: [0, 53],
  u: [1, 7],
  w: [0, 6],
  G: [0, 9999],
  g: [0, 99],
  V: [1, 53],
  H: [0, 23],
  I: [1, 12],
  M: [0, 59],
  S: [0, 61],
};

const anyOf = (names: string[]) =>
  new RegExp(`^(?:${names.map((name) => `${name}|${name.slice(0, 3)}`).join('|')})`, 'i');
const placeIn = (names: string[]) => (name: string) => names.findIndex((full) => full.startsWith(name.toLowerCase()));

function minutesOf(offset: string): number {
  const [, sign = '+', hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)?/.exec(offset) ?? [];
  return Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes));
}

const WORDS: Record<string, [pattern: RegExp, valueOf: (found: string) => number]> = {
  b: [anyOf(MONTHS), placeIn(MONTHS)],
  a: [anyOf(DAYS), placeIn(DAYS)],
  p: [/^[ap]m/i, (half) => (/p/i.test(half) ? 12 : 0)],
  s: [/^\d+/, Number],
  z: [/^\s*(?:Z|[+-]\d\d(?::?[0-5]\d)?)/i, minutesOf],
  Z: [/^\s*(?:[a-z]+|[+-]\d+)?/i, () => 0],
  '%': [/^%/, () => 0],
};

function readField(text: string, letter: string): { value: number; length: number } | undefined {
  const [least, most] = RANGES[letter] ?? [];
  if (least === undefined || most === undefined) {
    const [pattern, valueOf] = WORDS[letter] ?? [];
    const found = pattern?.exec(text)?.[0];
    return found === undefined || !valueOf ? undefined : { value: valueOf(found), length: found.length };
  }
  const [, space = '', digits = ''] = /^(\s*)(\d{0,4})/.exec(text) ?? [];
  // A digit is left for the next field if no number in range could take it.
  let count = 1;
  while (count < Math.min(digits.length, String(most).length) && Number(digits.slice(0, count)) * 10 <= most) count++;
  const value = Number(digits.slice(0, count));
  return digits && value >= least && value <= most ? { value, length: space.length + count } : undefined;
}

type Fields = Partial<Record<string, number>>;

function yearOf({ Y, C, y, G, g }: Fields): number {
  const short = y ?? g;
  if (C !== undefined && Y === undefined) return C * 100 + (short ?? 0);
  return Y ?? G ?? (short === undefined ? 1900 : short + (short < 69 ? 2000 : 1900));
}

/** The day of the year that a week and a weekday name, counted from 1. It may lie in the year before or after. */
function dayByWeek({ U, W, V, a, u, w }: Fields, year: number): number | undefined {
  const [week, weekday] = [U ?? W ?? V, a ?? u ?? w];
  if (week === undefined || weekday === undefined) return undefined;
  const firstWeekday = U === undefined ? 1 : 0;
  const newYear = new Date(new Date(0).setUTCFullYear(year)).getUTCDay();
  const daysBefore = (7 + firstWeekday - newYear) % 7;
  // ISO 8601's first week is the one that holds 4 January.
  const start = (U ?? W) === undefined && daysBefore > 3 ? daysBefore - 7 : daysBefore;
  return start + (week - 1) * 7 + ((7 + weekday - firstWeekday) % 7) + 1;
}

function toDate(fields: Fields): Date {
  const { s, m = 1, b = m - 1, d, j, I = 0, p = 0, H = (I % 12) + p, M = 0, S = 0, z = 0 } = fields;
  if (s !== undefined) return new Date(s * 1000);
  const year = yearOf(fields);
  const dayOfYear = d === undefined ? (j ?? dayByWeek(fields, year)) : undefined;
  const date = new Date(0);
  date.setUTCFullYear(year, dayOfYear === undefined ? b : 0, dayOfYear ?? d ?? 1);
  date.setUTCHours(H, M - z, S);
  return date;
}

/** GNU's `strptime` in the C locale, which jq expects from its host. An offset (`%z`) is applied, giving UTC. */
export function parseTime(text: string, format: string): { date: Date; read: string; isShifted: boolean } | undefined {
  const fields: Fields = {};
  let rest = text;
  const expanded = format.replace(PART, (part, letter?: string) => SHORTHANDS[letter ?? ''] ?? part);
  for (const [part, letter, space] of expanded.matchAll(PART)) {
    if (letter !== undefined) {
      const field = readField(rest, letter);
      if (!field) return undefined;
      fields[letter] = field.value;
      rest = rest.slice(field.length);
    } else if (space) rest = rest.trimStart();
    else if (rest.slice(0, part.length).toLowerCase() === part.toLowerCase()) rest = rest.slice(part.length);
    else return undefined;
  }
  return { date: toDate(fields), read: text.slice(0, text.length - rest.length), isShifted: Boolean(fields.z) };
}
