const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const DAYS = 'sunday monday tuesday wednesday thursday friday saturday'.split(' ');

const SHORTHANDS: Record<string, string> = {
  F: '%Y-%m-%d',
  T: '%H:%M:%S',
  R: '%H:%M',
  D: '%m/%d/%y',
  r: '%I:%M:%S %p',
  e: '%d',
  h: '%b',
  B: '%b',
  A: '%a',
  n: ' ',
  t: ' ',
};

const names = (list: string[]) => list.map((name) => `${name}|${name.slice(0, 3)}`).join('|');

const FIELDS: Record<string, string> = {
  Y: '\\d{1,4}',
  y: '\\d\\d',
  m: '1[0-2]|0?[1-9]',
  b: names(MONTHS),
  d: '3[01]|[12]\\d|[0 ]?[1-9]',
  j: '\\d{1,3}',
  a: names(DAYS),
  H: '2[0-3]|[01]?\\d',
  I: '1[0-2]|0?[1-9]',
  p: 'am|pm',
  M: '[0-5]?\\d',
  S: '60|[0-5]?\\d',
  s: '\\d+',
  z: 'Z|[+-]\\d\\d(?::?\\d\\d)?',
  Z: '[a-z]+',
  '%': '%',
};

/** POSIX `strptime` in the C locale, which jq expects from its host. An offset (`%z`) is applied, giving UTC. */
export function parseTime(text: string, format: string): { date: Date; read: string } | undefined {
  const letters: string[] = [];
  const source = format
    .replace(/%(.)/g, (whole, letter: string) => SHORTHANDS[letter] ?? whole)
    .replace(/%(.)|(\s+)|[^\w]/g, (literal, letter?: string, space?: string) => {
      if (letter === undefined) return space ? '\\s*' : `\\${literal}`;
      letters.push(letter);
      return `(${FIELDS[letter] ?? '(?!)'})`;
    });
  const match = new RegExp(`^${source}`, 'i').exec(text);
  if (!match) return undefined;

  const found = new Map(letters.map((letter, at) => [letter, match[at + 1]?.toLowerCase() ?? '']));
  const number = (letter: string) => (found.has(letter) ? Number(found.get(letter)) : undefined);
  const [shortYear, monthName, seconds] = [number('y'), found.get('b'), number('s')];
  const year = number('Y') ?? (shortYear === undefined ? 1900 : shortYear + (shortYear < 69 ? 2000 : 1900));
  const month = monthName ? MONTHS.findIndex((name) => name.startsWith(monthName)) : (number('m') ?? 1) - 1;
  const hour = number('H') ?? ((number('I') ?? 0) % 12) + (found.get('p') === 'pm' ? 12 : 0);
  const [, sign = '+', hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)?/.exec(found.get('z') ?? '') ?? [];
  const offset = Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes));

  const date = new Date(0);
  date.setUTCFullYear(year, month, number('d') ?? number('j') ?? 1);
  date.setUTCHours(hour, (number('M') ?? 0) - offset, number('S') ?? 0);
  return { date: seconds === undefined ? date : new Date(seconds * 1000), read: match[0] };
}
