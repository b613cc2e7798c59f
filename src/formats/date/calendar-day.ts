import { Temporal } from 'temporal-polyfill';
import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { MONTHS, WEEKDAYS } from './names';

export type DateOrder = 'auto' | 'dmy' | 'mdy';

interface DayContext {
  dateOrder: DateOrder;
  today: () => Temporal.PlainDate;
  warn?: (message: string) => void;
}

const DAYS_FROM_TODAY = new Map([
  ['yesterday', -1],
  ['today', 0],
  ['tomorrow', 1],
]);

/** The place from 1 of a name, or of its first three or more letters; 0 where it has none. */
function placeOf(names: string[], word: string): number {
  return word.length < 3 ? 0 : names.findIndex((name) => name.toLowerCase().startsWith(word.toLowerCase())) + 1;
}

function existingDay(year: number, month: number, day: number): Temporal.PlainDate {
  if (month < 1 || month > 12) throw new OperationError(`There is no month ${month}. Months run from 1 to 12.`);
  const { daysInMonth } = new Temporal.PlainDate(year, month, 1);
  if (day < 1 || day > daysInMonth) {
    const name = MONTHS[month - 1];
    throw new OperationError(`${name} ${day} does not exist: ${name} ${year} has ${daysInMonth} days.`);
  }
  return new Temporal.PlainDate(year, month, day);
}

/** Two digits pivot as in POSIX `strptime`. */
function readYear(digits: string, { warn }: DayContext): number {
  if (digits.length > 2) return Number(digits);
  const year = Number(digits) + (Number(digits) < 69 ? 2000 : 1900);
  warn?.(`The year ${digits} was read as ${year}.`);
  return year;
}

function readYearFirst(text: string): Temporal.PlainDate | undefined {
  const calendar =
    /^(\d{4}|[+-]\d{6})[-/.](\d\d?)[-/.](\d\d?)$/.exec(text) ??
    /^(\d{4})(\d\d)(\d\d)$/.exec(text) ??
    /^(\d{4})-(\d\d)$/.exec(text);
  if (calendar) return existingDay(Number(calendar[1]), Number(calendar[2]), Number(calendar[3] ?? 1));

  const [, year, week, weekday = 1, ordinal] = /^(\d{4})(?:-?W(\d\d)(?:-?([1-7]))?|-(\d{3}))$/i.exec(text) ?? [];
  if (!year) return undefined;
  // January 4 is always in week 1.
  const fourth = new Temporal.PlainDate(Number(year), 1, 4);
  const days = week ? (Number(week) - 1) * 7 + Number(weekday) - fourth.dayOfWeek : Number(ordinal) - 4;
  const date = fourth.add({ days });
  if ((week ? date.yearOfWeek : date.year) === Number(year)) return date;
  throw new OperationError(`${year} has no ${week ? `week ${week}` : `day ${ordinal}`}.`);
}

function readYearLast(text: string, context: DayContext): Temporal.PlainDate | undefined {
  const match = /^(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4}|\d\d)$/.exec(text);
  if (!match) return undefined;

  const [first, second] = [Number(match[1]), Number(match[2])];
  const isOpen = first !== second && [first, second].every((part) => part >= 1 && part <= 12);
  if (context.dateOrder === 'auto' && isOpen) {
    const [dmy, mdy] = [`${first} ${MONTHS[second - 1]}`, `${MONTHS[first - 1]} ${second}`];
    throw new OperationError(`${quote(text)} is ambiguous: ${dmy} or ${mdy}? Set dateOrder to dmy or mdy.`, {
      fixes: [
        { label: `Day first: ${dmy}`, config: { dateOrder: 'dmy' } },
        { label: `Month first: ${mdy}`, config: { dateOrder: 'mdy' } },
      ],
    });
  }
  const year = readYear(match[3] ?? '', context);
  const isDayFirst = context.dateOrder === 'auto' ? first > 12 : context.dateOrder === 'dmy';
  return isDayFirst ? existingDay(year, second, first) : existingDay(year, first, second);
}

function readNamedMonth(text: string, context: DayContext): Temporal.PlainDate | undefined {
  const words = text.replace(/(?<=\d)(st|nd|rd|th)\b( of)?/i, '').split(/[ ,./'-]+/);
  const month = words.map((word) => placeOf(MONTHS, word)).find(Boolean);
  const numbers = words.filter((word) => /^(\d\d?|\d{4})$/.test(word));
  if (!month || numbers.length !== words.length - 1 || numbers.length > 2) return undefined;

  const [day, year] = numbers[0]?.length === 4 ? numbers.reverse() : numbers;
  if (!day) return undefined;
  if (year) return existingDay(readYear(year, context), month, Number(day));
  if (day.length === 4) return existingDay(Number(day), month, 1);

  return inThisYear(month, Number(day), context);
}

function inThisYear(month: number, day: number, { today, warn }: DayContext): Temporal.PlainDate {
  const { year } = today();
  warn?.(`The date has no year, so it was read in ${year}.`);
  return existingDay(year, month, day);
}

/** As GNU date counts: "friday" may be today, and "next friday" and "last friday" may not. */
function readWeekday(text: string, { today }: DayContext): Temporal.PlainDate | undefined {
  const [, turn, word = ''] = /^(?:(last|this|next)[ .])?([a-z]+)$/.exec(text.toLowerCase()) ?? [];
  const weekday = placeOf(WEEKDAYS, word);
  if (!weekday) return undefined;
  const ahead = (weekday - today().dayOfWeek + 7) % 7;
  return today().add({ days: turn === 'last' ? ahead - 7 : turn === 'next' ? ahead || 7 : ahead });
}

/** The day that a text without a time names, or nothing where it has no known form. */
export function readCalendarDay(text: string, context: DayContext): Temporal.PlainDate | undefined {
  const days = DAYS_FROM_TODAY.get(text.toLowerCase());
  if (days !== undefined) return context.today().add({ days });
  const [, month, day] = /^--(\d\d)-(\d\d)$/.exec(text) ?? [];
  if (month) return inThisYear(Number(month), Number(day), context);

  const [prefix = '', word = ''] = /^([a-z]+)[.,]* /i.exec(text) ?? [];
  const weekday = placeOf(WEEKDAYS, word);
  const rest = weekday ? text.slice(prefix.length) : text;
  const date = readYearFirst(rest) ?? readYearLast(rest, context) ?? readNamedMonth(rest, context);
  if (date && weekday && date.dayOfWeek !== weekday) {
    context.warn?.(`${date.toString()} is a ${WEEKDAYS[date.dayOfWeek - 1]}, not a ${WEEKDAYS[weekday - 1]}.`);
  }
  return date ?? readWeekday(text, context);
}
