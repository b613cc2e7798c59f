// Written by hand so that the runs, the words and the builder share one reading. The cron libraries each parse on
// their own, misread Quartz's weekdays and AWS's six fields, and say nothing of clock changes.
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { positionAt } from '~/engine/position';
import { type CrontabLine, readCrontabLine } from './crontab-line';
import { type Dialect, readAsFix, RULES } from './dialects';
import { ascending, type FieldName, LAYOUTS } from './fields';
import { jenkinsHash } from './jenkins-hash';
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
  /** Further days that `days` and `weekdays` allow. */
  specialDays: SpecialDay[];
  specialWeekdays: SpecialDay[];
  /** A date need match only one of `days` and `weekdays`. */
  isEitherDay: boolean;
  /** It names its times of day, rather than repeating around the clock. That decides what a clock change does. */
  isFixedTime: boolean;
  /** Its meaning is plain, but the dialect's own scheduler would not take it. */
  isRefused: boolean;
  /** It has an `H`, and no job's name to settle it. */
  isExample: boolean;
}

export const hasSpecialDays = ({ fields }: Schedule) => fields.some(({ specials }) => specials.length > 0);

/** Whether a day field leaves the choice of days to the other one. */
function isOpen(text: string, dialect: Dialect): boolean {
  // Vixie cron and cronie decide by the first character alone, so `*/2` counts as a star.
  return dialect === 'unix' ? text.startsWith('*') : /(^|,)[*?](\/0*1)?(,|$)/.test(text);
}

export function parseSchedule(
  input: string,
  dialect: Dialect,
  { job = '', warn }: { job?: string; warn?: Context['warn'] } = {},
): Schedule {
  const rules = RULES[dialect];
  const line = readCrontabLine(input, dialect);
  const hash = jenkinsHash(job);
  const fields = LAYOUTS[dialect].flatMap((spec, index) => {
    const word = line.words[index];
    try {
      return word ? [parseField(word.text, { spec, dialect, hash, warn })] : [];
    } catch (error) {
      throw error instanceof OperationError ? Object.assign(error, positionAt(input, word?.offset ?? 0)) : error;
    }
  });

  const field = (name: FieldName) => fields.find(({ spec }) => spec.name === name);
  const isStarred = (name: FieldName) => field(name)?.text.startsWith('*') ?? false;
  function restricted(name: FieldName): number[] | undefined {
    const { spec, values = [] } = field(name) ?? {};
    return !spec || values.length > spec.max - spec.min ? undefined : values;
  }

  let days = restricted('day');
  let weekdays = restricted('weekday')?.map((value) => value - (field('weekday')?.spec.min ?? 0));
  const dayTexts = [field('day')?.text ?? '', field('weekday')?.text ?? ''];
  const isEitherDay = rules.days === 'either' && !dayTexts.some((text) => isOpen(text, dialect));
  if (isEitherDay) {
    warn?.('The day of the month and the weekday combine with OR: it runs when either one matches.');
    if (!days || !weekdays) days = weekdays = undefined;
  } else if (dialect === 'unix' && days && weekdays) {
    warn?.('A day field starts with *, so Vixie cron needs both day fields to match. Kubernetes takes either.', [
      readAsFix('kubernetes'),
    ]);
  }

  const isRefused = rules.days === 'one' && dayTexts.filter((text) => text === '?').length !== 1;
  if (isRefused) {
    const rule = `${rules.name} needs ? in exactly one of the day and weekday fields.`;
    if (!dayTexts.some((text) => text === '?' || text === '*')) throw new OperationError(rule);
    warn?.(`${rule} Here * and ? were both read as any day.`);
  }

  const isExample = job === '' && fields.some(({ text }) => /(^|,)H\b/i.test(text));
  if (isExample) warn?.('Jenkins picks each H by the name of the job. Set "job" to its full name for the true times.');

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
    specialDays: field('day')?.specials ?? [],
    specialWeekdays: field('weekday')?.specials ?? [],
    isEitherDay: isEitherDay && days !== undefined,
    isFixedTime: dialect === 'unix' ? !isStarred('minute') && !isStarred('hour') : hours.length < 24,
    isRefused,
    isExample,
  };
}
