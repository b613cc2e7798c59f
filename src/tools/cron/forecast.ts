import { OperationError } from '~/engine/errors';
import { plural } from '~/engine/wording';
import { parseDate } from '~/formats/date/parse';
import { resolveTimeZone } from '~/formats/date/zone';
import { runningDays } from './days';
import { describeSchedule } from './describe';
import type { Dialect } from './fields';
import { nextRuns } from './next-runs';
import { parseSchedule, type Schedule } from './schedule';

type Warn = (message: string) => void;

export interface ForecastOptions {
  from: string;
  count: number;
  timeZone: string;
  dialect: Dialect;
}

function readFiringSchedule(input: string, dialect: Dialect, warn: Warn): Schedule {
  const schedule = parseSchedule(input, dialect, warn);
  if (runningDays(schedule, 0).next().done) {
    throw new OperationError('This schedule never fires: no date matches its day, month and year.');
  }
  return schedule;
}

export function explain(input: string, dialect: Dialect, warn: Warn): string {
  return describeSchedule(readFiringSchedule(input, dialect, warn));
}

export function forecast(input: string, { from, count, timeZone, dialect }: ForecastOptions, warn: Warn) {
  const schedule = readFiringSchedule(input, dialect, warn);
  const zone = resolveTimeZone(timeZone, 'timeZone');
  const start = parseDate(from, { inputTimeZone: zone, option: 'from', warn }).withTimeZone(zone);
  if (start.year < 1900 || start.year > 9000) {
    throw new OperationError('The start must be in the years 1900 to 9000.', { option: 'from' });
  }

  const runs = nextRuns(schedule, { from: start.epochMilliseconds, count, zone }, warn);
  if (runs.length === 0) throw new OperationError(`This schedule never fires after ${start.toPlainDate().toString()}.`);
  if (runs.length < count) warn(`The schedule ends after ${plural(runs.length, 'more run')}.`);
  return { schedule, start, runs };
}
