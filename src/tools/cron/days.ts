import type { Dialect } from './dialects';
import type { SpecialDay } from './parse-field';
import type { Schedule } from './schedule';

export const DAY = 86_400_000;

/** The Gregorian calendar repeats after 400 years, weekdays included. */
const CYCLE = 146_097 * DAY;
const LAST_LISTED_YEAR = Date.UTC(2200, 0);
const END_OF_TIME = Date.UTC(10_000, 0);

/** The Monday to Friday nearest to a day. Spring goes on from a month's last Sunday, and so misses that month. */
function nearestWorkday(day: number, weekday: number, lastDay: number, dialect: Dialect): number {
  if (weekday === 6) return day === 1 ? 3 : day - 1;
  if (weekday === 0) return day === lastDay && dialect !== 'spring' ? day - 2 : day + 1;
  return day;
}

function isSpecialDay(special: SpecialDay, date: Date, dialect: Dialect): boolean {
  const [day, weekday] = [date.getUTCDate(), date.getUTCDay()];
  const lastDay = new Date(Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + 1, 0)).getUTCDate();
  const isWorkdayNear = (target: number, by: Dialect) =>
    target >= 1 && target <= lastDay && day === nearestWorkday(target, (weekday + target - day + 35) % 7, lastDay, by);

  switch (special.kind) {
    case 'last-day':
      return special.isWorkday ? isWorkdayNear(lastDay - special.before, 'quartz') : day === lastDay - special.before;
    case 'nearest-workday':
      return isWorkdayNear(special.day, dialect);
    case 'last-weekday':
      return weekday === special.weekday && day + 7 > lastDay;
    case 'nth-weekday':
      return weekday === special.weekday && Math.ceil(day / 7) === special.nth;
  }
}

function runsOn(schedule: Schedule, date: Date): boolean {
  const { years, months, days, weekdays, specialDays, specialWeekdays, isEitherDay, dialect } = schedule;
  const allows = (values: number[] | undefined, value: number) => values?.includes(value) ?? true;
  if (!allows(months, date.getUTCMonth() + 1) || !allows(years, date.getUTCFullYear())) return false;
  const isAmong = (specials: SpecialDay[]) => specials.some((special) => isSpecialDay(special, date, dialect));
  const matches = [
    allows(days, date.getUTCDate()) || isAmong(specialDays),
    allows(weekdays, date.getUTCDay()) || isAmong(specialWeekdays),
  ];
  return isEitherDay ? matches.includes(true) : !matches.includes(false);
}

/** The calendar days on which a schedule runs, from `start` on, each as its midnight on a clock that never changes. */
export function* runningDays(schedule: Schedule, start: number): Generator<number> {
  const end = schedule.years ? LAST_LISTED_YEAR : END_OF_TIME;
  for (let day = start, last = start; day < end && day - last <= CYCLE; day += DAY) {
    if (runsOn(schedule, new Date(day))) yield (last = day);
  }
}
