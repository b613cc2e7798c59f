// Pillow and Netpbm wrote the fixtures.
import { readFileSync } from 'node:fs';
import { inflateSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { at } from '~/formats/pdf/structure/objects';
import { readDocument } from '~/formats/pdf/structure/read-document';
import { charsOf, inspect, step } from '../pdfs.test-support';

const fixture = (name) => new Uint8Array(readFileSync(new URL(`../fixtures/${name}`, import.meta.url)));

async function convert(name, config) {
  const { value } = await step('images-to-pdf', fixture(name), config);
  const page = readDocument(value, '').pages[0].dict;
  const [{ view }] = (await inspect(value)).pages;
  return { view, image: at(page, 'Resources', 'XObject', 'Picture'), content: charsOf(at(page, 'Contents').data) };
}

test.each([
  ['cmyk.jpg', 'DeviceCMYK', [1, 0, 1, 0, 1, 0, 1, 0], [8, 4]],
  ['grey.jpg', 'DeviceGray', null, [12, 6]],
  ['turned.jpg', ['ICCBased', expect.anything()], null, [6, 12]],
])('%s goes in byte for byte', async (name, space, decode, size) => {
  const { image, view } = await convert(name);
  expect(image.data).toEqual(fixture(name));
  expect([at(image, 'ColorSpace'), at(image, 'Decode'), view.slice(2)]).toEqual([space, decode, size]);
});

test('orientation 6 puts the stored top left corner at the top right', async () => {
  expect((await convert('turned.jpg')).content).toContain('0 -12 6 0 0 12 cm');
});

test('paper turns to suit the picture, which keeps the margin', async () => {
  const { view, content } = await convert('grey.jpg', { pageSize: 'letter', margin: 25.4 });
  expect(view).toEqual([0, 0, 792, 612]);
  expect(content).toContain('648 0 0 324 72 144 cm');
});

test.each(['alpha.png', 'interlaced.png'])('%s keeps every sample, under clear pixels too', async (name) => {
  const { image } = await convert(name);
  const pixels = Array.from({ length: 25 }, (_, index) => index);
  expect([...inflateSync(image.data)]).toEqual(pixels.flatMap((index) => [index * 10, 255 - index, 7]));
  expect([...inflateSync(at(image, 'SMask').data)]).toEqual(pixels.map((index) => index * 9));
});

test('a palette keeps its colours and their alphas', async () => {
  const { image } = await convert('palette.png');
  expect([...at(image, 'ColorSpace')[3].subarray(0, 9)]).toEqual([9, 8, 7, 1, 2, 3, 50, 60, 70]);
  expect([...inflateSync(image.data)]).toEqual([2, 0, 1]);
  expect([...inflateSync(at(image, 'SMask').data)]).toEqual([255, 0, 128]);
});

test.each(['grey.jpg', 'alpha.png'])('%s is refused when cut short', (name) =>
  expect(step('images-to-pdf', fixture(name).slice(0, -9))).rejects.toThrow('cut short'),
);

test.each([
  [1, [expect.stringContaining('gamma was not applied')]],
  [0.45455, []],
])('a gamma of %d warns only if a browser would draw it otherwise', async (gamma, warnings) => {
  const png = PNG.sync.write(Object.assign(new PNG({ width: 1, height: 1 }), { gamma }));
  expect((await step('images-to-pdf', new Uint8Array(png))).warnings).toEqual(warnings);
});
