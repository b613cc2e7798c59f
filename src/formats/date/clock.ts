import { OperationError } from '~/engine/errors';
import { meaningsOf, offsetOfAbbreviation, offsetOfName, REGIONS } from './abbreviations';
import type { Reporter } from './reporter';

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

const TIMES = [
  /(?:^|[T\s:_,])(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?(?!\d)(?: ?(?<half>[ap])\.?m\b\.?)?/i,
  /(?<=\d)T(?<hour>\d\d)(?:(?<minute>\d\d)(?:(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?)?(?!\d)/i,
  /(?:^|\s)(?<hour>\d\d?) ?(?<half>[ap])\.?m\b\.?/i,
];

/**
 * An abbreviation may follow, as in `+0100 CET`, but only after minutes: `+2 DAYS` is a sum. For a zone that has none,
 * Go repeats the offset, as in `+0800 +08`.
 */
const OFFSET =
  /^ ?(?:(?:UTC|GMT)(?: (?=[+-](?:0?\d|1[0-4])(?::?[034][05])?$))?|([A-Z]{3,4})(?=[+-]\d\d?(?::?\d\d)?$))?([+-])(\d\d?)(?::?(\d\d)(?::(\d\d))?(?: [A-Z]{2,5}\b| \2\3\4?(?= \d{4}$|$))?)?(?![\da-z])/;
/** git, OpenSSL and `ctime` put the year between the time and its zone. */
const YEAR_BEFORE_ZONE = /^ \d{4}(?= (?:[+-](?:0\d|1[0-4]):?[034][05]\b|[A-Z]))/;
/** Go prints a reading of its monotonic clock after a time, and that has no bearing on the date. */
const MONOTONIC = / m=[+-]\d+\.\d+$/;
const ZONE_NAME = /^ ?\[([\w/+:-]+)\]|^ ([A-Za-z]+\/[\w/+-]+)/;

function readOffset(
  text: string,
  inputZone: string,
  reporter: Reporter,
): Pick<Clock, 'offset' | 'zone'> & { length: number } {
  const [numeric, prefix, sign, hours = '', minutes = '00', seconds] = OFFSET.exec(text) ?? [];
  if (numeric) {
    const offset = `${sign}${hours.padStart(2, '0')}:${minutes}${seconds ? `:${seconds}` : ''}`;
    if (Number(hours) > 23 || Number(minutes) > 59 || Number(seconds) > 59)
      throw new OperationError(`There is no offset ${offset}.`);
    if (prefix && !meaningsOf(prefix).some((meaning) => meaning.offset === offset)) {
      throw new OperationError(
        `${prefix} is not at ${offset}. Write only the offset, or for a sum, a space and a unit.`,
      );
    }
    return { offset, length: numeric.length };
  }

  const [spelled = '', fullName = ''] = /^ ((?:[A-Z][a-z]+ ){2,4}Time)\b/.exec(text) ?? [];
  const [written = '', letters = ''] = fullName ? [spelled, fullName] : (/^ ?([a-z]{1,4})(?![a-z/])/i.exec(text) ?? []);
  const offset = offsetOfName(fullName) ?? offsetOfAbbreviation(letters, inputZone, reporter);
  const zone = REGIONS.get(letters.toUpperCase());
  if (offset ?? zone) return { offset, zone, length: written.length };
  if (fullName || (/^[A-Z]{1,3}T$/.test(letters) && !['OCT', 'SAT', 'SEPT'].includes(letters))) {
    throw new OperationError(`The time zone ${letters} is ambiguous or unknown. Write its offset, such as +05:30.`);
  }
  return { length: 0 };
}

/** Takes the time of day, with its offset or zone, out of a date. */
export function readClock(text: string, inputZone: string, reporter: Reporter): Clock | undefined {
  const match = TIMES.map((pattern) => pattern.exec(text)).find((found) => found !== null);
  if (!match) return undefined;

  const { minute = '0', second = '0', fraction = '', half, ...groups } = match.groups ?? {};
  let hour = Number(groups.hour);
  if (half && hour > 12) throw new OperationError(`The hour ${hour} cannot take AM or PM.`);
  if (half) hour = (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0);

  const following = text.slice(match.index + match[0].length).replace(MONOTONIC, '');
  const year = YEAR_BEFORE_ZONE.exec(following)?.[0] ?? '';
  const after = following.slice(year.length);
  const { offset, zone, length } = readOffset(after, inputZone, reporter);
  const [named = '', bracketed, bare] = ZONE_NAME.exec(after.slice(length)) ?? [];
  // JavaScript and e-mail follow an offset with the zone's name in brackets.
  const tail = after.slice(length + named.length).replace(offset ? /\([^)]*\)$/ : /$/, '');
  const rest = `${text.slice(0, match.index).replace(/ at$/i, '')}${year} ${tail}`.replace(/^[ ,]+|[ ,]+$/g, '');
  return {
    hour,
    minute: Number(minute),
    second: Number(second),
    fraction,
    offset,
    zone: bracketed ?? bare ?? zone,
    rest,
  };
}
