import { expect, test } from 'vitest';
import { BLUE, CLEAR, makePng, RED } from '../../../e2e/support/pictures';
import { checkSides, encodeInWasm, imageFormats } from './encode';
import { readImageFile } from './image-file';
import { shrinkByAveraging } from './shrink';
import { loadDecoder } from './wasm-decoders';
import { repackPng } from './wasm-encoders';

const png = makePng(4, 4, () => RED);
const cutShort = png.subarray(0, 50);
const blank = (width, height) => ({ width, height, data: new Uint8ClampedArray(4 * width * height).fill(255) });

test('the PNG decoder still works after 1,500 damaged files', async () => {
  const decode = await loadDecoder('png');
  for (let count = 0; count < 1500; count++) expect(decode(cutShort)).toBeNull();
  expect([...decode(png).data.subarray(0, 4)]).toEqual(RED);
});

test('OxiPNG still works after 2,500 damaged files', async () => {
  for (let count = 0; count < 2500; count++) expect(await repackPng(cutShort, 'quick')).toBeNull();
  expect(readImageFile(await repackPng(png, 'quick')).size).toEqual({ width: 4, height: 4 });
});

test.each([
  ['webp', 16_383],
  ['avif', 16_384],
  ['jpeg', 65_500],
  ['png', 65_535],
])('%s is written up to a side of %i', async (format, side) => {
  const blob = await encodeInWasm(blank(side, 1), { format, quality: 50, effort: 'quick' });
  const file = Buffer.from(await blob.arrayBuffer());
  const width = format === 'avif' ? file.readUInt32BE(file.indexOf('ispe') + 8) : readImageFile(file).size.width;
  expect(width).toBe(side);
  expect(() => checkSides(blank(side + 1, 1), format)).toThrow(imageFormats[format].label);
});

test('averaging weighs each pixel by its share and its opacity', () => {
  const row = { width: 3, height: 1, data: Uint8ClampedArray.from([...RED, ...BLUE, ...CLEAR]) };
  expect([...shrinkByAveraging(row, { width: 2, height: 1 }).data]).toEqual([170, 0, 85, 255, 0, 0, 255, 85]);
});
