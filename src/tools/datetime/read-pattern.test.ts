import { expect, test } from 'vitest';
import { run } from '~/cli/library';

const read = (inputPattern: string, text: string, config = {}) =>
  run([{ id: 'timezone-convert', config: { inputPattern, ...config } }], text);

test.each([
  ['yyMMddHHmmss', '680229235959\n690101000000', '2068-02-29T23:59:59.000Z\n1969-01-01T00:00:00.000Z'],
  ['d.M.yyyy h:mm a', '3.11.2026 12:05 am', '2026-11-03T00:05:00.000Z'],
  ["EEE, MMM do yyyy 'at' HH:mm z", 'friday, January  15th 2027 at 09:00 CET', '2027-01-15T08:00:00.000Z'],
  ['yyyy-DDD HH:mm:ss.S X', '2024-366 10:00:00.000000001 -0330', '2024-12-31T13:30:00.000000001Z'],
  ['yyyy-MM VV', '2026-07 Asia/Tokyo', '2026-06-30T15:00:00.000Z'],
  ['[tt]', '[-1500]', '1969-12-31T23:59:58.500Z'],
])('reads by %s', async (pattern, text, iso) => {
  expect(await read(pattern, text)).toMatchObject({ value: iso, warnings: [] });
});

test.each([
  ['dd/MM/yyyy', '2026-01-31', 'does not fit the pattern'],
  ['yyyyMMdd', '2026111', 'does not fit the pattern'],
  ['dd/MM/yyyy', '29/02/2026', 'There is no date'],
  ['yyyy DDD', '2026 366', 'There is no date'],
  ['yyyy HH', '2026 24', 'There is no date'],
  ['EEE d MMM yyyy', 'Mon 15 Jan 2027', 'is a Friday'],
  ['DD/MM/yyyy', '01/02/2026', 'D is the day of the year'],
  ['YYYY-MM-dd', '2026-01-31', 'cannot be read by the symbol "Y"'],
])('by %s, refuses %s', async (pattern, text, message) => {
  await expect(read(pattern, text)).rejects.toThrow(message);
});

test('says what it had to take from the clock, and what a clock change skips', async () => {
  expect((await read('MMM d HH:mm', 'Jan 5 10:00')).warnings).toEqual([expect.stringContaining('no year')]);
  const skipped = await read('yyyy-MM-dd HH:mm', '2026-03-08 02:30', { inputTimeZone: 'America/New_York' });
  expect(skipped.warnings).toEqual([expect.stringContaining('does not exist')]);
});
