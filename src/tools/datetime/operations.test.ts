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

test('detects timestamps and dates, and not other numbers', () => {
  const labels = ['1800000000', '2027-01-15', '03/04/2026', '8080', '10.0.0.1234'].map(
    (text) => detectDate(text)?.label,
  );
  expect(labels).toEqual(['Timestamp', 'Date', 'Date', undefined, undefined]);
});
