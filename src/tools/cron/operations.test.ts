import { expect, test } from 'vitest';
import { run } from '~/cli/library';
import { detectCron } from './detect';
import { parseSchedule } from './schedule';
import { replaceField, translate } from './write';

const describeCron = (input: string, dialect = 'unix') => run([{ id: 'cron-describe', config: { dialect } }], input);

test.each([
  ['* * * * *', 'unix', 'Every minute'],
  ['*/15 9-17 * * 1-5', 'unix', 'Every 15 minutes, from 09:00 to 17:59, on Monday through Friday'],
  ['*/25 * * * *', 'unix', 'At minutes 0, 25 and 50 of every hour'],
  ['5 */2 * * sat-sun', 'unix', 'At minute 5, every 2 hours from midnight, on Saturday and Sunday'],
  ['0 6 13 * 5', 'unix', 'At 06:00, on day 13 of the month, and also on Friday'],
  ['0 6 */10 * 7', 'unix', 'At 06:00, on days 1, 11, 21 and 31 of the month, but only on Sunday'],
  ['0 6 1-31 * 1', 'unix', 'At 06:00, every day'],
  ['# Backups\nMAILTO=ops\n@monthly /bin/backup *\n', 'unix', 'At 00:00, on day 1 of the month'],
  ["- cron: '0 3 * JUL WED'", 'unix', 'At 03:00, on Wednesday, in July'],
  ['*/10 * * ? * 2', 'quartz', 'Every 10 seconds, on Monday'],
  ['0 /20 * * * ?', 'quartz', 'Every 20 minutes'],
  ['cron(0 8 ? * 6#3 2030)', 'aws', 'At 08:00, on the third Friday of the month, in 2030'],
])('describes %s', async (input, dialect, words) => expect((await describeCron(input, dialect)).value).toBe(words));

test.each([
  ['0 0 L * *', 'unix', /no "L"/],
  ['0 0 12 * * ?', 'unix', /has 6 fields/],
  ['0 0 12 * * MON', 'unix', /has 6 fields/],
  ['0 0 12 * * MONDAY', 'unix', /has 6 fields/],
  ['0 9 * * MON - FRI', 'unix', /cannot hold a space/],
  ['0 9 * * 7-3', 'unix', /Write 0-3/],
  ['0 0 9 * * ? 2O27', 'quartz', /The year must/],
  ['0 0 9 1 JAN-DEC/3 ?', 'quartz', /step after a name/],
  ['0 H * * * *', 'spring', /Jenkins/],
  ['0 22-2 * * *', 'unix', /backwards/],
  ['*/0 * * * *', 'unix', /step/],
  ['@reboot', 'unix', /@reboot/],
  ['CRON_TZ=Mars/Base\n0 0 * * *', 'unix', /no time zone/],
  ['0 0 * * 7', 'kubernetes', /from 0 to 6/],
  ['H H * * MON', 'jenkins', /from 0 to 7, not/],
  ['H(0-3)/15 * * * *', 'jenkins', /from 1 to 4/],
  ['@every 1d', 'kubernetes', /such as 1h30m/],
  ['0 0 31 4 *', 'unix', /never fires/],
  ['0 0 0 1 * MON', 'quartz', /needs \?/],
  ['0 0 0 1,L * ?', 'quartz', /not supported/],
  ['0 0 ? * 0 *', 'aws', /from 1 to 7/],
  ['rate(5 minutes)', 'aws', /rate/],
])('refuses %s', (input, dialect, message) => expect(describeCron(input, dialect)).rejects.toThrow(message));

test('an error points at its field', () =>
  expect(describeCron('0 24 * * *')).rejects.toMatchObject({ line: 1, column: 3 }));

test('an edit keeps the command, and a change of dialect keeps the meaning', () => {
  expect(replaceField(parseSchedule('@daily  run.sh a', 'unix'), 'hour', '4')).toBe('0 4 * * *  run.sh a');
  expect(replaceField(parseSchedule('0 0 4 1 * ?', 'quartz'), 'weekday', 'MON')).toBe('0 0 4 ? * MON');
  expect(translate(parseSchedule('0 4 * * 1', 'unix'), 'aws')).toBe('0 4 ? * MON *');
});

test('detects each dialect', () => {
  const texts = ['*/5 * * * * run.sh', '0 0 10 ? * MON', '0 0 9 * * 1-5', '0 0 10 ? * 2', 'H 4 * * *', '2 * 3'];
  expect(texts.map((text) => detectCron(text)?.config?.dialect)).toEqual([
    'unix',
    'quartz',
    'spring',
    'auto',
    'jenkins',
    undefined,
  ]);
});
