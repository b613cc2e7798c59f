import { DAY } from './days';
import { ascending, range, UNIX_FIELDS } from './fields';
import { hasSpecialDays, type Schedule } from './schedule';
import { writeField } from './write';

/** Five-field lines that together fire at the same instants, or why there are none. */
export type UtcForm = { lines: string[] } | { reason: string };

const MINUTES_IN_DAY = 1440;

/** Gathers the keys that have the same values: 9 → [0, 30] and 10 → [0, 30] give [[9, 10], [0, 30]]. */
function groupAlike(pairs: [key: number, value: number][]): [keys: number[], values: number[]][] {
  const groups = new Map<string, [number[], number[]]>();
  for (const key of ascending(pairs.map(([first]) => first))) {
    const values = ascending(pairs.filter(([other]) => other === key).map(([, value]) => value));
    const [keys = []] = groups.get(values.join()) ?? [];
    groups.set(values.join(), [[...keys, key], values]);
  }
  return [...groups.values()];
}

/** The schedule's months and days in one year, moved by whole days. */
function movedDates({ days, months }: Schedule, year: number, shift: number): [number, number][] {
  return range(0, 365)
    .map((index) => new Date(Date.UTC(year, 0, 1 + index)))
    .filter((date) => date.getUTCFullYear() === year)
    .filter((date) => (months?.includes(date.getUTCMonth() + 1) ?? true) && (days?.includes(date.getUTCDate()) ?? true))
    .map((date) => new Date(date.getTime() + shift * DAY))
    .map((date) => [date.getUTCMonth() + 1, date.getUTCDate()]);
}

/** The day, month and weekday fields for runs that fall a day earlier or later in UTC. */
function movedDayFields(schedule: Schedule, shift: number): string[] | undefined {
  const { days = [], months = [], weekdays = [] } = schedule;
  const weekday = writeField(ascending(weekdays.map((day) => (day + shift + 7) % 7)), UNIX_FIELDS.weekday);
  if (shift === 0 && schedule.dialect === 'unix') {
    return [
      schedule.fields
        .slice(2)
        .map(({ text }) => text)
        .join(' '),
    ];
  }
  if (shift === 0 || days.length + months.length === 0) {
    return [`${writeField(days, UNIX_FIELDS.day)} ${writeField(months, UNIX_FIELDS.month)} ${weekday}`];
  }

  const leap = movedDates(schedule, 2028, shift);
  const common = movedDates(schedule, 2027, shift);
  const isSameEachYear = leap.filter((date) => date.join() !== '2,29').join() === common.join();
  if (weekdays.length > 0 || !isSameEachYear) return undefined;
  return groupAlike(leap).map(
    ([inMonths, onDays]) => `${writeField(onDays, UNIX_FIELDS.day)} ${writeField(inMonths, UNIX_FIELDS.month)} *`,
  );
}

/** A schedule at a fixed offset from UTC, for schedulers that run five-field cron in UTC. */
export function toUtcForm(schedule: Schedule, offsetMinutes: number): UtcForm {
  if (schedule.seconds.join() !== '0' || schedule.years || hasSpecialDays(schedule)) {
    return { reason: 'Five-field cron has no seconds, years, L, W or #.' };
  }
  if (schedule.days && schedule.weekdays && !schedule.isEitherDay && schedule.dialect !== 'unix') {
    return { reason: 'Five-field cron cannot ask for both a day of the month and a weekday.' };
  }
  const isDaily = !schedule.days && !schedule.months && !schedule.weekdays;
  const times = schedule.hours.flatMap((hour) => schedule.minutes.map((minute) => hour * 60 + minute - offsetMinutes));
  const shiftOf = (time: number) => (isDaily ? 0 : Math.floor(time / MINUTES_IN_DAY));

  const lines: string[] = [];
  for (const shift of ascending(times.map(shiftOf))) {
    const dayFields = movedDayFields(schedule, shift);
    if (!dayFields) return { reason: 'In UTC these runs fall on another day, which cron cannot name in every month.' };
    const clocks = times
      .filter((time) => shiftOf(time) === shift)
      .map((time) => (time + MINUTES_IN_DAY) % MINUTES_IN_DAY)
      .map((time): [number, number] => [Math.floor(time / 60), time % 60]);
    for (const [hours, minutes] of groupAlike(clocks)) {
      const clock = `${writeField(minutes, UNIX_FIELDS.minute)} ${writeField(hours, UNIX_FIELDS.hour)}`;
      lines.push(...dayFields.map((fields) => `${clock} ${fields}`));
    }
  }
  return { lines };
}
