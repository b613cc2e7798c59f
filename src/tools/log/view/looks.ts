import { type Level, LEVELS } from '../read/levels';

const HUES: Record<Level, string> = {
  other: 'faint',
  trace: 'teal',
  debug: 'purple',
  info: 'blue',
  notice: 'green',
  warn: 'warning',
  error: 'danger',
  fatal: 'pink',
};

export const colorOf = (rank: number) => `var(--color-${HUES[LEVELS[rank] ?? 'other']})`;

/** From the gravest. */
export const RANKS = LEVELS.map((_, rank) => rank).reverse();

/** In UTC, as precisely as `unit` milliseconds need: "2027-03-15 10:00". */
export function formatTime(time: number, unit = 1): string {
  const length = unit >= 86_400_000 ? 10 : unit >= 60_000 ? 16 : unit >= 1000 ? 19 : 23;
  return new Date(time).toISOString().slice(0, length).replace('T', ' ');
}
