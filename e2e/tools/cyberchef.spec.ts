import { createHmac } from 'node:crypto';
import { button, expect, expectDone, openTool, outputPane, storedText, test } from '../support/test.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const KEY = 'orders-' + 'webhook';
const RECIPE = `Fork('%5C%5Cn','%5C%5Cn',false)To_Upper_case('All')HMAC(%7B'option':'UTF8','string':'${KEY}'%7D,'SHA256')`;
const linkTo = (input: string) =>
  `https://example.com/CyberChef/#recipe=${RECIPE}&input=${btoa(input).replaceAll('=', '')}`;
const sign = (line: string) => createHmac('sha256', KEY).update(line).digest('hex');

test('a CyberChef link runs from the import dialog and from a paste, and its key is not stored', async ({ page }) => {
  await openTool(page, 'pipeline');
  await button(page, 'Import').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('textbox').fill('MD5()Magic(3)');
  await expect(dialog.getByRole('alert')).toContainText('Step 2, "Magic"');

  await dialog.getByRole('textbox').fill(linkTo('oslo\nlima'));
  await expect(dialog).toContainText('CyberChef recipe of 2 steps, with its input');
  await expect(dialog.getByRole('list', { name: 'Warnings' })).toContainText('UTF-8');
  await button(page, 'Use these steps').click();
  await expectDone(page);
  await expect(outputPane(page).locator('.cm-line')).toHaveText([sign('OSLO'), sign('LIMA')]);

  await page.getByRole('link', { name: 'Home' }).click();
  await page.evaluate(() => navigator.clipboard.writeText('MD5()Magic(3)'));
  await page.keyboard.press('ControlOrMeta+V');
  await expect(dialog.getByRole('alert')).toContainText('Step 2, "Magic"');
  await page.keyboard.press('Escape');
  await expect(dialog).toBeHidden();

  await page.evaluate((text) => navigator.clipboard.writeText(text), linkTo('kyoto'));
  await page.keyboard.press('ControlOrMeta+V');
  await expect(dialog.getByRole('list', { name: 'Layers' })).toHaveText('CyberChef recipe');
  await expect(dialog.getByRole('list', { name: 'Warnings' })).toContainText('UTF-8');
  await dialog.getByText('Open this pipeline').click();
  await expect(outputPane(page).locator('.cm-line')).toHaveText([sign('KYOTO')]);

  const stored = await storedText(page);
  for (const spelling of [KEY, Buffer.from(KEY).toString('hex')]) expect(stored).not.toContain(spelling);
});
