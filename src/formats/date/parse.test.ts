import { expect, test } from 'vitest';
import { type DateSettings, parseDate } from './parse';
import { relativeTime } from './relative';

const NOW = 1_800_000_000_000;

function read(text: string, settings: DateSettings = {}) {
  const warnings: string[] = [];
  const time = parseDate(text, { now: NOW, warn: (message) => warnings.push(message), ...settings });
  return { iso: time.toInstant().toString(), warnings: warnings.join('\n') };
}

test.each([
  'now',
  '1800000000',
  '1800000000000',
  '1800000000000000',
  '1800000000000000000',
  '1,800,000,000',
  ' "2027-01-15T08:00:00Z" ',
  '2027-01-15T13:45+05:45',
  '20270115T080000Z',
  '20270115080000',
  '2027-W02-5T08:00Z',
  '2027-015T08',
  '2027-01-15 08:00:00,000',
  '2027-01-15 03:00:00-05',
  '2027-01-15 09:00:00 +0100 CET',
  '2027-01-15T17:00:00+09:00[Asia/Tokyo]',
  '2027-01-15 17:00 Asia/Tokyo',
  '2027-01-15 08:00:00 +0000 UTC m=+0.001',
  '2027/01/15 08:00:00',
  'Fri, 15 Jan 2027 03:00:00 EST',
  'Friday, 15-Jan-27 08:00:00 GMT',
  '[15/Jan/2027:00:00:00 -0800]',
  'Fri Jan 15 08:00:00 UTC 2027',
  'Fri Jan 15 2027 09:00:00 GMT+0100 (Central European Standard Time)',
  'Jan 15 08:00:00',
  'January 15th, 2027 at 8:00\u202fAM',
  '15.01.2027 08:00',
  '1/15/2027, 8:00:00 AM',
  'today 8am',
])('reads %s', (text) => expect(read(text).iso).toBe('2027-01-15T08:00:00Z'));

test.each([
  ['1800000000123456789', '2027-01-15T08:00:00.123456789Z'],
  ['-0.5', '1969-12-31T23:59:59.5Z'],
  ['0001-01-01', '0001-01-01T00:00:00Z'],
  ['2026-12-31T24:00:00', '2027-01-01T00:00:00Z'],
  ['Jan 1 2027 12:30 am', '2027-01-01T00:30:00Z'],
])('reads %s exactly', (text, iso) => expect(read(text).iso).toBe(iso));

test.each([
  ['2026-02-30', /February 2026 has 28 days/],
  ['03/04/2026', /ambiguous/],
  ['2027-W53', /no week 53/],
  ['2026-01-01 25:00', /no hour 25/],
  ['2026-01-01 10:00 IST', /IST is ambiguous/],
  ['2026-01-01 10:00 or so', /not a date/],
  ['order 12', /not a date/],
  ['9'.repeat(30), /out of range/],
])('refuses %s', (text, message) => expect(() => read(text)).toThrow(message));

test('reports the choice made at a clock change', () => {
  const inputTimeZone = 'new york';
  expect(read('2026-03-08 02:30', { inputTimeZone })).toEqual({
    iso: '2026-03-08T07:30:00Z',
    warnings: expect.stringMatching(/does not exist.*03:30/),
  });
  expect(read('2026-11-01 01:30', { inputTimeZone })).toEqual({
    iso: '2026-11-01T05:30:00Z',
    warnings: expect.stringMatching(/twice.*first \(-04:00\)/),
  });
});

test('warns of a guessed unit only', () => {
  expect(read('1800000000').warnings).toMatch(/seconds/);
  expect(read('1500', { unit: 'milliseconds' })).toEqual({ iso: '1970-01-01T00:00:01.5Z', warnings: '' });
});

test.each([
  [-53 * 60_000 - 59_000, '53 minutes ago'],
  [999, 'now'],
  [86_400_000, 'in 1 day'],
  [-730 * 86_400_000, '2 years ago'],
])('puts %i ms in words', (distance, words) => expect(relativeTime(NOW + distance, NOW)).toBe(words));
