import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { BLACK, BLUE, GREEN, makePng, RED } from '../support/pictures.js';
import { readZip } from '../support/read-zip.js';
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

const flag = {
  name: 'flag.png',
  buffer: makePng(200, 100, (x, y) => [RED, GREEN, BLUE, BLACK][(x < 100 ? 0 : 1) + (y < 50 ? 0 : 2)]),
};
const field = (scope, name) => scope.getByRole('spinbutton', { name, exact: true });

function look(bytes) {
  const { width, height, data } = PNG.sync.read(bytes);
  return { size: [width, height], first: [...data.subarray(0, 4)], last: [...data.subarray(-4)] };
}

async function result(page) {
  await expectDone(page);
  return (await download(page)).bytes;
}

async function openCrop(page) {
  await button(page, 'Crop').click();
  const dialog = page.getByRole('dialog', { name: 'Crop' });
  const { x, y, width } = await dialog.getByRole('img', { name: 'The upright picture' }).boundingBox();
  const numbers = () =>
    Promise.all(['Left', 'Top', 'Width', 'Height'].map(async (name) => Number(await field(dialog, name).inputValue())));
  return { dialog, numbers, point: (across, down) => ({ x: x + (across * width) / 200, y: y + (down * width) / 200 }) };
}

test('a crop is drawn by mouse, keys and numbers, and then turned and sized', async ({ page }) => {
  await openTool(page, 'image');
  await page.getByRole('radio', { name: 'PNG', exact: true }).check();
  await openFiles(inputPane(page), flag);
  const { dialog, numbers, point } = await openCrop(page);
  await page.mouse.move(point(140, 80).x, point(140, 80).y);
  await page.mouse.down();
  await page.mouse.move(point(60, 20).x, point(60, 20).y, { steps: 2 });
  await page.mouse.up();
  expect(await numbers()).toEqual([60, 20, 80, 60]);
  for (const key of ['ArrowRight', 'Shift+Alt+ArrowDown']) await dialog.getByRole('application').press(key);
  expect(await numbers()).toEqual([62, 20, 80, 61]);
  await field(dialog, 'Height').fill('40');
  await page.keyboard.press('Enter');

  await button(page, 'Flip horizontally').click();
  await button(page, 'Rotate right').click();
  expect(look(await result(page))).toEqual({ size: [40, 80], first: BLACK, last: RED });
  await button(page, 'More options').click();
  await field(page, 'Width').fill('20');
  await expect(outputPane(page)).toContainText('20 × 40 PNG');
  await expect(outputPane(page).getByRole('img', { name: 'Before' })).toHaveJSProperty('naturalHeight', 40);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test('a TIFF is cropped by touch, and becomes a set of favicons', async ({ page }) => {
    await openTool(page, 'image');
    const buffer = readFileSync('src/formats/image/tiff/fixtures/lzw.tif');
    await openFiles(inputPane(page), { name: 'logo.tif', buffer });
    await expectDone(page);
    const { numbers, point } = await openCrop(page);
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', point(42, 42));
    await touch('touchMove', point(147, 147));
    await touch('touchEnd');
    await expect.poll(numbers).toEqual([4, 4, 10, 10]);
    await button(page, 'Apply').click();

    await page.getByRole('radio', { name: 'Favicons' }).check();
    const files = readZip(await result(page));
    expect(String(files.get('head.html'))).toContain('href="/favicon.ico"');
    const { size, first } = look(files.get('icon-512.png'));
    expect([size, Math.round(first[0] / 12), Math.round(first[1] / 14)]).toEqual([[512, 512], 4, 4]);
    await expect(outputPane(page).locator('img').first()).toHaveJSProperty('naturalWidth', 48);
  });
});
