// The fixtures were written by libtiff, ImageMagick and Pillow, from pictures that the functions below describe.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { expectDamageHandled } from '~/engine/damage.test-support';
import { decodeTiff } from './decode-tiff';

const fixture = (name) => new Uint8Array(readFileSync(new URL(`fixtures/${name}.tif`, import.meta.url)));

async function decode(bytes) {
  const warnings = [];
  return { ...(await decodeTiff(bytes, (text) => warnings.push(text))), warnings: warnings.join('\n') };
}

const color = (x, y) => [x * 12, y * 14, ((x * y) % 2) * 200, 255];
const faded = (x, y) => [...color(x, y).slice(0, 3), 255 - x * 6];
const smooth = (x, y) => [200 + x, 40 + y, 90, 255];
const grey = (value) => [value, value, value, 255];
/** A white and a black run of each length that has a code. */
function fax(x, y) {
  const run = y < 64 ? y : y < 104 ? (y - 63) * 64 : 70 + ((y * y) % 5);
  return grey(x >= run && x < 2 * run ? 0 : 255);
}

function greatestError({ width, data }, expected) {
  let error = 0;
  for (let at = 0; at < data.length / 4; at++) {
    const pixel = expected(at % width, Math.floor(at / width));
    for (let channel = 0; channel < 4; channel++)
      error = Math.max(error, Math.abs(pixel[channel] - data[4 * at + channel]));
  }
  return error;
}

test.each([
  ...['plain', 'lzw', 'packbits', 'tiles', 'planes', 'big'].map((name) => [name, color, {}]),
  ...['group3', 'group3-2d', 'group4', 'huffman'].map((name) => [name, fax, { size: [5200, 112] }]),
  ['16-bit', color, { warning: /16 bits/ }],
  ['pages', color, { warning: /has 2 pages/ }],
  ['cmyk', color, { warning: /CMYK/, tolerance: 1 }],
  ['turned', (x, y) => color(y, 17 - x), { size: [18, 19] }],
  ['alpha', faded, {}],
  ['premultiplied', faded, { tolerance: 1 }],
  ['grey-4', (x, y) => grey(((x + y) % 16) * 17), {}],
  ['palette', (x, y) => [(x % 2) * 200, (y % 2) * 100, 30, 255], {}],
  ['jpeg', smooth, { tolerance: 4 }],
  ['jpeg-rgb', smooth, { tolerance: 4 }],
])(
  '%s gives the pixels that were written',
  async (name, expected, { size = [19, 18], warning = /^$/, tolerance = 0 }) => {
    const { pixels, warnings } = await decode(fixture(name));
    expect([pixels.width, pixels.height]).toEqual(size);
    expect(greatestError(pixels, expected)).toBeLessThanOrEqual(tolerance);
    expect(warnings).toMatch(warning);
  },
);

test.each([
  ['lab', 'Lab colours'],
  ['float', 'floating-point samples'],
  ['zstd', 'Zstandard compression'],
])('%s is refused by name', (name, words) => expect(decode(fixture(name))).rejects.toThrow(words));

test.each(['plain', 'lzw', 'packbits', 'tiles', 'planes', 'big', '16-bit', 'palette', 'jpeg', 'group3-2d', 'group4'])(
  'a damaged %s gives a picture or a clear error, and a cut one never other pixels',
  async (name) => {
    const sound = fixture(name);
    const { pixels } = await decode(sound);
    const check = (result, damaged) => {
      expect(result.pixels.data.length).toBe(4 * result.pixels.width * result.pixels.height);
      if (damaged.length < sound.length)
        expect(Buffer.compare(Buffer.from(result.pixels.data), Buffer.from(pixels.data))).toBe(0);
    };
    await expectDamageHandled(sound, decode, { check, runs: /group|jpeg/.test(name) ? 40 : 150 });
  },
);

test('no change to deflated data gives other pixels', async () => {
  const sound = fixture('big');
  const { pixels } = await decode(sound);
  const directory = new DataView(sound.buffer).getUint32(8, true);
  const read = async (data) => {
    const file = sound.slice().fill(0, 16, directory);
    file.set(data, 16);
    return (await decode(file)).pixels;
  };
  expect(await read(sound.subarray(16, directory))).toEqual(pixels);
  await expectDamageHandled(sound.subarray(16, directory), read, { isChecksummed: true });
});
