import { Temporal } from 'temporal-polyfill';
import type { Context } from '~/engine/context';
import { MONTHS, WEEKDAYS } from '~/formats/date/names';
import { range } from './fields';
import { forecast, type ForecastOptions } from './forecast';
import { toUtcForm } from './utc-form';

function describeRun(epochMillis: number, zone: string) {
  const time = Temporal.Instant.fromEpochMilliseconds(epochMillis).toZonedDateTimeISO(zone);
  const [weekday, month] = [WEEKDAYS[time.dayOfWeek - 1]?.slice(0, 3), MONTHS[time.month - 1]?.slice(0, 3)];
  return {
    epochMillis,
    date: `${weekday} ${time.day} ${month} ${time.year}`,
    clock: time.toPlainTime().toString({ smallestUnit: time.second ? 'second' : 'minute' }),
    offset: time.offset,
  };
}

export function plan({ input, ...options }: ForecastOptions & { input: string }, context: Context) {
  const { schedule, description, start, runs } = forecast(input, options, context);
  const comingYear = range(0, 11).map((months) => start.add({ months }));
  const offsets = new Map(comingYear.map((time) => [time.offset, Math.round(time.offsetNanoseconds / 60e9)]));
  return {
    description,
    command: schedule?.line.command,
    zone: start.timeZoneId,
    start: describeRun(start.epochMilliseconds, start.timeZoneId),
    runs: runs.map((time) => describeRun(time, start.timeZoneId)),
    utcForms: schedule
      ? Array.from(offsets, ([offset, minutes]) => ({ offset, form: toUtcForm(schedule, minutes) }))
      : [],
  };
}

export type Plan = ReturnType<typeof plan>;
