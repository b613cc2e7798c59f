import { readFileSync } from 'node:fs';
import { button, expect, expectDone, openTool, outputPane, test } from '../support/test.ts';

test('filters a capture, shows a request as cURL, and downloads the clean copy', async ({ page }) => {
  await openTool(page, 'har');
  await button(page, 'Load sample').click();
  await expectDone(page);
  const rows = page.getByRole('listbox', { name: 'Waterfall' }).getByRole('option');
  await expect(rows).toHaveCount(7);
  await page.getByRole('combobox', { name: 'Status' }).selectOption('5xx');
  await expect(rows).toHaveText([/503.*\/api\/offers/]);

  await page.getByRole('listbox', { name: 'Waterfall' }).press('ArrowDown');
  const request = page.getByRole('region', { name: 'Request', exact: true });
  await request.getByRole('radio', { name: 'cURL' }).check();
  await expect(request).toContainText("-H 'Authorization: Bearer Ex4mpleT0kenOnly'");
  await page.getByRole('radio', { name: 'Clean copy' }).check();
  await expect(request).toContainText("-H 'Authorization: Bearer REDACTED_4'");

  const [download] = await Promise.all([page.waitForEvent('download'), button(outputPane(page), 'Download').click()]);
  const copy = readFileSync(await download.path(), 'utf8');
  expect(download.suggestedFilename()).toBe('capture-clean.har');
  expect(JSON.parse(copy).log.entries).toHaveLength(7);
  expect(copy).not.toMatch(/Ex4mple|made-up/);
});

test('a capture on the home page is taken for one, and not for plain JSON', async ({ page }) => {
  await page.goto('./');
  await page.locator('main input').first().fill('{"log":{"version":"1.2","creator":{},"entries":[]}}');
  await button(page, 'Use this text as input').click();
  await expect(page.getByRole('list', { name: 'Layers' })).toHaveText('HAR network capture');
  await page.getByRole('option', { name: 'Sanitize HAR' }).click();
  await expect(page.getByText('This capture has no requests')).toBeVisible();
});
