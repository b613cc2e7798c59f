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

  const bars = '<path d="M0 0h72v96H0z" fill="#2a9d8f"/><path d="M72 0h24v96H72z" fill="#e9c46a"/>';
  const logo = `<svg xmlns="http://www.w3.org/2000/svg" width="96" height="96">${bars}</svg>`;
  await openFiles(inputPane(page), { name: 'logo.svg', buffer: Buffer.from(logo) });
  await expect(swatches(page)).toHaveText(['#2a9d8f', '#e9c46a']);

  await openFiles(inputPane(page), { name: 'notes.txt', buffer: Buffer.from('notes') });
  await expect(page.getByRole('alert')).toContainText('not an image');
});
