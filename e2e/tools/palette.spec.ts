import { button, download, expect, inputPane, openFiles, openTool, test, typeInto } from '../support/test.ts';

const swatches = (page) => page.getByRole('list', { name: 'Colours' }).getByRole('button', { name: /^Copy/ });

test('a locked colour outlasts a shuffle, and the palette is exported', async ({ page }) => {
  await openTool(page, 'palette?scheme=triadic&count=3&format=list');
  await typeInto(inputPane(page), 'red');
  await expect(swatches(page)).toHaveText(['#ff0000', '#00ff00', '#0000ff']);

  await button(page, 'Lock colour 2').click();
  await button(page, 'Shuffle').click();
  await expect(swatches(page).first()).not.toHaveText('#ff0000');
  await expect(swatches(page).nth(1)).toHaveText('#00ff00');
  expect(String((await download(page)).bytes).split('\n')).toEqual(await swatches(page).allTextContents());
});

test('a picture gives its colours, and another file is refused', async ({ page }) => {
  await openTool(page, 'palette');
  const png = await page.evaluate(() => {
    const canvas = document.createElement('canvas');
    const context = canvas.getContext('2d');
    context.fillStyle = '#264653';
    context.fillRect(0, 0, 300, 150);
    context.fillStyle = '#e76f51';
    context.fillRect(0, 0, 50, 150);
    return canvas.toDataURL().split(',')[1];
  });
  await openFiles(inputPane(page), { name: 'flag.png', buffer: Buffer.from(png, 'base64') });
  await expect(swatches(page)).toHaveText(['#264653', '#e76f51']);

  await openFiles(inputPane(page), { name: 'notes.txt', buffer: Buffer.from('notes') });
  await expect(page.getByRole('alert')).toContainText('not a picture');
});
