import { BLUE, GREEN, makeQuarters, RED } from '../support/pictures.js';
import {
  button,
  download,
  expect,
  expectDone,
  inputPane,
  openFiles,
  openTool,
  outputPane,
  test,
} from '../support/test.ts';

test('a misnamed picture becomes a CSS snippet, and comes back with a preview', async ({ page }) => {
  const png = makeQuarters([RED, GREEN, BLUE, RED]);
  await openTool(page, 'data-uri?snippet=css');
  await openFiles(inputPane(page), { name: 'flag.jpg', mimeType: 'image/jpeg', buffer: png });
  await expectDone(page);
  expect((await download(page)).bytes.toString()).toBe(
    `background-image: url("data:image/png;base64,${png.toString('base64')}");`,
  );

  await button(page, 'Swap').click();
  await expect(outputPane(page).getByRole('img')).toHaveJSProperty('naturalWidth', 96);
  expect((await download(page)).bytes).toEqual(png);
});
