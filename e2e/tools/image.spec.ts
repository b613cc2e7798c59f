import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BLACK, BLUE, CLEAR, GREEN, inspectPicture, makePhoto, makePng, makeQuarters } from '../support/pictures.js';
import { RED, toJpeg, WHITE, withExif } from '../support/pictures.js';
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

const STORED = [RED, GREEN, BLUE, BLACK];
const SEE_THROUGH = [RED, CLEAR, BLUE, GREEN];
const SIGNATURES = { WebP: /^RIFF.{4}WEBP/s, JPEG: /^\xff\xd8\xff/, AVIF: /^.{4}ftypavif/s, PNG: /^\x89PNG/ };

/** The quarters of `STORED` once upright, for each EXIF orientation (TIFF 6.0, tag 274). */
const UPRIGHT = {
  1: [RED, GREEN, BLUE, BLACK],
  2: [GREEN, RED, BLACK, BLUE],
  3: [BLACK, BLUE, GREEN, RED],
  4: [BLUE, BLACK, RED, GREEN],
  5: [RED, BLUE, GREEN, BLACK],
  6: [BLUE, RED, BLACK, GREEN],
  7: [BLACK, GREEN, BLUE, RED],
  8: [GREEN, BLACK, RED, BLUE],
};

const choose = (page, name) => page.getByRole('radio', { name, exact: true }).check();

async function result(page) {
  await expectDone(page);
  return download(page);
}

/** Runs some code in each worker first, to stand in for another browser. */
function alterWorkers(page, code) {
  return page.route('**/assets/worker-*.js', async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `${code};${await response.text()}` });
  });
}

for (const hasCanvas of [true, false]) {
  test(`every orientation comes out upright, scaled and stripped ${hasCanvas ? 'with' : 'without'} OffscreenCanvas`, async ({
    page,
  }) => {
    if (!hasCanvas) await alterWorkers(page, 'delete self.OffscreenCanvas');
    await openTool(page, 'image?maxSide=48');
    const jpeg = await toJpeg(page, makeQuarters(STORED));
    await openFiles(
      inputPane(page),
      ...Object.keys(UPRIGHT).map((turn) => ({ name: `${turn}.jpg`, buffer: withExif(jpeg, turn) })),
    );

    const files = readZip((await result(page)).bytes);
    for (const [turn, colors] of Object.entries(UPRIGHT)) {
      const file = files.get(`${turn}.webp`);
      const size = Number(turn) > 4 ? { width: 32, height: 48 } : { width: 48, height: 32 };
      expect(await inspectPicture(page, file)).toMatchObject({ ...size, colors });
      expect(file.includes('Harbourcam')).toBe(false);
    }
  });
}

test('each format and mode writes that format, and only JPEG loses transparency', async ({ page }) => {
  await openTool(page, 'image');
  await openFiles(inputPane(page), { name: 'flag.png', buffer: makeQuarters(SEE_THROUGH) });

  await button(page, 'More options').click();
  for (const mode of ['Quick', 'Smallest']) {
    await choose(page, mode);
    for (const [format, signature] of Object.entries(SIGNATURES)) {
      await choose(page, format);
      const { bytes } = await result(page);
      expect(bytes.toString('latin1')).toMatch(signature);
      expect((await inspectPicture(page, bytes)).colors).toEqual(
        format === 'JPEG' ? [RED, WHITE, BLUE, GREEN] : SEE_THROUGH,
      );
    }
  }

  await page.getByLabel('256 colours').check();
  expect((await inspectPicture(page, (await result(page)).bytes)).colors).toEqual(SEE_THROUGH);

  await choose(page, 'JPEG');
  await page.getByRole('textbox', { name: 'Background', exact: true }).fill('black');
  await expect(outputPane(page)).toContainText('put on #000000');
  const { name, bytes } = await result(page);
  expect(name).toBe('flag.jpg');
  expect((await inspectPicture(page, bytes)).colors).toEqual([RED, BLACK, BLUE, GREEN]);
});

test('a browser that answers every request with a PNG still gives WebP', async ({ page }) => {
  await alterWorkers(
    page,
    '{const {prototype:p}=OffscreenCanvas,{convertToBlob:f}=p;p.convertToBlob=function(){return f.call(this)}}',
  );
  await openTool(page, 'image');
  await openFiles(inputPane(page), { name: 'flag.png', buffer: makeQuarters(STORED) });
  expect((await result(page)).bytes.toString('latin1')).toMatch(SIGNATURES.WebP);
});

test('bad files are named and skipped, a lost animation is reported, and like names stay apart', async ({ page }) => {
  const frame = '21f904000a000000 2c000000000100010000 0202440100';
  const gif = Buffer.from(`474946383961 01000100800000 ff0000000000 ${frame} ${frame} 3b`.replaceAll(' ', ''), 'hex');
  const png = makeQuarters(STORED);
  await openTool(page, 'image');
  await openFiles(
    inputPane(page),
    { name: 'blink.gif', buffer: gif },
    { name: 'phone.heic', buffer: Buffer.from('\0\0\0\x18ftypheic\0\0\0\0mif1heic') },
    { name: 'cut.png', buffer: png.subarray(0, 40) },
    { name: 'flag.png', buffer: png },
    { name: 'flag.jpg', buffer: await toJpeg(page, png) },
  );

  expect([...readZip((await result(page)).bytes).keys()]).toEqual(['blink.webp', 'flag.webp', 'flag (2).webp']);
  await expect(inputPane(page)).toContainText('cannot read this HEIC file');
  await expect(inputPane(page)).toContainText('This PNG file is damaged');
  await expect(outputPane(page)).toContainText('leaves out 2 files');
  await expect(outputPane(page)).toContainText('The animation was lost');

  await button(page, 'Remove blink.gif').click();
  await expect(outputPane(page).getByRole('alert')).toContainText('HEIC');
});

test('a JPEG that is cut short is refused when it is scaled down too', async ({ page }) => {
  await openTool(page, 'image?maxSide=200');
  const photo = await makePhoto(page, { width: 800, height: 640 });
  await openFiles(inputPane(page), { name: 'cut.jpg', buffer: photo.subarray(0, photo.length / 2) });
  await expect(outputPane(page).getByRole('alert')).toContainText('This JPEG file is damaged');
});

test('a photo never grows, meets a target size, and is compared by keyboard', async ({ page }) => {
  await openTool(page, 'image?format=original&quality=100');
  const photo = withExif(await makePhoto(page, { width: 900, height: 600, quality: 0.6 }), 6);
  await openFiles(inputPane(page), { name: 'quay.jpg', buffer: photo });
  const { bytes } = await result(page);
  expect(bytes.length).toBeLessThanOrEqual(photo.length);
  expect(await inspectPicture(page, bytes)).toMatchObject({ width: 600, height: 900 });

  await button(page, 'More options').click();
  await page.getByLabel('Keep EXIF').check();
  await page.getByLabel('Target size').fill('8');
  const small = (await result(page)).bytes;
  expect(small.length).toBeLessThanOrEqual(8000);
  expect(small.includes('Harbourcam')).toBe(true);
  const { width, height } = await inspectPicture(page, small);
  expect(height / width).toBeCloseTo(1.5, 1);
  await expect(outputPane(page)).toContainText(`scaled down to ${width} × ${height}`);

  const divider = page.getByRole('slider', { name: /Divider/ });
  await divider.press('ArrowLeft');
  await expect(divider).toHaveAttribute('aria-valuenow', '45');
});

test('a cancelled batch can go on, and a pasted picture joins it', async ({ page }) => {
  await openTool(page, 'image?mode=smallest&format=avif');
  const buffer = await makePhoto(page, { width: 1200, height: 900 });
  await openFiles(inputPane(page), ...Array.from({ length: 8 }, (_, index) => ({ name: `${index}.jpg`, buffer })));
  await button(page, 'Cancel').click();
  await expect(outputPane(page)).toHaveAttribute('data-state', 'idle');
  await expect(button(page, 'Run again')).toBeVisible();

  await page.getByLabel('Longest side').fill('32');
  await page.evaluate((base64) => {
    const clipboardData = new DataTransfer();
    clipboardData.items.add(new File([Uint8Array.fromBase64(base64)], 'pasted.png'));
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, makeQuarters(STORED).toString('base64'));
  expect(readZip((await result(page)).bytes).size).toBe(9);
});

test('a pasted data URI becomes a file in the batch', async ({ page }) => {
  await openTool(page, 'image');
  const buffer = await toJpeg(page, makeQuarters(STORED));
  await page
    .getByRole('textbox', { name: /^Paste a file/ })
    .fill(`data:image/jpeg;base64,${buffer.toString('base64')}`);

  const { name, bytes } = await result(page);
  expect(name).toBe('pasted.webp');
  expect((await inspectPicture(page, bytes)).colors).toEqual(STORED);
});

test('a picture that another tool sends joins the batch', async ({ page }) => {
  await openTool(page, 'image');
  await openFiles(inputPane(page), { name: 'flag.png', buffer: makeQuarters(STORED) });
  await expectDone(page);

  await openTool(page, 'placeholder?format=png');
  await expect(outputPane(page)).toContainText('PNG image');
  await page.getByRole('button', { name: /^Send to/ }).click();
  await page.getByRole('option', { name: /^Compress image/ }).click();
  await expect(inputPane(page)).toContainText('2 images');
  expect([...readZip((await result(page)).bytes).keys()]).toEqual(['flag.webp', 'placeholder-600x400.webp']);
});

test('a dropped folder keeps its paths in the ZIP, past the browser’s 100 entries a read', async ({
  page,
}, testInfo) => {
  const folder = testInfo.outputPath('trip');
  const names = [...Array.from({ length: 101 }, (_, index) => `${index}`), 'harbour/0'];
  mkdirSync(join(folder, 'harbour'), { recursive: true });
  for (const name of names) writeFileSync(join(folder, `${name}.png`), makeQuarters(STORED, 8, 8));
  writeFileSync(join(folder, '.DS_Store'), 'clutter');

  await openTool(page, 'image');
  const { x, y, width, height } = await inputPane(page).boundingBox();
  // Only the browser itself can make a drop that holds a real folder.
  const devtools = await page.context().newCDPSession(page);
  const drag = { x: x + width / 2, y: y + height / 2, data: { items: [], files: [folder], dragOperationsMask: 1 } };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await devtools.send('Input.dispatchDragEvent', { type, ...drag });

  await expect(inputPane(page)).toContainText('102 images');
  const files = readZip((await result(page)).bytes);
  expect([...files.keys()].sort()).toEqual(names.map((name) => `trip/${name}.webp`).sort());
});

test('warns of colours that sRGB cannot hold, and of no others', async ({ page }) => {
  const inP3 = (name, color) => ({ name, buffer: makePng(64, 64, () => color, { isP3: true }) });
  await openTool(page, 'image');
  // sRGB's own red, as Display P3 writes it.
  await openFiles(inputPane(page), inP3('plain.png', [234, 51, 35, 255]), inP3('vivid.png', RED));
  await expectDone(page);
  await expect(outputPane(page)).not.toContainText('sRGB');
  await inputPane(page).getByText('vivid.png').click();
  await expect(outputPane(page)).toContainText('About 100% of the picture has colours outside sRGB');
});

test('offers 256 colours for a PNG in full colour', async ({ page }) => {
  let seed = 1;
  const grain = () => (seed = (seed * 16_807) % 2_147_483_647) % 256;
  const buffer = makePng(100, 100, () => [grain(), grain(), grain(), 255]);
  await openTool(page, 'image');
  await choose(page, 'PNG');
  await openFiles(inputPane(page), { name: 'chart.png', buffer });
  const lossless = await result(page);
  await button(outputPane(page), 'Use 256 colours').click();
  await expect(page.getByRole('checkbox', { name: '256 colours' })).toBeChecked();
  expect((await result(page)).bytes.length).toBeLessThan(lossless.bytes.length);
  await expect(button(outputPane(page), 'Use 256 colours')).toBeHidden();
});
