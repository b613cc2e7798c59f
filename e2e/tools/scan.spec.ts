import { download, expect, inputPane, openFiles, openTool, outputPane, test, typeInto } from '../support/test.ts';

test('findings are marked and listed, a type can be left alone, and a large log is redacted whole', async ({
  page,
}) => {
  await openTool(page, 'scan');
  await typeInto(inputPane(page), 'ops@example.com from 10.1.2.3');
  await expect(outputPane(page).getByRole('textbox')).toHaveText('[EMAIL_1] from [IPV4_1]');
  await expect(inputPane(page).getByTitle('email')).toHaveText('ops@example.com');

  await page.getByRole('button', { name: /^Line 1 ipv4/ }).click();
  await expect.poll(() => page.evaluate(() => String(getSelection()))).toBe('10.1.2.3');
  await page.getByRole('button', { name: 'ipv4 1', exact: true }).click();
  await expect(outputPane(page).getByRole('textbox')).toHaveText('[EMAIL_1] from 10.1.2.3');

  const log = (who: string) => `2026-01-31T10:12:33Z GET /orders/1767225600000 200 user=${who}\r\n`.repeat(80_000);
  await openFiles(inputPane(page), { name: 'app.log', buffer: Buffer.from(log('ops@example.com')) });
  await expect(page.getByRole('region', { name: 'Findings' })).toContainText('First 2,000 of 80,000');
  const { name, bytes } = await download(page);
  expect([name, bytes.equals(Buffer.from(log('[EMAIL_1]')))]).toEqual(['app-redacted.txt', true]);
});

test('a finding can be kept, and what looks random or is selected can be redacted', async ({ page }) => {
  await openTool(page, 'scan');
  const copy = outputPane(page).getByRole('textbox');
  await typeInto(inputPane(page), 'ops@example.com sent id=0f8fad5b-d9cb-469f-a165-70867728950e to Otter');
  await page.getByRole('button', { name: 'Keep email on line 1' }).click();
  await page.getByRole('button', { name: 'Redact looks random on line 1' }).click();
  await expect(copy).toHaveText('ops@example.com sent id=[MARKED_1] to Otter');

  await inputPane(page).getByRole('textbox').press('ControlOrMeta+End');
  for (let letter = 0; letter < 5; letter++) await page.keyboard.press('Shift+ArrowLeft');
  await expect(page.getByLabel('More text to redact')).toHaveValue('Otter');
  await page.getByRole('button', { name: 'Also redact' }).click();
  await page.getByRole('button', { name: 'Redact email on line 1' }).click();
  await expect(copy).toHaveText('[EMAIL_1] sent id=[MARKED_1] to [MARKED_2]');
});
