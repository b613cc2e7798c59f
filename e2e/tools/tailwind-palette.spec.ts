import { download, expect, inputPane, openTool, test, typeInto } from '../support/test.ts';

test('a brand colour becomes a theme and a config', async ({ page }) => {
  await openTool(page, 'tailwind-palette');
  await typeInto(inputPane(page), '#2563eb');
  const shades = page.getByRole('list', { name: 'Shades' }).getByRole('listitem');
  await expect(shades).toHaveCount(11);
  await expect(shades.nth(6)).toContainText(/Brand.*600.*2563eb.*white text, AA: 5\.16/);

  await page.getByRole('textbox', { name: 'Name' }).fill('deep sea');
  await expect(page.getByRole('group', { name: 'Exported code' })).toContainText('--color-deep-sea-600: #2563eb;');

  await page.getByRole('radio', { name: 'Tailwind 3' }).check();
  const module = {};
  new Function('module', String((await download(page)).bytes))(module);
  expect(module.exports.theme.extend.colors['deep-sea'][600]).toBe('#2563eb');
});
