import { button, download, expect, inputPane, openFiles, openTool, outputPane, test } from '../support/test.ts';

test('text: sort a file without duplicates, then go on from the result', async ({ page }) => {
  await openTool(page, 'text?op=sort-lines&unique=true');
  await openFiles(inputPane(page), { name: 'fruit.txt', buffer: Buffer.from('pear\r\nfig\r\npear\r\n') });
  await expect(page.getByRole('group', { name: 'Input counts' })).toContainText('3 lines');
  await expect(page.getByRole('group', { name: 'Output counts' })).toContainText('2 lines');
  expect((await download(page)).bytes.toString()).toBe('fig\r\npear\r\n');

  await button(page, 'Use as input').click();
  await page.getByRole('radio', { name: 'Join' }).check();
  await expect(outputPane(page).getByRole('textbox')).toContainText('fig, pear');
});

test('on a phone the pattern is in view, and controls move between the row and its sheet', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await openTool(page, 'text?op=filter-lines');
  await expect(button(page, 'Options')).toBeVisible();
  await expect(page.getByRole('textbox', { name: 'Pattern' })).toBeVisible();
  for (const id of ['reverse-lines', 'shuffle-lines', 'reverse-lines', 'find-replace']) {
    await page.getByRole('combobox', { name: 'Operation' }).selectOption(id);
  }
  await expect(page.getByRole('textbox', { name: 'Find' })).toBeVisible();
});
