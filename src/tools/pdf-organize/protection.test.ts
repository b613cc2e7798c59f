// qpdf 11.3 encrypted the fixtures, with the user password below and the owner password "owner".
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { charsOf, inspect, merge, step, threePages } from './pdfs.test-support';

const PASSWORD = 'blå€';
const PAYROLL = { texts: ['Payroll'], bookmarks: [['March', 1]] };
const fixture = (name) => new Uint8Array(readFileSync(new URL(`fixtures/${name}.pdf`, import.meta.url)));

test.each(['rc4-40', 'rc4-128', 'aes-128', 'aes-256-r5', 'aes-256'])('%s opens with either password', async (name) => {
  for (const password of [PASSWORD, PASSWORD.normalize('NFD'), 'owner']) {
    const { value } = await step('pdf-unlock', fixture(name), { password });
    expect(await inspect(value)).toMatchObject(PAYROLL);
  }
  await expect(step('pdf-unlock', fixture(name), { password: 'bla' })).rejects.toThrow('password is wrong');
  await expect(step('pdf-unlock', fixture(name))).rejects.toThrow('Give its password');
});

test('a file with only restrictions needs no password, and its loss of them is told', async () => {
  const { value, warnings } = await merge(fixture('restricted'), threePages('A'));
  expect((await inspect(value)).texts).toEqual(['Payroll', 'A1', 'A2', 'A3']);
  expect(warnings).toEqual([expect.stringMatching(/^a\.pdf: .*restrictions/)]);
});

test('an encrypted file with a broken table is still decrypted', async () => {
  const broken = Buffer.from(charsOf(fixture('aes-256')).replace(/startxref\n\d+/, 'startxref\n7'), 'latin1');
  const { value, warnings } = await step('pdf-unlock', broken, { password: PASSWORD });
  expect(await inspect(value)).toMatchObject(PAYROLL);
  expect(warnings).toEqual([expect.stringContaining('rebuilt')]);
});

test('protect hides streams and strings under AES-256', async () => {
  const { value } = await step('pdf-protect', fixture('packed'), { password: 'пароль 密码' });
  expect(charsOf(value)).toMatch(/\/V 5\/R 6[^]*AESV3/);
  expect(charsOf(value)).not.toContain('March');
  expect(await inspect(value, 'пароль 密码')).toMatchObject(PAYROLL);
  await expect(inspect(value)).rejects.toThrow('is protected');
});

test('protect refuses what would not protect as asked', async () => {
  await expect(step('pdf-protect', fixture('packed'))).rejects.toThrow('is empty');
  await expect(step('pdf-protect', fixture('packed'), { password: 'é'.repeat(64) })).rejects.toThrow(
    'at most 127 bytes',
  );
  await expect(step('pdf-protect', fixture('aes-128'), { password: 'new' })).rejects.toThrow('Unlock it first');
});
