import { Temporal } from 'temporal-polyfill';
import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { timeZoneNames } from './names';

/** The id of an IANA zone, of a city that names one ("new york"), or of an offset ("+05:30", "UTC-8"). */
export function resolveTimeZone(name: string, option?: string): string {
  const wanted = name.trim().replaceAll(' ', '_').toLowerCase();
  if (wanted === 'utc' || wanted === 'z') return 'UTC';

  const [, sign, hours = '', minutes = '00'] = /^(?:utc|gmt)?([+-])(\d\d?)(?::?(\d\d))?$/.exec(wanted) ?? [];
  const city = wanted.includes('/') ? undefined : timeZoneNames().find((id) => id.toLowerCase().endsWith(`/${wanted}`));
  const id = sign ? `${sign}${hours.padStart(2, '0')}:${minutes}` : (city ?? wanted);
  try {
    return new Temporal.ZonedDateTime(0n, id).timeZoneId;
  } catch {
    const advice = 'Use a name such as Europe/Paris, or an offset such as +05:30.';
    throw new OperationError(`There is no time zone ${quote(name)}. ${advice}`, { option });
  }
}

/** A wall-clock time in a zone. One that a clock change skips moves forward; of one that it repeats, the first is taken. */
export function placeInZone(
  wall: Temporal.PlainDateTime,
  zone: string,
  warn?: (message: string) => void,
): Temporal.ZonedDateTime {
  const earlier = wall.toZonedDateTime(zone, { disambiguation: 'earlier' });
  const later = wall.toZonedDateTime(zone, { disambiguation: 'later' });
  if (earlier.equals(later)) return earlier;

  const clock = (time: Temporal.PlainDateTime) => time.toPlainTime().toString({ smallestUnit: 'minute' });
  const subject = `${clock(wall)} on ${wall.toPlainDate().toString()}`;
  if (earlier.toPlainDateTime().equals(wall)) {
    warn?.(
      `${subject} happens twice in ${zone}, as the clocks go back. The first (${earlier.offset}) was taken; ` +
        `the second has the offset ${later.offset}.`,
    );
    return earlier;
  }
  warn?.(
    `${subject} does not exist in ${zone}, as the clocks skip it. ` +
      `It was read as ${clock(later.toPlainDateTime())} (${later.offset}).`,
  );
  return later;
}
