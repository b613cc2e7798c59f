import { plural } from '~/engine/wording';
import { MONTHS } from '~/formats/date/names';
import { DAYS_FROM_SUNDAY, stretchesOf, strideOf } from './fields';
import type { SpecialDay } from './parse-field';
import type { Schedule } from './schedule';

const MOST_LISTED_TIMES = 6;
const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth'];

const list = new Intl.ListFormat('en-GB');
const twoDigits = (value: number) => String(value).padStart(2, '0');

function enumerate(values: number[], name: (value: number) => string | undefined = String): string {
  return list.format(
    stretchesOf(values).map(([from, to]) => (from === to ? `${name(from)}` : `${name(from)} through ${name(to)}`)),
  );
}

const counted = (unit: string, values: number[]) => `${unit}${values.length > 1 ? 's' : ''} ${enumerate(values)}`;

/** "every 15 minutes", only where the values start at zero and stay evenly spaced as they wrap round. */
function every(unit: string, values: number[], cycle: number): string | undefined {
  const stride = strideOf(values);
  if (!stride || values[0] !== 0 || stride * values.length !== cycle) return undefined;
  return stride === 1 ? `every ${unit}` : `every ${stride} ${unit}s`;
}

function describeHours(hours: number[]): string {
  const stretches = stretchesOf(hours);
  if (stretches.length > 3) return `during ${counted('hour', hours)}`;
  return list.format(stretches.map(([from, to]) => `from ${twoDigits(from)}:00 to ${twoDigits(to)}:59`));
}

function describeTime({ seconds, minutes, hours }: Schedule): string {
  const isOnMinute = seconds.length === 1 && seconds[0] === 0;
  if (seconds.length * minutes.length * hours.length <= MOST_LISTED_TIMES) {
    const clocks = hours.flatMap((hour) => minutes.map((minute) => `${twoDigits(hour)}:${twoDigits(minute)}`));
    const withSeconds = (clock: string) => seconds.map((second) => `${clock}:${twoDigits(second)}`);
    return `at ${list.format(isOnMinute ? clocks : clocks.flatMap(withSeconds))}`;
  }

  const everySecond = every('second', seconds, 60);
  const everyMinute = every('minute', minutes, 60);
  const everyHour = every('hour', hours, 24);
  const within = hours.length === 24 ? '' : `, ${describeHours(hours)}`;
  const atMinutes = `${counted('minute', minutes)}${within || ' of every hour'}`;

  if (!isOnMinute) {
    const lead = everySecond ?? `at ${counted('second', seconds)}`;
    if (minutes.length < 60) return `${lead}, during ${atMinutes}`;
    return `${lead}${everySecond ? '' : ' of every minute'}${within}`;
  }
  if (everyMinute) return everyMinute + within;
  if (everyHour && hours.length < 24) return `at ${counted('minute', minutes)}, ${everyHour} from midnight`;
  return `at ${atMinutes}`;
}

function describeSpecialDay(special: SpecialDay): string {
  switch (special.kind) {
    case 'last-day': {
      if (special.before === 0) return special.isWorkday ? 'the last weekday' : 'the last day';
      const day = `the day that is ${plural(special.before, 'day')} before the last day`;
      return special.isWorkday ? `the weekday nearest ${day}` : day;
    }
    case 'nearest-workday':
      return `the weekday nearest day ${special.day}`;
    case 'last-weekday':
      return `the last ${DAYS_FROM_SUNDAY[special.weekday]}`;
    case 'nth-weekday':
      return `the ${ORDINALS[special.nth - 1]} ${DAYS_FROM_SUNDAY[special.weekday]}`;
  }
}

function describeDays({ days, weekdays, specialDays, specialWeekdays, isEitherDay }: Schedule): string | undefined {
  const daysOfMonth = days && [
    ...(days.length > 0 ? [counted('day', days)] : []),
    ...specialDays.map(describeSpecialDay),
  ];
  const ofMonth = daysOfMonth && `on ${list.format(daysOfMonth)} of the month`;
  const fromMonday = weekdays?.map((weekday) => weekday || 7).sort();
  const daysOfWeek = fromMonday && [
    enumerate(fromMonday, (weekday) => DAYS_FROM_SUNDAY[weekday % 7]),
    specialWeekdays.length > 0 ? `${list.format(specialWeekdays.map(describeSpecialDay))} of the month` : '',
  ];
  const ofWeek = daysOfWeek && `on ${list.format(daysOfWeek.filter(Boolean))}`;
  if (!ofMonth || !ofWeek) return ofMonth ?? ofWeek;
  return isEitherDay ? `${ofMonth}, and also ${ofWeek}` : `${ofMonth}, but only ${ofWeek}`;
}

/** A schedule in words, from the same values that its runs come from. */
export function describeSchedule(schedule: Schedule): string {
  const time = describeTime(schedule);
  const sentence = [
    time,
    describeDays(schedule) ?? (/^at \d/.test(time) && 'every day'),
    schedule.months && `in ${enumerate(schedule.months, (month) => MONTHS[month - 1])}`,
    schedule.years && `in ${enumerate(schedule.years)}`,
  ]
    .filter(Boolean)
    .join(', ');
  return sentence.charAt(0).toUpperCase() + sentence.slice(1);
}
