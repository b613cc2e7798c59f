import { BLUE, inspectPicture } from '../support/pictures.js';
import { button, download, expect, expectDone, openTool, test } from '../support/test.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

test('a preset gives a PNG of that size, and the same bytes as a data URI', async ({ page }) => {
  await openTool(page, 'placeholder?format=png');
  await page.getByRole('button', { name: /^YouTube/ }).click();
  await page.getByRole('textbox', { name: 'Background', exact: true }).fill('blue');
  await expectDone(page);
  const { name, bytes } = await download(page);
  expect(name).toBe('placeholder-1280x720.png');
  const picture = await inspectPicture(page, bytes, [[0.02, 0.02]]);
  expect(picture).toMatchObject({ width: 1280, height: 720, colors: [BLUE] });
  // The page is dark, and the white caption reaches into every quarter.
  expect(Math.max(...picture.ink)).toBeLessThan(0.995);

  await button(page, 'Copy as data URI').click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe(`data:image/png;base64,${bytes.toString('base64')}`);
});
