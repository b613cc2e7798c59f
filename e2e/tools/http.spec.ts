import { expect, openTool, outputPane, test } from '../support/test.ts';

test('a password stays in its own mode, and a search comes back', async ({ page }) => {
  await openTool(page, 'http');
  const search = page.getByRole('textbox', { name: 'Search' });
  const choose = (name: string) => page.getByRole('radio', { name }).check({ force: true });
  await search.fill('499');
  await expect(outputPane(page)).toContainText('Unofficial');

  await choose('Basic auth');
  await page.getByRole('textbox', { name: 'User' }).fill('test');
  await page.getByRole('textbox', { name: 'Password' }).fill('123£');
  await expect(outputPane(page)).toContainText('Authorization: Basic dGVzdDoxMjPCow==');

  await choose('Media type');
  await expect(search).toHaveValue('');
  await search.fill('photo.webp');
  await expect(outputPane(page)).toContainText('image/webp');
  await choose('Status');
  await expect(search).toHaveValue('499');
});
