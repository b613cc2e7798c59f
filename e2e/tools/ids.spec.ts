import { download, expect, expectDone, inputPane, openTool, outputPane, test, typeInto } from '../support/test.ts';

test('ids come in bulk or from a name, and one can be inspected', async ({ page }) => {
  await openTool(page, 'ids?op=uuid&count=50000');
  await expectDone(page);
  expect(new Set(String((await download(page)).bytes).split('\n')).size).toBe(50_000);

  await page.getByRole('combobox', { name: 'Version' }).selectOption('5');
  await page.getByRole('textbox', { name: 'Name', exact: true }).fill('www.example.com');
  await expect(outputPane(page).getByRole('listitem')).toHaveText('2ed6657d-e927-568b-95e1-2665a8aea6a2');

  await page.getByRole('radio', { name: 'Inspect' }).check();
  await typeInto(inputPane(page), '{C232AB00-9414-11EC-B3C8-9F6BDECED846}');
  await expect(outputPane(page)).toContainText('Valid UUID, version 1');
  await expect(outputPane(page)).toContainText('2022-02-22T19:22:22');

  await typeInto(inputPane(page), '919108f7-52d1-4320-9bac-f847db4148a8\nlamp');
  await expect(outputPane(page)).toContainText('1 of 2 ids valid');
  await expect(outputPane(page).getByRole('row').nth(1)).toContainText('UUID v4');
});
