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

/** "53 minutes ago", "in 2 days" or "now", in the largest whole unit. Both times are Unix milliseconds. */
export function relativeTime(time: number, now: number): string {
  const distance = Math.abs(time - now);
  const unit = UNITS.find(([, size]) => distance >= size);
  if (!unit) return 'now';

  const [name, size] = unit;
  // Leap days add up over many years.
  const count = Math.max(1, Math.floor(name === 'year' ? (distance + DAY) / (365.2425 * DAY) : distance / size));
  return time < now ? `${plural(count, name)} ago` : `in ${plural(count, name)}`;
}
