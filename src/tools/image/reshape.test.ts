import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { run } from '~/cli/library';
import { BLACK, BLUE, CLEAR, GREEN, makePng, makeQuarters, RED, WHITE, withExif } from '../../../e2e/support/pictures';
import { readZip } from '../../../e2e/support/read-zip';
import { dragBox } from './crop-box';

function readPng(bytes) {
  const { width, height, data } = PNG.sync.read(Buffer.from(bytes));
  const at = (x, y) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x + 1))];
  const near = (x, y) => at(x, y).map((value) => (value > 127 ? 255 : 0));
  return { size: [width, height], at, near, width, height };
}

async function edit(input, config) {
  const { value, warnings } = await run([{ id: 'image-compress', config: { format: 'png', ...config } }], input);
  return { ...readPng(value), warnings: warnings.join('\n') };
}

/** 1 2 3 over 4 5 6. */
const numbered = makePng(3, 2, (x, y) => [1 + x + 3 * y, 0, 0, 255]);
const rowsOf = ({ width, height, at }) =>
  Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => at(x, y)[0]).join('')).join(' ');
const stripes = makePng(90, 30, (x) => [RED, GREEN, BLUE][Math.floor(x / 30)]);

test.each([
  [{ rotate: 90 }, '41 52 63'],
  [{ rotate: 180 }, '654 321'],
  [{ rotate: 270 }, '36 25 14'],
  [{ flip: 'horizontal' }, '321 654'],
  [{ flip: 'vertical' }, '456 123'],
  [{ rotate: 90, flip: 'horizontal' }, '14 25 36'],
  [{ rotate: 90, flip: 'vertical' }, '63 52 41'],
  [{ rotate: 270, flip: 'horizontal' }, '63 52 41'],
  [{ rotate: 180, flip: 'both' }, '123 456'],
  [{ crop: '1,0,2,2' }, '23 56'],
  [{ crop: '1, 0, 2, 2', rotate: 90 }, '52 63'],
])('%j moves pixels exactly', async (config, rows) => expect(rowsOf(await edit(numbered, config))).toBe(rows));

test('a crop is of the upright picture', async () => {
  const { value } = await run(
    [{ id: 'image-compress', config: { format: 'jpeg' } }],
    makeQuarters([RED, GREEN, BLUE, BLACK]),
  );
  expect((await edit(withExif(Buffer.from(value), 6), { crop: '0,0,8,8' })).near(4, 4)).toEqual(BLUE);
});

test('a crop past the edge is cut with a warning, and one outside or misspelled is refused', async () => {
  const cut = await edit(numbered, { crop: '2,0,9,9' });
  expect([rowsOf(cut), cut.warnings]).toEqual(['3 6', expect.stringContaining('cut to 1 × 2')]);
  await expect(edit(numbered, { crop: '3,0,1,1' })).rejects.toThrow('outside this picture, which is 3 × 2');
  await expect(edit(numbered, { crop: '1,1,0,1' })).rejects.toThrow('left, top, width and height');
});

test.each([
  [{ width: 18, height: 18 }, [18, 18], [GREEN, GREEN, GREEN]],
  [{ width: 18, height: 18, fit: 'stretch' }, [18, 18], [RED, RED, BLUE]],
  [{ width: 18, height: 18, fit: 'contain' }, [18, 18], [CLEAR, RED, BLUE]],
  [{ height: 18 }, [54, 18], [RED, RED, RED]],
  [{ crop: '30,0,60,30', maxSide: 20 }, [20, 10], [GREEN, GREEN, BLUE]],
])('%j gives its size', async (config, size, colors) => {
  const { near, ...result } = await edit(stripes, config);
  expect([result.size, [near(1, 1), near(1, 9), near(16, 9)]]).toEqual([size, colors]);
});

test('the border of a contained JPEG is the background', async () => {
  const toJpeg = async (input, config) =>
    (await run([{ id: 'image-compress', config: { format: 'jpeg', ...config } }], input)).value;
  const padded = await toJpeg(await toJpeg(stripes), { width: 90, height: 90, fit: 'contain' });
  expect((await edit(padded)).near(5, 5)).toEqual(WHITE);
});

const svg =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 2"><path d="M0 0h2v2H0z" fill="red"/><path d="M2 0h2v2H2z" fill="blue"/></svg>';

test('pixels are enlarged with a warning, and an SVG is drawn sharp', async () => {
  expect((await edit(numbered, { width: 30 })).warnings).toContain('enlarged from 3 × 2 to 30 × 20');
  const { size, at, warnings } = await edit(svg, { crop: '1,0,2,1', width: 200 });
  expect([size, at(99, 50), at(100, 50), warnings]).toEqual([[200, 100], RED, BLUE, '']);
});

test('a fax with oblong pixels says so, and has its true shape in a PDF', async () => {
  const fax = new Uint8Array(readFileSync(new URL('../../formats/image/tiff/fixtures/group4.tif', import.meta.url)));
  expect((await edit(fax, { maxSide: 100 })).warnings).toContain('5200 × 224');
  const { value } = await run([{ id: 'images-to-pdf' }], fax);
  expect(Buffer.from(value).toString('latin1')).toMatch(/MediaBox ?\[0 0 1872 80\.64\]/);
});

describe('favicons', () => {
  test('the set holds every file that its HTML and manifest name, at that size', async () => {
    const files = readZip(Buffer.from((await run([{ id: 'favicon' }], svg)).value));
    const links = [...String(files.get('head.html')).matchAll(/href="\/(.*?)"/g)].map(([, name]) => name);
    expect(links.filter((name) => files.has(name))).toHaveLength(5);
    const { icons } = JSON.parse(String(files.get('site.webmanifest')));
    expect(icons.map(({ src }) => readPng(files.get(src.slice(1))).size.join('x'))).toEqual(['192x192', '512x512']);
    const [apple, large] = ['apple-touch-icon.png', 'icon-512.png'].map((name) => readPng(files.get(name)));
    expect([apple.size, apple.at(0, 0), large.at(0, 0)[3], large.at(255, 256)]).toEqual([[180, 180], WHITE, 0, RED]);
  });

  test('the ICO has bitmaps of 16, 32 and 48, from the bottom up', async () => {
    const ico = Buffer.from(
      (await run([{ id: 'favicon', config: { format: 'ico', fit: 'cover', rotate: 90 } }], svg)).value,
    );
    expect([...ico.subarray(0, 6)]).toEqual([0, 0, 1, 0, 3, 0]);
    for (const [index, side] of [16, 32, 48].entries()) {
      const entry = 6 + 16 * index;
      const bitmap = ico.subarray(ico.readUInt32LE(entry + 12)).subarray(0, ico.readUInt32LE(entry + 8));
      expect([ico[entry], bitmap.readUInt32LE(4), bitmap.readUInt32LE(8)]).toEqual([side, side, 2 * side]);
      expect(bitmap.length).toBe(40 + 4 * side * side + side * (side > 32 ? 8 : 4));
      expect([...bitmap.subarray(40, 44)]).toEqual([255, 0, 0, 255]);
    }
  });
});

test('a dragged box stays on the picture, and keeps its shape', () => {
  const [side, by] = [fc.constantFrom(-1, 0, 1), fc.integer({ min: -300, max: 300 })];
  const property = fc.property(side, side, by, by, fc.boolean(), (gripX, gripY, x, y, isSquare) => {
    const shape = isSquare ? { width: 1, height: 1 } : undefined;
    const box = dragBox(
      { x: 20, y: 30, width: 50, height: 50 },
      { x: gripX, y: gripY },
      { x, y },
      { width: 200, height: 80 },
      shape,
    );
    expect(
      Math.min(box.x, box.y, box.width - 1, box.height - 1, 200 - box.x - box.width, 80 - box.y - box.height),
    ).toBeGreaterThanOrEqual(0);
    if (isSquare) expect(box.width).toBe(box.height);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
