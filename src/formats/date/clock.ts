import { OperationError } from '~/engine/errors';

/** A time of day as it was written, and the text around it. */
export interface Clock {
  hour: number;
  minute: number;
  second: number;
  /** The digits after the seconds' point. */
  fraction: string;
  /** As `+05:30`. */
  offset?: string;
  zone?: string;
  /** What is left for the date. */
  rest: string;
}

/** RFC 5322 section 4.3, and other abbreviations that have one meaning. */
const ABBREVIATIONS = new Map(
  Object.entries({
    '+00:00': 'Z UT UTC GMT WET',
    '+01:00': 'CET WEST',
    '+02:00': 'CEST EET SAST',
    '+03:00': 'EEST MSK',
    '+08:00': 'HKT SGT AWST',
    '+09:00': 'JST KST',
    '+10:00': 'AEST',
    '+11:00': 'AEDT',
    '+12:00': 'NZST',
    '+13:00': 'NZDT',
    '-04:00': 'EDT',
    '-05:00': 'EST CDT',
    '-06:00': 'CST MDT',
    '-07:00': 'MST PDT',
    '-08:00': 'PST',
    '-10:00': 'HST',
  }).flatMap(([offset, names]) => names.split(' ').map((name) => [name, offset] as const)),
);

const TIMES = [
  /(?:^|[T\s:_,])(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?(?!\d)(?: ?(?<half>[ap])\.?m\b\.?)?/i,
  /(?<=\d)T(?<hour>\d\d)(?:(?<minute>\d\d)(?:(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?)?(?!\d)/i,
  /(?:^|\s)(?<hour>\d\d?) ?(?<half>[ap])\.?m\b\.?/i,
];

/** An abbreviation may follow, as in `+0100 CET`, but only after minutes: `+2 DAYS` is a sum. */
const OFFSET = /^ ?(?:UTC|GMT)?([+-])(\d\d?)(?::?(\d\d)(?::(\d\d))?(?: [A-Z]{2,5}\b)?)?(?![\da-z])/;
/** Go prints a reading of its monotonic clock after a time, and that has no bearing on the date. */
const MONOTONIC = / m=[+-]\d+\.\d+$/;
const ZONE_NAME = /^ ?\[([\w/+:-]+)\]|^ ([A-Za-z]+\/[\w/+-]+)/;

function readOffset(text: string, warn?: (message: string) => void): { offset?: string; length: number } {
  const [numeric, sign, hours = '', minutes = '00', seconds] = OFFSET.exec(text) ?? [];
  if (numeric) {
    const offset = `${sign}${hours.padStart(2, '0')}:${minutes}${seconds ? `:${seconds}` : ''}`;
    if (Number(hours) > 23 || Number(minutes) > 59 || Number(seconds) > 59)
      throw new OperationError(`There is no offset ${offset}.`);
    return { offset, length: numeric.length };
  }

  const [written = '', letters = ''] = /^ ?([a-z]{1,4})(?![a-z/])/i.exec(text) ?? [];
  const name = letters.toUpperCase();
  const offset = ABBREVIATIONS.get(name);
  if (name === 'CST') warn?.('CST was read as US Central time, -06:00. For China, write +08:00.');
  if (offset) return { offset, length: written.length };
  if (/^[A-Z]{1,3}T$/.test(letters) && !['OCT', 'SAT', 'SEPT'].includes(name)) {
    throw new OperationError(`The time zone ${name} is ambiguous or unknown. Write its offset, such as +05:30.`);
  }
  return { length: 0 };
}

/** Takes the time of day, with its offset or zone, out of a date. */
export function readClock(text: string, warn?: (message: string) => void): Clock | undefined {
  const match = TIMES.map((pattern) => pattern.exec(text)).find((found) => found !== null);
  if (!match) return undefined;

  const { minute = '0', second = '0', fraction = '', half, ...groups } = match.groups ?? {};
  let hour = Number(groups.hour);
  if (half && hour > 12) throw new OperationError(`The hour ${hour} cannot take AM or PM.`);
  if (half) hour = (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0);

  const after = text.slice(match.index + match[0].length).replace(MONOTONIC, '');
  const { offset, length } = readOffset(after, warn);
  const [named = '', bracketed, bare] = ZONE_NAME.exec(after.slice(length)) ?? [];
  // JavaScript and e-mail follow an offset with the zone's name in brackets.
  const tail = after.slice(length + named.length).replace(offset ? /\([^)]*\)$/ : /$/, '');
  const rest = `${text.slice(0, match.index).replace(/ at$/i, '')} ${tail}`.replace(/^[ ,]+|[ ,]+$/g, '');
  return { hour, minute: Number(minute), second: Number(second), fraction, offset, zone: bracketed ?? bare, rest };
}
