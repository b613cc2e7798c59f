import { Cron } from 'croner';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { silentContext } from '~/engine/context';
import type { Dialect } from './dialects';
import { range } from './fields';
import { forecast } from './forecast';
import { parseSchedule } from './schedule';
import { toUtcForm } from './utc-form';

const QUARTER_HOUR = 900_000;

function runsOf(input: string, from: string, count: number, dialect: Dialect = 'unix', timeZone = 'UTC') {
  const { runs } = forecast(input, { from, count, dialect, timeZone }, silentContext);
  return runs.map((time) => new Date(time).toISOString().slice(0, 16));
}

/** Each quarter of an hour in a few weeks around a clock change, with what `Intl` says the wall clock shows. */
const WINDOWS = [
  ['America/New_York', '2027-03-05'],
  ['Europe/Berlin', '2027-10-22'],
  ['Australia/Lord_Howe', '2027-09-25'],
  ['America/Santiago', '2027-03-28'],
  ['Asia/Kathmandu', '2028-02-20'],
].map(([timeZone, start]) => {
  const format = new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'medium' });
  const ticks = range(0, 96 * 16).map((index) => {
    const time = Date.parse(start) + index * QUARTER_HOUR;
    return { time, wall: Date.parse(`${format.format(time).replace(' ', 'T')}Z`) };
  });
  return { timeZone, ticks };
});

const someOf = (values: number[]) => fc.option(fc.subarray(values, { minLength: 1 }), { nil: undefined, freq: 2 });

const schedules = fc.record({
  minutes: fc.subarray([0, 15, 30, 45], { minLength: 1 }),
  hours: someOf([0, 1, 2, 3, 12, 23]),
  days: someOf(range(1, 31)),
  weekdays: someOf(range(0, 6)),
});

test('runs agree with a daemon that wakes at every tick of the clock', () => {
  const dialects = fc.constantFrom<Dialect>('unix', 'quartz', 'aws');
  const property = fc.property(schedules, dialects, fc.constantFrom(...WINDOWS), (parts, dialect, window) => {
    const { minutes, hours, days } = parts;
    const weekdays = dialect !== 'unix' && days ? undefined : parts.weekdays;
    const shared = `${minutes} ${hours ?? '*'} ${weekdays ? `? * ${weekdays.map((day) => day + 1)}` : `${days ?? '*'} * ?`}`;
    const unix = `${minutes} ${hours ?? '*'} ${days ?? '*'} * ${weekdays ?? '*'}`;
    const text = { unix, quartz: `0 ${shared}`, aws: `${shared} *` }[dialect];

    function matches(wall: number) {
      const date = new Date(wall);
      const onDay = days?.includes(date.getUTCDate()) || weekdays?.includes(date.getUTCDay()) || (!days && !weekdays);
      return onDay && minutes.includes(date.getUTCMinutes()) && (hours?.includes(date.getUTCHours()) ?? true);
    }

    const [first, ...ticks] = window.ticks;
    let latest = first.wall;
    const expected = ticks.filter(({ wall }, index) => {
      const comesAgain = ticks.slice(index + 1, index + 5).some((later) => later.wall === wall);
      if (dialect === 'quartz') return matches(wall) && !comesAgain;

      const passed = range(1, Math.max(0, (wall - latest) / QUARTER_HOUR)).map((step) => latest + step * QUARTER_HOUR);
      latest = Math.max(latest, wall);
      if (!hours) return matches(wall);
      return (dialect === 'unix' ? passed : passed.slice(-1)).some(matches);
    });

    const options = { from: String(first.time), count: expected.length + 1, dialect, timeZone: window.timeZone };
    const { runs } = forecast(text, options, silentContext);
    expect(runs.slice(0, -1)).toEqual(expected.map(({ time }) => time));
    expect(runs.at(-1)).toBeGreaterThan(ticks.at(-1).time);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
}, 60_000);

test('runs agree with croner, away from clock changes and starred day fields', () => {
  function field(min: number, max: number, mayStepStar = true) {
    const value = fc.integer({ min, max });
    const span = fc.tuple(value, value).map((ends) => `${Math.min(...ends)}-${Math.max(...ends)}`);
    const step = fc.integer({ min: 2, max: 6 });
    const stepped = fc.tuple(mayStepStar ? fc.oneof(span, fc.constant('*')) : span, step).map((pair) => pair.join('/'));
    const list = fc.array(fc.oneof(value, span, stepped), { minLength: 1, maxLength: 3 });
    return fc.oneof(fc.constant('*'), list.map(String));
  }

  const fields = fc.tuple(field(0, 59), field(0, 23), field(1, 28, false), field(1, 12), field(0, 6, false));
  const from = '2028-02-27T21:10:00Z';
  const property = fc.property(fields, (parts) => {
    const text = parts.join(' ');
    const theirs = new Cron(text, { utcOffset: 330 }).nextRuns(12, new Date(from));
    expect(runsOf(text, from, 12, 'unix', '+05:30')).toEqual(theirs.map((run) => run.toISOString().slice(0, 16)));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
}, 60_000);

// From CronExpression.getNextValidTimeAfter in Quartz 2.3.2.
test.each([
  ['0 30 1 * * ?', '2027-11-07T04:00Z', ['2027-11-07T06:30', '2027-11-08T06:30']],
  ['0 0/30 * * * ?', '2027-11-07T04:00Z', ['2027-11-07T04:30', '2027-11-07T06:00']],
  ['0 30 2 * * ?', '2027-03-14T05:00Z', ['2027-03-15T06:30', '2027-03-16T06:30']],
])('Quartz at a clock change: %s', (text, from, runs) => {
  expect(runsOf(text, from, 2, 'quartz', 'America/New_York')).toEqual(runs);
});

test.each([
  ['0 0 0 L * ?', ['2028-01-31', '2028-02-29', '2028-03-31', '2028-04-30']],
  ['0 0 0 L-2 * ?', ['2028-01-29', '2028-02-27', '2028-03-29', '2028-04-28']],
  ['0 0 0 LW * ?', ['2028-01-31', '2028-02-29', '2028-03-31', '2028-04-28']],
  ['0 0 0 1W * ?', ['2028-01-03', '2028-02-01', '2028-03-01', '2028-04-03']],
  ['0 0 0 ? * 6L', ['2028-01-28', '2028-02-25', '2028-03-31', '2028-04-28']],
  ['0 0 0 ? * MON#5', ['2028-01-31', '2028-05-29', '2028-07-31', '2028-10-30']],
  ['0 0 0 ? * SAT-SUN', ['2028-01-02', '2028-01-08', '2028-01-09', '2028-01-15']],
  ['0 0 0 29 2 ? 2096-2104', ['2096-02-29', '2104-02-29']],
])('Quartz: %s', (text, dates) => {
  expect(runsOf(text, '2028-01-01', 4, 'quartz')).toEqual(dates.map((date) => `${date}T00:00`));
});

test('a schedule that always falls in a skipped hour never fires', () => {
  expect(() => runsOf('0 * 2 ? 3 1#2', '2027-01-01', 1, 'quartz', 'America/New_York')).toThrow(/never fires/);
});

test('the UTC form fires at the same instants', () => {
  const offsets = fc.constantFrom(['+05:45', 345] as const, ['-08:00', -480] as const, ['+13:00', 780] as const);
  let expressible = 0;
  const property = fc.property(schedules, offsets, ({ minutes, hours, days, weekdays }, [zone, offset]) => {
    const text = `${minutes} ${hours ?? '*'} ${days?.slice(0, 3) ?? '*'} * ${weekdays ?? '*'}`;
    const form = toUtcForm(parseSchedule(text, 'unix'), offset);
    if (!('lines' in form)) return;
    expressible++;
    const from = '2028-02-25T00:00Z';
    const merged = form.lines.flatMap((line) => runsOf(line, from, 30)).sort();
    expect(merged.slice(0, 30)).toEqual(runsOf(text, from, 30, 'unix', zone));
  });
  fc.assert(property, { seed: 1, numRuns: 80 });
  expect(expressible).toBeGreaterThan(40);
}, 60_000);
