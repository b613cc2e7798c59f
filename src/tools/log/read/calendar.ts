// Times that lack a year or a date take it from the one before them.
import type { Stamp } from './stamps';

export const DAY = 86_400_000;

type Incomplete = Pick<Stamp, 'wall' | 'lacks'>;

/** The same month, day and time in a year, or NaN for a 29 February that the year lacks. */
export function inYear(wall: number, year: number): number {
  const date = new Date(wall);
  const day = date.getUTCDate();
  date.setUTCFullYear(year);
  return date.getUTCDate() === day ? date.getTime() : NaN;
}

/**
 * Completes a time that follows `previous`. A long step back is the turn of a year or a day. A short one is a writer
 * that was late, which may also be one from just before the turn.
 */
export function following({ wall, lacks }: Incomplete, previous: number): number {
  if (lacks === 'date') {
    const sameDay = Math.floor(previous / DAY) * DAY + wall;
    const step = sameDay - previous;
    return sameDay + (step < -DAY / 8 ? DAY : step > DAY - DAY / 24 ? -DAY : 0);
  }
  const before = new Date(previous);
  const months = new Date(wall).getUTCMonth() - before.getUTCMonth();
  return inYear(wall, before.getUTCFullYear() + (months <= -3 ? 1 : months === 11 ? -1 : 0));
}
