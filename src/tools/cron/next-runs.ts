import { Temporal } from 'temporal-polyfill';
import { DAY, runningDays } from './days';
import { RULES } from './dialects';
import { ascending } from './fields';
import type { Schedule } from './schedule';

/** A zone's offsets around one day, in milliseconds, and the instant at which one gives way to the other. */
interface Offsets {
  before: number;
  after: number;
  change: number;
}

/** What a clock change did to the schedule, and the instant at which it did so. */
type Notes = Map<string, number>;

/** A schedule that falls in a skipped hour this often in a row, such as on March's second Sunday, always will. */
const MOST_SKIPPED_DAYS = 30;

function offsetsAround(day: number, zone: string): Offsets {
  const at = (time: number) => Temporal.Instant.fromEpochMilliseconds(time).toZonedDateTimeISO(zone);
  const start = at(day - DAY);
  const [before, after] = [start.offsetNanoseconds / 1e6, at(day + 2 * DAY).offsetNanoseconds / 1e6];
  const change = before === after ? undefined : start.getTimeZoneTransition('next');
  return { before, after, change: change?.epochMilliseconds ?? Infinity };
}

/**
 * The instants at which a wall-clock time fires: by Vixie cron's cron(8), by the EventBridge Scheduler guide, and as
 * Quartz, Spring and robfig/cron behave. Jenkins looks at the clock each minute.
 */
function instantsOf(wall: number, offsets: Offsets, schedule: Schedule, notes: Notes): number[] {
  const [early, late] = [wall - offsets.before, wall - offsets.after];
  const instants = [...(early < offsets.change ? [early] : []), ...(late >= offsets.change ? [late] : [])];
  if (instants.length === 1) return instants;

  const date = new Date(wall).toISOString().slice(0, 10);
  const { repeated } = RULES[schedule.dialect];
  if (instants.length === 2 && repeated === 'second') {
    notes.set(`On ${date} the clocks go back. Quartz runs a time that repeats only the second time.`, early);
    return [late];
  }
  if (!schedule.isFixedTime) return instants;
  if (instants.length === 2 && repeated === 'both') {
    notes.set(`On ${date} the clocks go back. A time that repeats runs twice.`, early);
    return instants;
  }
  if (instants.length === 2) {
    notes.set(`On ${date} the clocks go back. A time that repeats runs only the first time.`, early);
    return [early];
  }
  const catchesUp = schedule.dialect === 'unix';
  const outcome = catchesUp ? 'runs as soon as they have changed' : 'does not run that day';
  notes.set(`On ${date} the clocks go forward. A time that is skipped ${outcome}.`, offsets.change);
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
  const notes: Notes = new Map();
  let skippedDays = 0;
  let runs: number[] = [];

  for (const day of runningDays(schedule, (Math.floor(from / DAY) - 1) * DAY)) {
    const offsets = offsetsAround(day, zone);
    // A change at midnight can put a day's first runs before the last ones of the day before.
    if (day - Math.max(offsets.before, offsets.after) > (runs[count - 1] ?? Infinity)) break;
    const instants = timesOfDay.flatMap((time) => instantsOf(day + time, offsets, schedule, notes));
    skippedDays = instants.length > 0 ? 0 : skippedDays + 1;
    if (skippedDays > MOST_SKIPPED_DAYS) break;
    runs = ascending([
      ...runs,
      ...instants.filter((time) => time > from && time <= (runs[count - 1] ?? Infinity)),
    ]).slice(0, count);
  }

  const last = runs[count - 1] ?? Infinity;
  const affecting = [...notes].filter(([, time]) => time > from && time <= last);
  for (const [message] of affecting.slice(0, 3)) warn?.(message);
  return runs;
}
