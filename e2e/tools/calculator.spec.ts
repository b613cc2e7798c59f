import { button, expect, inputPane, openTool, outputPane, test, typeInto } from '../support/test.ts';

test('a sheet with variables, then a column with a histogram', async ({ page }) => {
  await openTool(page, 'calculator');
  await typeInto(page.getByRole('region', { name: 'Variables' }), '{"id": 12345678901234567891}');
  await typeInto(inputPane(page), 'a = 0.1 + 0.2\nid + a');
  const results = outputPane(page).getByRole('listitem');
  await expect(results).toHaveText([/0\.3$/, /12345678901234567891\.3$/]);

  await page.getByRole('radio', { name: 'Statistics' }).check();
  await expect(outputPane(page)).toHaveAttribute('data-state', 'idle');
  await typeInto(inputPane(page), 'Price\n1,200\n\n1,250\n2,400');
  await button(page, 'Read as one number with thousands separators').click();
  await expect(outputPane(page).locator('dt:text-is("Sum") + dd')).toHaveText('4850');

  await page.getByRole('img', { name: 'Histogram' }).focus();
  await expect(page.getByRole('tooltip')).toHaveText(/From 1000 to under 1500\s*Count\s*2/);

  await page.getByRole('radio', { name: 'Evaluate' }).check();
  await expect(results).toHaveCount(2);

  await typeInto(inputPane(page), '4 8 15');
  await button(page, 'Show statistics').click();
  await expect(outputPane(page).locator('dt:text-is("Sum") + dd')).toHaveText('27');
  await typeInto(inputPane(page), '1 << 10');
  await button(page, 'Evaluate it').click();
  await expect(results).toHaveText([/1024$/]);

  await page.getByRole('radio', { name: 'Convert units' }).check();
  await typeInto(inputPane(page), '5 KB to B');
  await button(page, 'Read as binary units').click();
  await expect(outputPane(page).getByRole('textbox')).toHaveText('5120 B');
});
