import { showGuess } from '~/engine/guess';
import type { Reporter } from './reporter';

interface Meaning {
  offset: string;
  /** A place that uses it. */
  zone: string;
  /** As browsers and Windows spell it out. */
  name?: string;
}

/** RFC 5322 section 4.3, and the tz database's other common ones. Of several meanings, the likeliest is first. */
const TABLE = `
  UTC +00:00 UTC Coordinated Universal Time; GMT +00:00 UTC Greenwich Mean Time; UT +00:00 UTC; Z +00:00 UTC;
  WET +00:00 Europe/Lisbon Western European Standard Time; WEST +01:00 Europe/Lisbon Western European Summer Time;
  BST +01:00 Europe/London British Summer Time; BST +06:00 Asia/Dhaka Bangladesh Standard Time;
  CET +01:00 Europe/Paris Central European Standard Time; CEST +02:00 Europe/Paris Central European Summer Time;
  MEZ +01:00 Europe/Berlin; MESZ +02:00 Europe/Berlin; MSK +03:00 Europe/Moscow Moscow Standard Time;
  EET +02:00 Europe/Athens Eastern European Standard Time; EEST +03:00 Europe/Athens Eastern European Summer Time;
  WAT +01:00 Africa/Lagos; CAT +02:00 Africa/Maputo; SAST +02:00 Africa/Johannesburg; EAT +03:00 Africa/Nairobi;
  IST +05:30 Asia/Kolkata India Standard Time; IST +02:00 Asia/Jerusalem Israel Standard Time;
  IST +01:00 Europe/Dublin Irish Standard Time; IDT +03:00 Asia/Jerusalem Israel Daylight Time;
  PKT +05:00 Asia/Karachi; NPT +05:45 Asia/Kathmandu; ICT +07:00 Asia/Bangkok;
  WIB +07:00 Asia/Jakarta; WITA +08:00 Asia/Makassar; WIT +09:00 Asia/Jayapura; PHT +08:00 Asia/Manila;
  HKT +08:00 Asia/Hong_Kong Hong Kong Standard Time; SGT +08:00 Asia/Singapore Singapore Standard Time;
  JST +09:00 Asia/Tokyo Japan Standard Time; KST +09:00 Asia/Seoul Korean Standard Time;
  AWST +08:00 Australia/Perth; ACST +09:30 Australia/Adelaide; ACDT +10:30 Australia/Adelaide;
  AEST +10:00 Australia/Sydney Australian Eastern Standard Time;
  AEDT +11:00 Australia/Sydney Australian Eastern Daylight Time;
  NZST +12:00 Pacific/Auckland New Zealand Standard Time; NZDT +13:00 Pacific/Auckland New Zealand Daylight Time;
  BRT -03:00 America/Sao_Paulo; NST -03:30 America/St_Johns; NDT -02:30 America/St_Johns;
  AST -04:00 America/Halifax Atlantic Standard Time; AST +03:00 Asia/Riyadh Arabian Standard Time;
  ADT -03:00 America/Halifax Atlantic Daylight Time;
  EST -05:00 America/New_York Eastern Standard Time; EDT -04:00 America/New_York Eastern Daylight Time;
  CST -06:00 America/Chicago Central Standard Time; CST +08:00 Asia/Shanghai China Standard Time;
  CDT -05:00 America/Chicago Central Daylight Time;
  MST -07:00 America/Denver Mountain Standard Time; MDT -06:00 America/Denver Mountain Daylight Time;
  PST -08:00 America/Los_Angeles Pacific Standard Time; PDT -07:00 America/Los_Angeles Pacific Daylight Time;
  AKST -09:00 America/Anchorage; AKDT -08:00 America/Anchorage; HST -10:00 Pacific/Honolulu`;

const MEANINGS = TABLE.split(';').map((row) => {
  const [letters = '', offset = '', zone = '', ...words] = row.trim().split(' ');
  return { letters, offset, zone, name: words.join(' ') || undefined };
});

/** These name a region all the year round, not an offset. */
export const REGIONS = new Map([
  ['ET', 'America/New_York'],
  ['CT', 'America/Chicago'],
  ['MT', 'America/Denver'],
  ['PT', 'America/Los_Angeles'],
]);

export const meaningsOf = (word: string): Meaning[] => MEANINGS.filter(({ letters }) => letters === word.toUpperCase());

export const offsetOfName = (spelled: string) => MEANINGS.find(({ name }) => name === spelled)?.offset;

/** The offset of an abbreviation in a date. Of several, the input zone's own is taken, or else the likeliest. */
export function offsetOfAbbreviation(word: string, inputZone: string, reporter: Reporter): string | undefined {
  const meanings = meaningsOf(word);
  const chosen = meanings.find(({ zone }) => zone === inputZone) ?? meanings[0];
  if (chosen && meanings.length > 1) {
    const readingOf = ({ name, zone, offset }: Meaning) => ({
      name: name ?? zone,
      meaning: offset,
      config: { inputTimeZone: zone },
    });
    const rivals = meanings.filter((meaning) => meaning !== chosen);
    showGuess(reporter, `${word.toUpperCase()} read as`, readingOf(chosen), rivals.map(readingOf));
  }
  return chosen?.offset;
}

const namers = new Map<string, Intl.DateTimeFormat>();

/** `Intl` abbreviates only the zones of a locale's own country, so its full name is looked up here. */
export function abbreviationOf(zone: string, offset: string, epochMilliseconds: number): string | undefined {
  if (/^[+-]/.test(zone)) return undefined;
  const namer = namers.get(zone) ?? new Intl.DateTimeFormat('en-US', { timeZone: zone, timeZoneName: 'long' });
  namers.set(zone, namer);
  const name = namer.formatToParts(epochMilliseconds).find(({ type }) => type === 'timeZoneName')?.value;
  const candidates = MEANINGS.filter((meaning) => meaning.offset === offset);
  const byName = candidates.find((meaning) => meaning.name === name);
  return (byName ?? candidates.find((meaning) => meaning.zone === zone && !meaning.name))?.letters;
}
