import { expect, test } from 'vitest';
import { run } from '~/cli/library';
import type { Config } from '~/engine/steps';

const NEW_YEAR = { from: '2027-01-01T00:00Z' };
const GOING_BACK = { from: '2027-11-07T04:00Z', timeZone: 'America/New_York' };
const GOING_FORWARD = { from: '2027-03-13T12:00Z', timeZone: 'America/New_York' };

async function runsOf(input: string, config: Config) {
  const { value } = await run([{ id: 'cron-next', config: { count: 3, ...config } }], input);
  return String(value)
    .match(/\d{4}-\d\d-\d\dT\d\d:\d\d/g)
    ?.join(' ');
}

const explain = (input: string, config?: Config) => run([{ id: 'cron-describe', config }], input);

// From CronExpression.next in Spring 7, and from ParseStandard in robfig/cron 3.0.1.
test.each([
  ['spring', '0 0 9 * * 1-5', NEW_YEAR, '2027-01-01T09:00 2027-01-04T09:00 2027-01-05T09:00'],
  ['spring', '0 0 8 1-7 * SAT', NEW_YEAR, '2027-01-02T08:00 2027-02-06T08:00 2027-03-06T08:00'],
  ['spring', '0 30 17 ? * 2#3', NEW_YEAR, '2027-01-19T17:30 2027-02-16T17:30 2027-03-16T17:30'],
  ['spring', '0 0 0 * * */2', NEW_YEAR, '2027-01-03T00:00 2027-01-04T00:00 2027-01-06T00:00'],
  ['spring', '0 0 0 * * SUN-TUE', NEW_YEAR, '2027-01-03T00:00 2027-01-04T00:00 2027-01-05T00:00'],
  ['spring', '0 0 0 1,L * *', NEW_YEAR, '2027-01-31T00:00 2027-02-01T00:00 2027-02-28T00:00'],
  ['spring', '0 0 0 L * FRI', NEW_YEAR, '2027-04-30T00:00 2027-12-31T00:00 2028-03-31T00:00'],
  ['spring', '0 0 0 * * 1#1,0L', NEW_YEAR, '2027-01-04T00:00 2027-01-31T00:00 2027-02-01T00:00'],
  ['spring', '0 0 0 28W * *', NEW_YEAR, '2027-01-28T00:00 2027-03-29T00:00 2027-04-28T00:00'],
  ['spring', '0 30 1 * * *', GOING_BACK, '2027-11-07T05:30 2027-11-07T06:30 2027-11-08T06:30'],
  ['spring', '0 30 2 * * *', GOING_FORWARD, '2027-03-15T06:30 2027-03-16T06:30 2027-03-17T06:30'],
  ['kubernetes', '30 7 ? * 1', NEW_YEAR, '2027-01-04T07:30 2027-01-11T07:30 2027-01-18T07:30'],
  ['kubernetes', '0 0 */10 * 1', NEW_YEAR, '2027-01-04T00:00 2027-01-11T00:00 2027-01-18T00:00'],
  ['kubernetes', '0 0 13 * 5', NEW_YEAR, '2027-01-08T00:00 2027-01-13T00:00 2027-01-15T00:00'],
  ['kubernetes', '0 0 * * 2/2', NEW_YEAR, '2027-01-02T00:00 2027-01-05T00:00 2027-01-07T00:00'],
  ['kubernetes', 'CRON_TZ=Asia/Tokyo 0 9 * * *', NEW_YEAR, '2027-01-02T00:00 2027-01-03T00:00 2027-01-04T00:00'],
  ['kubernetes', '30 1 * * *', GOING_BACK, '2027-11-07T05:30 2027-11-07T06:30 2027-11-08T06:30'],
  ['kubernetes', '30 2 * * *', GOING_FORWARD, '2027-03-15T06:30 2027-03-16T06:30 2027-03-17T06:30'],
  ['kubernetes', '@every 1h30m10.9s', NEW_YEAR, '2027-01-01T01:30 2027-01-01T03:00 2027-01-01T04:30'],
])('%s: %s', async (dialect, input, start, runs) => expect(await runsOf(input, { dialect, ...start })).toBe(runs));

// The values that Jenkins's own tests expect for these names.
test.each([
  ['H 17 * * *', 'stuff', '2013-03-21T17:56'],
  ['@hourly', 'junk', '2013-03-21T17:20'],
  ['H H(12-13) * * *', 'stuff', '2013-03-22T13:56'],
  ['H/15 * * * *', 'stuff', '2013-03-21T16:26'],
  ['H(0-3)/4 * * * *', 'junk', '2013-03-21T17:02'],
  ['0 0 1 * 0', '', '2013-09-01T00:00'],
])('Jenkins: %s in %s', async (input, job, first) => {
  expect(await runsOf(input, { dialect: 'jenkins', job, from: '2013-03-21T16:21Z', count: 1 })).toBe(first);
});

test('an H without a job is called an example', async () => {
  expect(await explain('H H(2-4) * * 1-5')).toMatchObject({
    value: expect.stringMatching(/^At 02:00, on Monday through Friday \(an example/),
    notes: { Dialect: 'Jenkins' },
    warnings: [expect.stringContaining('Set "job"')],
  });
});

test.each([
  ['CRON_TZ=Asia/Tokyo\nMAILTO=ops\n0 9 * * * report', 'Unix'],
  ['TZ=Asia/Tokyo 0 9 * * *', 'Kubernetes'],
  ['kind: CronJob\nspec:\n  schedule: "0 9 * * *" # daily\n  timeZone: "Asia/Tokyo"\n  suspend: false', 'Kubernetes'],
  ['@Scheduled(cron = "0 0 9 * * *", zone = "Asia/Tokyo")\npublic void report() {', 'Spring'],
  ["triggers { cron('TZ=Asia/Tokyo\\n0 9 * * *') }", 'Jenkins'],
])('takes the dialect and the zone from %j', async (input, Dialect) => {
  const config = { dialect: 'auto' };
  expect(await explain(input, config)).toMatchObject({ warnings: [], notes: { Dialect } });
  expect(await runsOf(input, { ...config, from: '2027-01-01T12:00Z', count: 1 })).toBe('2027-01-02T00:00');
});

test("a crontab's TZ does not move its runs", async () => {
  const { value, warnings } = await run([{ id: 'cron-next', config: NEW_YEAR }], 'TZ=Asia/Tokyo\n0 9 * * *');
  expect([value, warnings]).toEqual([expect.stringContaining('T09:00'), [expect.stringContaining('passes TZ')]]);
});

test('six fields are offered only to the dialects that take them', async () => {
  await expect(explain('0 0 9 * * 1-5')).rejects.toMatchObject({
    message: expect.stringContaining('In Spring it runs at 09:00, on Monday through Friday'),
    fixes: [{ config: { dialect: 'spring' } }],
  });
});

test.each([
  ['0 0 9 ? * 2', 'auto', ['spring']],
  ['0 0 9 * * 1-5', 'quartz', ['spring']],
  ['0 0 */10 * 1', 'unix', ['kubernetes']],
  ['0 0 9 ? * MON', 'auto', []],
  ['0 0 9 ? * 2', 'quartz', []],
  ['@daily', 'auto', []],
])('%s as %s has the rivals %j', async (input, dialect, rivals) => {
  const { fixes = {} } = await explain(input, { dialect });
  expect(
    Object.values(fixes)
      .flat()
      .map(({ config }) => config?.dialect),
  ).toEqual(rivals);
});
