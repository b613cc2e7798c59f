import {
  button,
  download,
  expect,
  expectDone,
  inputPane,
  openTool,
  outputPane,
  test,
  typeInto,
} from '../support/test.ts';

const SCRIPTED =
  '<svg viewBox="0 0 9 9" onload="console.error(1)"><!-- note --><script>console.error(2)</script><circle r="4.1256"/></svg>';

test('passes and precision change the result, and previews run nothing', async ({ page }) => {
  await openTool(page, 'svg');
  await typeInto(inputPane(page), SCRIPTED);
  await expect(outputPane(page)).toContainText('still holds a script');
  for (const name of ['Before', 'After']) {
    await expect.poll(() => page.getByRole('img', { name }).evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  }
  await expect(inputPane(page)).toContainText(`Raw ${SCRIPTED.length} bytes`);

  await page.getByRole('button', { name: /^Passes/ }).click();
  await page.getByLabel('Remove scripts').check();
  await page.getByLabel('Remove comments').uncheck();
  await page.getByRole('slider', { name: 'Precision' }).fill('1');
  await expectDone(page);
  expect((await download(page)).bytes.toString()).toBe('<svg viewBox="0 0 9 9"><!--note--><circle r="4.1"/></svg>');

  await button(page, 'Reset passes').click();
  await expect(page.getByLabel('Remove comments')).toBeChecked();
});
