import { OperationError } from '~/engine/errors';
import { plural } from '~/engine/wording';
import { parseDate } from '~/formats/date/parse';
import type { Reporter } from '~/formats/date/reporter';
import { resolveTimeZone } from '~/formats/date/zone';
import { readWritten } from './crontab-line';
import { runningDays } from './days';
import { describeSchedule } from './describe';
import { readAsFix } from './dialects';
import { range } from './fields';
import { describeInterval, readInterval } from './interval';
import { nextRuns } from './next-runs';
import { chooseDialect, type ReadingOptions, readSchedule } from './reading';
import type { Schedule } from './schedule';

export interface ForecastOptions extends ReadingOptions {
  from: string;
  count: number;
  timeZone: string;
}

/** A schedule, or the seconds of an `@every`, with the zone that its own text names. */
type Timing = { description: string; zone?: string } & ({ schedule: Schedule } | { interval: number });

function readTiming(input: string, options: ReadingOptions, reporter: Reporter): Timing {
  const { words, zone, variableZone } = readWritten(input);
  if (words[0]?.text === '@every') {
    if (chooseDialect(input, options.dialect) !== 'kubernetes') {
      throw new OperationError("@every is Kubernetes' form.", { fixes: [readAsFix('kubernetes')] });
    }
    const interval = readInterval(
      words
        .slice(1)
        .map(({ text }) => text)
        .join(' '),
    );
    return { interval, description: describeInterval(interval) };
  }

  const schedule = readSchedule(input, options, reporter);
  if (runningDays(schedule, 0).next().done) {
    throw new OperationError('This schedule never fires: no date matches its day, month and year.');
  }
  const named = zone ?? (schedule.dialect === 'jenkins' ? variableZone : undefined);
  const ownZone = named && resolveTimeZone(named);
  const remarks = [ownZone, schedule.isExample && "an example, since H depends on the job's name"].filter(Boolean);
  const description = describeSchedule(schedule) + (remarks.length > 0 ? ` (${remarks.join('; ')})` : '');
  return { schedule, zone: ownZone, description };
}

export function explain(input: string, options: ReadingOptions, reporter: Reporter): string {
  return readTiming(input, options, reporter).description;
}

export function forecast(input: string, options: ForecastOptions, reporter: Reporter) {
  const { from, count, timeZone } = options;
  const { warn, note } = reporter;
  const timing = readTiming(input, options, reporter);
  const givenZone = resolveTimeZone(timeZone, 'timeZone', reporter);
  const zone = timing.zone ?? givenZone;
  if (zone !== givenZone) note('Time zone', `${zone}, as the schedule says`);
  // Its offers would set options that a schedule does not have.
  const start = parseDate(from, { inputTimeZone: zone, option: 'from', warn: (message) => warn(message) }).withTimeZone(
    zone,
  );
  if (start.year < 1900 || start.year > 9000) {
    throw new OperationError('The start must be in the years 1900 to 9000.', { option: 'from' });
  }
  const { description } = timing;

  if ('interval' in timing) {
    warn('@every counts from when the job was created or last ran. Set "from" to that time.');
    const first = Math.floor(start.epochMilliseconds / 1000);
    return { description, start, runs: range(1, count).map((run) => (first + run * timing.interval) * 1000) };
  }

  const { schedule } = timing;
  const { variableZone } = schedule.line;
  if (variableZone && !timing.zone && variableZone !== zone) {
    warn(`Cron passes TZ to the command, but keeps to the machine's clock, so the runs are in ${zone}.`, [
      { label: `The machine is in ${variableZone}`, config: { timeZone: variableZone } },
    ]);
  }
  const runs = nextRuns(schedule, { from: start.epochMilliseconds, count, zone }, warn);
  if (runs.length === 0) throw new OperationError(`This schedule never fires after ${start.toPlainDate().toString()}.`);
  if (runs.length < count) warn(`The schedule ends after ${plural(runs.length, 'more run')}.`);
  return { schedule, description, start, runs };
}
