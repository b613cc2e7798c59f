import { button, expect, inputPane, openTool, outputPane, test, typeInto } from '../support/test.ts';

test('encode: Swap turns round and keeps the alphabet', async ({ page }) => {
  const output = outputPane(page).getByRole('textbox');
  await openTool(page, 'encode');
  await page.getByRole('radio', { name: 'Base32' }).check();
  await page.getByRole('combobox', { name: 'Alphabet' }).selectOption('hex');
  await typeInto(inputPane(page), 'foobar');
  await expect(output).toHaveText('CPNMUOJ1E8======');

  await button(page, 'Swap').click();
  await expect(page.getByRole('radio', { name: 'Decode' })).toBeChecked();
  await expect(output).toHaveText('foobar');

  await page.getByRole('radio', { name: 'Hex', exact: true }).check();
  await expect(page.getByRole('alert')).toContainText('Line 1, column 2');
});
