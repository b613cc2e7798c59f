import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { button, expect, expectDone, inputPane, openTool, outputPane, test } from '../support/test.ts';

const rowsOf = (page) => page.getByRole('tree', { name: 'Entries' }).getByRole('treeitem');

async function downloaded(page) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(outputPane(page), 'Download').click()]);
  return readFileSync(await download.path(), 'utf8');
}

test('narrows the sample by time, level, message and field, and shows a hit in its context', async ({ page }) => {
  const pane = outputPane(page);
  await openTool(page, 'log');
  await button(page, 'Load sample').click();
  await expect(pane).toContainText('90 entries');

  // The first three bars, of five seconds each, hold the entries at 0, 7 and 14 seconds.
  const timeline = page.getByRole('slider', { name: 'Timeline' });
  for (const key of ['Home', 'Shift+ArrowRight', 'Shift+ArrowRight', 'Enter']) await timeline.press(key);
  await expect(rowsOf(page)).toHaveText([/Order 1040/, /Refreshed 1/, /Order 1042/]);
  await timeline.press('Escape');
  const { x, y, width } = await timeline.boundingBox();
  await page.mouse.move(x + width * 0.5, y + 9);
  await page.mouse.down();
  await page.mouse.move(x + width + 5, y + 9);
  await page.mouse.up();
  await expect(pane).toContainText('45 of 90 entries');
  await page.getByRole('button', { name: 'error 4' }).click();
  await expect(rowsOf(page)).toHaveCount(4);
  await button(pane, 'Reset').click();

  await page.getByRole('radio', { name: 'Messages' }).check();
  await page.getByRole('button', { name: /^5 error Payment failed for order <n>/ }).click();
  await expect(rowsOf(page)).toHaveCount(5);
  const list = page.getByRole('tree', { name: 'Entries' });
  await expect(rowsOf(page).first()).toContainText('order 1082');
  for (const key of ['ArrowDown', 'ArrowRight']) await list.press(key);
  await expect(rowsOf(page).nth(2)).toContainText('Gateway.java:88');
  await button(page, 'Context').click();
  await expect(list).toContainText('Order 1083 placed');
  await button(page, 'Only this thread').click();
  await expect(page.getByRole('textbox', { name: 'Fields', exact: true })).toHaveValue('thread=http-2');
  await page.getByRole('textbox', { name: 'Fields', exact: true }).fill('thread>');
  await expect(page.getByRole('alert')).toContainText('is no condition');
});

test('takes a gzipped log from the home page, reaches its end, and saves the hits redacted', async ({ page }) => {
  // More rows than an element can be tall for.
  const lines = Array.from(
    { length: 400_000 },
    (_, row) => `${new Date(1.8e12 + row * 50).toISOString()} INFO n${row}\n`,
  );
  lines[250_000] = '2027-01-15T11:28:20.000Z ERROR mail to ada@example.com\n\tat a.B.c(B.java:7)\n';
  await page.goto('./');
  const file = { name: 'app.gz', mimeType: 'application/gzip', buffer: gzipSync(lines.join(''), { level: 1 }) };
  await page.locator('main input[type=file]').first().setInputFiles(file);
  await page.getByRole('option', { name: 'Parse log' }).click();
  await expect(outputPane(page)).toContainText('400,000 entries');
  await expect(inputPane(page)).toContainText('app.gz');
  await page.getByRole('tree', { name: 'Entries' }).press('End');
  await expect(rowsOf(page).last()).toHaveText(/^400,001.*n399999$/);
  await expect(rowsOf(page).last()).toBeInViewport();

  await page.getByRole('textbox', { name: 'Search', exact: true }).fill('b.JAVA');
  await expect(rowsOf(page)).toHaveText([/^250,001.*mail to ada/]);
  await expectDone(page);
  await page.getByRole('combobox', { name: 'Redact' }).selectOption('personal');
  expect(await downloaded(page)).toBe(lines[250_000].replace('ada@example.com', '[EMAIL_1]'));
});
