import { plural } from '~/engine/wording';

const DAY = 86_400_000;

const UNITS = [
  ['year', 365 * DAY],
  ['month', 30.42 * DAY],
  ['day', DAY],
  ['hour', 3_600_000],
  ['minute', 60_000],
  ['second', 1000],
] as const;

/** Below this many of a unit, the rest is too large a share to drop. */
const fewOf = (unit: string) => (unit === 'year' ? 5 : 2);

/** "53 minutes ago", "in 1 year, 11 months" or "now", in whole units. Both times are Unix milliseconds. */
export function relativeTime(time: number, now: number): string {
  const distance = Math.abs(time - now);
  const index = UNITS.findIndex(([, size]) => distance >= size);
  const [unit, smaller] = [UNITS[index], UNITS[index + 1]];
  if (!unit) return 'now';

  const name = unit[0];
  // Leap days add up over many years.
  const [size, slack] = name === 'year' ? [365.2425 * DAY, DAY] : [unit[1], 0];
  const count = Math.floor((distance + slack) / size);
  const rest = smaller && count < fewOf(name) ? Math.floor((distance + slack - count * size) / smaller[1]) : 0;
  const words = plural(count, name) + (smaller && rest > 0 ? `, ${plural(rest, smaller[0])}` : '');
  return time < now ? `${words} ago` : `in ${words}`;
}
