import { download, expect, inputPane, openTool, outputPane, storedText, test, typeInto } from '../support/test.ts';

test('turns a command into another language, and does not store it', async ({ page }) => {
  await openTool(page, 'curl');
  await typeInto(inputPane(page), "curl 'https://example.com/cart' -b 'visit=seventeen' -d sku=KB-75");
  await expect(outputPane(page)).toContainText('method: "POST"');

  await page.getByRole('combobox', { name: 'Language' }).selectOption('Python requests');
  await expect(outputPane(page)).toContainText('requests.post(');
  expect((await download(page)).name).toMatch(/\.py$/);
  await expect.poll(() => storedText(page)).toContain('python');
  expect(await storedText(page)).not.toContain('seventeen');
});

test('shows the shell that it guessed, and offers the other', async ({ page }) => {
  await openTool(page, 'curl');
  await typeInto(inputPane(page), 'curl https://example.com -H "X-Key: %KEY%"');
  await expect(outputPane(page)).toContainText('process.env.KEY');

  await page.getByRole('button', { name: 'Read as bash' }).click();
  await expect(outputPane(page)).toContainText('"%KEY%"');
});
