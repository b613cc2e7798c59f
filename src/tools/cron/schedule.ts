// Written by hand so that the runs, the words and the builder share one reading. The cron libraries each parse on
// their own, misread Quartz's weekdays and AWS's six fields, and say nothing of clock changes.
import { OperationError } from '~/engine/errors';
import { positionAt } from '~/engine/position';
import { type CrontabLine, readCrontabLine } from './crontab-line';
import { ascending, type Dialect, DIALECT_NAMES, type FieldName, LAYOUTS } from './fields';
import { type Field, parseField, type SpecialDay } from './parse-field';

export interface Schedule {
  dialect: Dialect;
  line: CrontabLine;
  fields: Field[];
  seconds: number[];
  minutes: number[];
  hours: number[];
  /** Each of these is absent where it allows everything. */
  days?: number[];
  months?: number[];
  /** From Sunday as 0. */
  weekdays?: number[];
  years?: number[];
  special?: SpecialDay;
  /** A date need match only one of `days` and `weekdays`. */
  isEitherDay: boolean;
  /** It names its times of day, rather than repeating around the clock. That decides what a clock change does. */
  isFixedTime: boolean;
}

export function parseSchedule(input: string, dialect: Dialect, warn?: (message: string) => void): Schedule {
  const line = readCrontabLine(input, dialect);
  const fields = LAYOUTS[dialect].flatMap((spec, index) => {
    const word = line.words[index];
    try {
      return word ? [parseField(word.text, spec, dialect, warn)] : [];
    } catch (error) {
      throw error instanceof OperationError ? Object.assign(error, positionAt(input, word?.offset ?? 0)) : error;
    }
  });

  const field = (name: FieldName) => fields.find(({ spec }) => spec.name === name);
  const isStarred = (name: FieldName) => field(name)?.text.startsWith('*') ?? false;
  function restricted(name: FieldName): number[] | undefined {
    const { spec, values = [], special } = field(name) ?? {};
    return !spec || special || values.length > spec.max - spec.min ? undefined : values;
  }

  let days = restricted('day');
  let weekdays = restricted('weekday')?.map((value) => value - (dialect === 'unix' ? 0 : 1));
  // Vixie cron and cronie decide by the first character alone, so `*/2` counts as a star.
  const isEitherDay = dialect === 'unix' && !isStarred('day') && !isStarred('weekday');
  if (isEitherDay) {
    warn?.('The day of the month and the weekday combine with OR: it runs when either one matches.');
    if (!days || !weekdays) days = weekdays = undefined;
  } else if (dialect === 'unix' && days && weekdays) {
    warn?.('A day field starts with *, so Vixie cron needs both day fields to match. Some schedulers take either.');
  }

  if (dialect !== 'unix') {
    const texts = [field('day')?.text, field('weekday')?.text];
    const rule = `${DIALECT_NAMES[dialect]} needs ? in exactly one of the day and weekday fields.`;
    if (!texts.some((text) => text === '?' || text === '*')) throw new OperationError(rule);
    if (texts.filter((text) => text === '?').length !== 1) warn?.(`${rule} Here * and ? were both read as any day.`);
  }

  const hours = field('hour')?.values ?? [];
  return {
    dialect,
    line,
    fields,
    seconds: field('second')?.values ?? [0],
    minutes: field('minute')?.values ?? [],
    hours,
    days,
    months: restricted('month'),
    weekdays: weekdays && ascending(weekdays),
    years: restricted('year'),
    special: field('day')?.special ?? field('weekday')?.special,
    isEitherDay: isEitherDay && days !== undefined,
    isFixedTime: dialect === 'unix' ? !isStarred('minute') && !isStarred('hour') : hours.length < 24,
  };
}
