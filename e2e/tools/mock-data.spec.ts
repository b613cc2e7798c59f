import { button, download, expect, expectDone, openTool, outputPane, test } from '../support/test.ts';

test('builds fields in the form, and writes them as SQL', async ({ page }) => {
  await openTool(page, 'mock-data?format=sql&count=2');
  await button(page, 'Add field').click();
  await page.getByLabel('Name of field 1').fill('note');
  await page.getByLabel('Type of field 1').selectOption('Fixed text');
  await page.getByLabel('Settings of field 1').pressSequentially("it's (new)");
  await button(page, 'Add field').click();
  await page.getByLabel('Type of field 2').selectOption('Row number');
  await page.getByLabel('Settings of field 2').fill('x');
  await expect(page.getByRole('alert')).toContainText('needs a whole number');
  await page.getByLabel('Settings of field 2').fill('7');
  await button(page, 'Move field 2 up').click();

  await expect(outputPane(page)).toContainText('("field", "note")');
  expect((await download(page)).bytes.toString()).toBe(
    `INSERT INTO "items" ("field", "note") VALUES\n  (7, 'it''s (new)'),\n  (8, 'it''s (new)');`,
  );
});

test('the address can give the fields', async ({ page }) => {
  await openTool(page, 'mock-data?fields=n:sequence(5)&count=2&format=csv');
  await expectDone(page);
  expect((await download(page)).bytes.toString()).toBe('n\r\n5\r\n6');
});

test('many rows wait for Run, and all of them download', async ({ page }) => {
  await openTool(page, 'mock-data?preset=logs&format=csv&count=30000');
  await button(outputPane(page), 'Run').click();
  await expectDone(page);
  const { name, bytes } = await download(page);
  expect([name, bytes.toString().split('\r\n').length]).toEqual(['mock-data.csv', 30_001]);
});
