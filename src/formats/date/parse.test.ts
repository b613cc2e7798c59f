import { readFileSync } from 'node:fs';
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
  ['2027-03-15 GMT+2', '2027-03-14T22:00:00Z'],
  ['2027-03-15 10:00 CET +0100', '2027-03-15T09:00:00Z'],
  ['0001-01-01', '0001-01-01T00:00:00Z'],
  ['2026-12-31T24:00:00', '2027-01-01T00:00:00Z'],
  ['Jan 1 2027 12:30 am', '2027-01-01T00:30:00Z'],
])('reads %s exactly', (text, iso) => expect(read(text).iso).toBe(iso));

test.each([
  ['2026-02-30', /February 2026 has 28 days/],
  ['03/04/2026', /ambiguous/],
  ['2027-W53', /no week 53/],
  ['2026-01-01 25:00', /no hour 25/],
  ['2026-01-01 10:00 XYT', /XYT is ambiguous or unknown/],
  ['2026-01-01 10:00 EST+5', /EST is not at \+05:00/],
  ['2026-01-01 10:00 or so', /not a date/],
  ['order 12', /not a date/],
  ['9'.repeat(30), /out of range/],
])('refuses %s', (text, message) => expect(() => read(text)).toThrow(message));

// One moment, as git, coreutils, Python, Perl, Node, Java and Go printed it in Berlin, and then in the documented forms
// of other programs.
const SPELLINGS = readFileSync(new URL('fixtures/spellings.txt', import.meta.url), 'utf8')
  .trim()
  .split('\n');

test.each(SPELLINGS)('reads the spelling %s', (text) => {
  expect(read(text, { inputTimeZone: 'Europe/Berlin' }).iso).toBe('2027-03-15T14:05:09Z');
});

// As GNU date reads them on Friday 15 January 2027 at 08:00, and git those with points or commas.
test.each([
  ['3 days ago', '2027-01-12T08:00:00Z'],
  ['2.weeks.ago', '2027-01-01T08:00:00Z'],
  ['1 year, 2 months ago', '2025-11-15T08:00:00Z'],
  ['-90 min', '2027-01-15T06:30:00Z'],
  ['next month', '2027-02-15T08:00:00Z'],
  ['friday', '2027-01-15T00:00:00Z'],
  ['next friday 9am', '2027-01-22T09:00:00Z'],
  ['last mon', '2027-01-11T00:00:00Z'],
])('reads the words %s', (text, iso) => expect(read(text)).toEqual({ iso, warnings: '' }));

test('counts a bare length from now, and says so', () => {
  expect(read('P1DT2H')).toEqual({ iso: '2027-01-16T10:00:00Z', warnings: expect.stringContaining('from now') });
});

test.each([
  ['116444736000000001', 'filetime', '1970-01-01T00:00:00.0000001Z'],
  ['3155378975999999999', 'ticks', '9999-12-31T23:59:59.9999999Z'],
  ['1', 'excel', '1900-01-01T00:00:00Z'],
  ['61', 'excel', '1900-03-01T00:00:00Z'],
  ['36526.3333333333', 'excel', '2000-01-01T08:00:00Z'],
] as const)('reads %s as %s', (text, unit, iso) => expect(read(text, { unit })).toEqual({ iso, warnings: '' }));

// From zdump. Older versions of the polyfill miss changes that are close together, or far ahead.
test.each([
  ['2000-10-10 12:00 America/Boa_Vista', '2000-10-10T15:00:00Z'],
  ['2500-07-01 12:00 Europe/Berlin', '2500-07-01T10:00:00Z'],
  ['1840-01-01 00:00 Europe/Berlin', '1839-12-31T23:06:32Z'],
])('knows the offset of %s', (text, iso) => expect(read(text).iso).toBe(iso));

test('the range ends where the limits say', () => {
  expect(read('8640000000000', { unit: 'seconds' }).iso).toBe('+275760-09-13T00:00:00Z');
  expect(read('-8640000000000', { unit: 'seconds' }).iso).toBe('-271821-04-20T00:00:00Z');
  expect(() => read('8640000000001', { unit: 'seconds' })).toThrow(/out of range/);
  expect(() => read('9'.repeat(25), { unit: 'excel' })).toThrow(/out of range/);
});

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
  [-702 * 86_400_000, '1 year, 11 months ago'],
  [47 * 3_600_000, 'in 1 day, 23 hours'],
])('puts %i ms in words', (distance, words) => expect(relativeTime(NOW + distance, NOW)).toBe(words));
