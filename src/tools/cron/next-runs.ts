import { Temporal } from 'temporal-polyfill';
import { DAY, runningDays } from './days';
import { ascending } from './fields';
import type { Schedule } from './schedule';

/** A zone's offsets around one day, in milliseconds, and the instant at which one gives way to the other. */
interface Offsets {
  before: number;
  after: number;
  change: number;
}

interface ClockChangeNote {
  time: number;
  message: string;
}

function offsetsAround(day: number, zone: string): Offsets {
  const at = (time: number) => Temporal.Instant.fromEpochMilliseconds(time).toZonedDateTimeISO(zone);
  const start = at(day - DAY);
  const [before, after] = [start.offsetNanoseconds / 1e6, at(day + 2 * DAY).offsetNanoseconds / 1e6];
  const change = before === after ? undefined : start.getTimeZoneTransition('next');
  return { before, after, change: change?.epochMilliseconds ?? Infinity };
}

/** The instants at which a wall-clock time fires. For Unix these are the rules of Vixie cron's cron(8). */
function instantsOf(wall: number, offsets: Offsets, schedule: Schedule, notes: ClockChangeNote[]): number[] {
  const [early, late] = [wall - offsets.before, wall - offsets.after];
  const instants = [...(early < offsets.change ? [early] : []), ...(late >= offsets.change ? [late] : [])];
  if (instants.length === 1 || !schedule.isFixedTime) return instants;

  const date = new Date(wall).toISOString().slice(0, 10);
  if (instants.length === 2) {
    notes.push({
      time: early,
      message: `On ${date} the clocks go back. A time that repeats runs only the first time.`,
    });
    return [early];
  }
  const catchesUp = schedule.dialect === 'unix';
  const outcome = catchesUp ? 'runs as soon as they have changed' : 'does not run that day';
  notes.push({ time: offsets.change, message: `On ${date} the clocks go forward. A time that is skipped ${outcome}.` });
  return catchesUp ? [offsets.change] : [];
}

/** Up to `count` runs after `from`, in Unix milliseconds. */
export function nextRuns(
  schedule: Schedule,
  { from, count, zone }: { from: number; count: number; zone: string },
  warn?: (message: string) => void,
): number[] {
  const timesOfDay = schedule.hours.flatMap((hour) =>
    schedule.minutes.flatMap((minute) => schedule.seconds.map((second) => ((hour * 60 + minute) * 60 + second) * 1000)),
  );
  const notes: ClockChangeNote[] = [];
  let runs: number[] = [];

  for (const day of runningDays(schedule, (Math.floor(from / DAY) - 1) * DAY)) {
    const offsets = offsetsAround(day, zone);
    // A change at midnight can put a day's first runs before the last ones of the day before.
    if (day - Math.max(offsets.before, offsets.after) > (runs[count - 1] ?? Infinity)) break;
    const instants = timesOfDay.flatMap((time) => instantsOf(day + time, offsets, schedule, notes));
    runs = ascending([
      ...runs,
      ...instants.filter((time) => time > from && time <= (runs[count - 1] ?? Infinity)),
    ]).slice(0, count);
  }

  const last = runs[count - 1] ?? Infinity;
  for (const { time, message } of notes.filter(({ time }) => time > from).slice(0, 3))
    if (time <= last) warn?.(message);
  return runs;
}
