import { OperationError } from '~/engine/errors';
import { showGuess } from '~/engine/guess';
import type { Reporter } from '~/formats/date/reporter';
import { readWritten } from './crontab-line';
import { describeSchedule } from './describe';
import { type Dialect, readAsFix, RULES } from './dialects';
import { parseSchedule, type Schedule } from './schedule';

export interface ReadingOptions {
  dialect: Dialect | 'auto';
  /** The Jenkins job's full name. */
  job?: string;
}

/** From the likeliest. A `?` is a habit from Quartz, which Spring only allows. */
const likeliestFirst = (input: string): Dialect[] =>
  input.includes('?')
    ? ['kubernetes', 'aws', 'quartz', 'spring', 'unix', 'jenkins']
    : ['unix', 'kubernetes', 'jenkins', 'spring', 'quartz', 'aws'];

/** The schedule in each dialect whose own scheduler would take it, from the likeliest. */
export function fittingSchedules(input: string): Schedule[] {
  const { dialect: own, words } = readWritten(input);
  const fitting = (own ? [own] : likeliestFirst(input)).flatMap((dialect) => {
    try {
      const schedule = parseSchedule(input, dialect);
      return schedule.isRefused || (schedule.line.command && dialect !== 'unix' && !own) ? [] : [schedule];
    } catch {
      return [];
    }
  });
  // Every dialect has the macros, so they say nothing of which one is meant.
  return words[0]?.text.startsWith('@') ? fitting.slice(0, 1) : fitting;
}

/** Of schedules that mean the same, the first. */
export function distinctSchedules(schedules: Schedule[]): Schedule[] {
  const meanings = schedules.map(describeSchedule);
  return schedules.filter((_, index) => meanings.indexOf(meanings[index] ?? '') === index);
}

function meaningOf(schedule: Schedule): string {
  return describeSchedule(schedule).replace(/^./, (letter) => letter.toLowerCase());
}

const readingOf = (schedule: Schedule) => ({
  name: RULES[schedule.dialect].name,
  config: { dialect: schedule.dialect },
  meaning: meaningOf(schedule),
});

/** Unix, being the default, gives way to a five-field dialect that the text can only be. */
export function chooseDialect(input: string, wanted: ReadingOptions['dialect']): Dialect {
  const { dialect: own, words } = readWritten(input);
  if (wanted === 'unix') return own === 'kubernetes' || own === 'jenkins' ? own : wanted;
  if (wanted !== 'auto') return wanted;
  // Where nothing fits, the nearest dialect has the most telling error.
  const hasSeconds = /^[\d*?]/.test(words[5]?.text ?? '');
  const nearest = hasSeconds ? (input.includes('?') ? 'quartz' : 'spring') : 'unix';
  return own ?? fittingSchedules(input)[0]?.dialect ?? nearest;
}

function withOtherReadings(error: OperationError, fitting: Schedule[]): OperationError {
  if (fitting.length === 0) return error;
  const meanings = distinctSchedules(fitting).map(
    (other) => `In ${RULES[other.dialect].name} it runs ${meaningOf(other)}.`,
  );
  error.message = [error.message, ...meanings].join(' ');
  return Object.assign(error, { fixes: fitting.map(({ dialect }) => readAsFix(dialect)) });
}

/** Reads a schedule, and offers the other dialects wherever the chosen one was a guess or does not fit. */
export function readSchedule(input: string, { dialect: wanted, job }: ReadingOptions, reporter: Reporter): Schedule {
  const dialect = chooseDialect(input, wanted);
  const fitting = fittingSchedules(input);
  let schedule: Schedule;
  try {
    schedule = parseSchedule(input, dialect, { job, warn: reporter.warn });
  } catch (error) {
    throw error instanceof OperationError ? withOtherReadings(error, fitting) : error;
  }

  const isGuess = dialect !== wanted;
  const others = fitting.filter((other) => other.dialect !== dialect);
  const rivals = isGuess || schedule.isRefused ? distinctSchedules([schedule, ...others]).slice(1) : [];
  if (isGuess || rivals.length > 0) showGuess(reporter, 'Dialect', readingOf(schedule), rivals.map(readingOf));
  return schedule;
}
