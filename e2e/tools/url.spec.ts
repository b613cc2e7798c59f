import { button, expect, inputPane, openTool, outputPane, test, typeInto } from '../support/test.ts';

test('url: editing the parts rebuilds the URL, and leaves the rest as written', async ({ page }) => {
  const field = (name) => page.getByRole('textbox', { name, exact: true });
  const url = inputPane(page).getByRole('textbox');
  await openTool(page, 'url');
  await typeInto(inputPane(page), 'myapp://open/x?t=a&t=b+c#f');
  await expect(field('Parameter 2 value')).toHaveValue('b c');

  await button(page, 'Remove parameter 1').click();
  await button(page, 'Add parameter').click();
  await page.keyboard.type('next');
  await page.keyboard.press('Tab');
  await page.keyboard.type('/a&b');
  await field('Port').pressSequentially('8x');
  await expect(page.getByRole('alert')).toContainText('port');
  await page.keyboard.press('Backspace');
  await expect(url).toHaveText('myapp://open:8/x?t=b+c&next=%2Fa%26b#f');

  await page.getByRole('radio', { name: 'Decode' }).check();
  await expect(outputPane(page).getByRole('textbox')).toHaveText('myapp://open:8/x?t=b+c&next=/a&b#f');
});

test('url: Base64 in a parameter opens in one click', async ({ page }) => {
  await openTool(page, 'url');
  await typeInto(inputPane(page), `https://example.com/?q=lamps&state=${btoa('{"next":"/cart?>>>"}')}`);
  await button(page, 'Base64 → JSON: open in JSON').click();
  await expect(outputPane(page)).toContainText('"next": "/cart?>>>"');
});
