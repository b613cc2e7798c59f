import { afterEach, describe, expect, test, vi } from 'vitest';
import { run } from '~/cli/library';
import type { Config } from '~/engine/steps';
import { detectDate } from './detect';
import { evaluateDate } from './expression';

const valueOf = async (id: string, input: string, config?: Config) => (await run([{ id, config }], input)).value;

describe('arithmetic', () => {
  const evaluate = (text: string) =>
    evaluateDate(text, { now: Date.UTC(2026, 2, 7, 17), inputTimeZone: 'America/New_York' })
      .toInstant()
      .toString();

  test.each([
    ['now - 86400', '2026-03-06T17:00:00Z'],
    ['now-7*86400', '2026-02-28T17:00:00Z'],
    ['now + 1d', '2026-03-08T16:00:00Z'],
    ['now + 24h', '2026-03-08T17:00:00Z'],
    ['now - 2 * (1h30m + 60)', '2026-03-07T13:58:00Z'],
    ['now + 3 mins - 1 day / 2', '2026-03-07T05:03:00Z'],
    ['now * 1000', '2026-03-07T17:00:00Z'],
    ['1738412345 + 3600', '2025-02-01T13:19:05Z'],
    ['1738412345000 + 500', '2025-02-01T12:19:05.5Z'],
    ['1738412345123/1000', '2025-02-01T12:19:05.123Z'],
    ['2026-01-31+1mo', '2026-02-28T05:00:00Z'],
    ['2026-01-31 10:00 +2 DAYS', '2026-02-02T15:00:00Z'],
    ['2026-01-31 10:00 +0100 + 3d', '2026-02-03T09:00:00Z'],
    ['2026-01-31 10:00 + P1DT2H', '2026-02-01T17:00:00Z'],
    ['2026-01-31 3 days ago', '2026-01-28T05:00:00Z'],
    ['1738412345 +0100 + 1h', '2025-02-01T13:19:05Z'],
    ['1738412345000 - 2592000000', '2025-01-02T12:19:05Z'],
    ['end of day', '2026-03-08T04:59:59.999Z'],
    ['start of week + 9h', '2026-03-02T14:00:00Z'],
  ])('%s', (text, iso) => expect(evaluate(text)).toBe(iso));

  test.each([
    ['2026-01-32 + 1d', /does not exist/],
    ['2026-01-31 -0500', /not a date/],
    ['2026-1-311', /not a date/],
    ['2026-01-31 10:00 +2500', /no offset/],
    ['2026-02-30T10:00', /does not exist/],
    ['2026-01-31T25:00', /no hour/],
    ['03/04/2026 + 1d', /ambiguous/],
    ['now + 3 parsecs', /no unit "parsecs"/],
    ['now - 2026-02-30', /cannot be part of a sum/],
    ['1738412345 - 1738408745', /length of time, not a date: 1 hour/],
    ['now + 1.5mo', /whole months/],
    ['now + 1d / 0', /zero/],
    ['now + 999999y', /out of range/],
  ])('refuses %s', (text, message) => expect(() => evaluate(text)).toThrow(message));
});

describe.each(['UTC', 'Pacific/Chatham', 'America/St_Johns'])('on a machine in %s', (zone) => {
  afterEach(() => vi.unstubAllEnvs());

  test('results are the same', async () => {
    vi.stubEnv('TZ', zone);
    expect(JSON.parse(String(await valueOf('date-parse', '2027-01-01 00:30')))).toMatchObject({
      iso: '2027-01-01T00:30:00.000Z',
      epochMillis: Date.UTC(2027, 0, 1, 0, 30),
      weekday: 'Friday',
      isoWeek: 53,
    });
    const pattern = "EEEE d MMM yy 'at' h:mm a, SSSSSS XXX";
    expect(await valueOf('date-format', '-0.000001', { pattern, timeZone: 'Asia/Kolkata' })).toBe(
      'Thursday 1 Jan 70 at 5:29 AM, 999999 +05:30',
    );
  });
});

test('nanoseconds survive', async () => {
  expect(await valueOf('date-add', '1800000000123456789', { amount: -1.5 })).toBe('2027-01-13T20:00:00.123456789Z');
  expect(await valueOf('date-diff', '0', { until: '1800000000123456789' })).toBe('1800000000123.456789');
});

test('a day across a clock change is one day and 23 hours', async () => {
  const config = { until: '2026-03-08 12:00', inputTimeZone: 'America/New_York' };
  expect(await valueOf('date-diff', '2026-03-07 12:00', { ...config, unit: 'days' })).toBe('1');
  expect(await valueOf('date-diff', '2026-03-07 12:00', { ...config, unit: 'hours' })).toBe('23');
});

test('a column is converted line by line', async () => {
  const config = { pattern: 'yyyy' };
  expect(await valueOf('date-format', '0\r\n\r\n1800000000\r\n', config)).toBe('1970\r\n\r\n2027\r\n');
  await expect(valueOf('date-format', '0\nsoon', config)).rejects.toMatchObject({ line: 2 });
});

test.each([
  ['1738412345 - 1738408745', 3600],
  ['1738412345000-1738412345500', -0.5],
  ['2027-03-15 - 2027-03-14 12:00', 43_200],
  ['2027-03-15T10:00Z/2027-03-15T10:01Z', 60],
  ['Jan 1 2027 to Jan 2 2027', 86_400],
])('%s is a length of time', async (input, seconds) => {
  expect(JSON.parse(String(await valueOf('date-parse', input)))).toMatchObject({ seconds });
  expect(await valueOf('date-diff', input, { unit: 'seconds' })).toBe(String(seconds));
});

test.each([
  ['date-format', '134488944000000000', {}, { unit: 'filetime' }, '2027-03-07 12:00:00'],
  ['date-format', '639400176000000000', {}, { unit: 'ticks' }, '2027-03-07 12:00:00'],
  ['date-add', '46453.5\n46454', {}, { inputUnit: 'excel' }, '2027-03-08T12:00:00.000Z\n2027-03-09T00:00:00.000Z'],
  ['date-format', '2027-01-01 10:00 CST', {}, { inputTimeZone: 'Asia/Shanghai' }, '2027-01-01 02:00:00'],
  ['date-format', '2027-07-01 12:00Z', { timeZone: 'PST' }, { timeZone: 'America/Los_Angeles' }, '2027-07-01 05:00:00'],
])('%s offers one other reading of %j', async (id, input, config, offer, value) => {
  const { fixes = {} } = await run([{ id, config }], input);
  expect(Object.values(fixes).flat()).toMatchObject([{ config: offer }]);
  expect(await valueOf(id, input, offer)).toBe(value);
});

test('what has one likely reading is only a note', async () => {
  expect(await run([{ id: 'date-format', config: { timeZone: 'JST' } }], '1800000000')).toEqual({
    value: '2027-01-15 17:00:00',
    warnings: [],
    notes: { 'Unix time read as': 'seconds', 'JST read as': '+09:00 all year' },
  });
});

test("a date step takes the dates in another step's JSON", async () => {
  const year = { id: 'date-format', config: { pattern: 'yyyy' } };
  expect((await run([{ id: 'date-parse' }, year], '0\n1800000000')).value).toBe('1970\n2027');
  expect((await run([{ id: 'cron-next', config: { from: '2027-06-01', count: 2 } }, year], '@yearly')).value).toBe(
    '2028\n2029',
  );
  // RFC 9562 appendix A.6.
  expect((await run([{ id: 'uuid-inspect' }, year], '017F22E2-79B0-7CC3-98C4-DC0C0C07398F')).value).toBe('2022');
  await expect(valueOf('date-format', '{"id": 1}')).rejects.toThrow(/holds no date/);
});

test('detects timestamps and dates, and not other numbers', () => {
  const labels = ['1800000000', '2027-01-15', '03/04/2026', '8080', '10.0.0.1234'].map(
    (text) => detectDate(text)?.label,
  );
  expect(labels).toEqual(['Timestamp', 'Date', 'Date', undefined, undefined]);
});
