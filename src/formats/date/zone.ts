import { Temporal } from 'temporal-polyfill';
import { OperationError } from '~/engine/errors';
import { showGuess } from '~/engine/guess';
import { quote } from '~/engine/wording';
import { meaningsOf, REGIONS } from './abbreviations';
import { timeZoneNames } from './names';
import type { Reporter } from './reporter';

/** The tz database has zones of these names, which change their clocks. */
const ZONES_WITH_SUMMER = ['cet', 'eet', 'wet'];

function changesClocks(zone: string): boolean {
  const offsetIn = (month: number) => Temporal.Now.zonedDateTimeISO(zone).with({ month }).offset;
  return offsetIn(1) !== offsetIn(7);
}

/** An abbreviation is one offset all year. Those who write PST often mean the region, so that is offered. */
function resolveAbbreviation(word: string, option?: string, reporter?: Reporter): string | undefined {
  const [chosen, ...others] = ZONES_WITH_SUMMER.includes(word) ? [] : meaningsOf(word);
  if (!chosen) return REGIONS.get(word.toUpperCase());
  if (chosen.zone === 'UTC') return 'UTC';
  if (reporter && option) {
    const zones = [...(changesClocks(chosen.zone) ? [chosen] : []), ...others].map(({ zone }) => zone);
    const rivals = zones.map((zone) => ({ name: zone, config: { [option]: zone } }));
    showGuess(reporter, `${word.toUpperCase()} read as`, { name: `${chosen.offset} all year` }, rivals);
  }
  return chosen.offset;
}

/** The id of an IANA zone, of a city that names one ("new york"), of an abbreviation, or of an offset ("UTC-8"). */
export function resolveTimeZone(name: string, option?: string, reporter?: Reporter): string {
  const wanted = name.trim().replaceAll(' ', '_').toLowerCase();
  if (wanted === 'utc' || wanted === 'z') return 'UTC';
  const abbreviated = wanted === 'gmt' ? undefined : resolveAbbreviation(wanted, option, reporter);
  if (abbreviated) return abbreviated;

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
