export const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);

/** From Monday, as ISO 8601 counts. */
export const WEEKDAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');

/** Engines list some zones only under a former name, though they accept the present one. */
const RENAMED = new Map([
  ['America/Buenos_Aires', 'America/Argentina/Buenos_Aires'],
  ['America/Godthab', 'America/Nuuk'],
  ['Asia/Calcutta', 'Asia/Kolkata'],
  ['Asia/Katmandu', 'Asia/Kathmandu'],
  ['Asia/Rangoon', 'Asia/Yangon'],
  ['Asia/Saigon', 'Asia/Ho_Chi_Minh'],
  ['Europe/Kiev', 'Europe/Kyiv'],
]);

const presentName = (zone: string) => RENAMED.get(zone) ?? zone;

let zoneNames: string[] | undefined;

export function timeZoneNames(): string[] {
  return (zoneNames ??= [...new Set(['UTC', ...Intl.supportedValuesOf('timeZone').map(presentName).sort()])]);
}

export function localTimeZone(): string {
  return presentName(new Intl.DateTimeFormat().resolvedOptions().timeZone);
}
