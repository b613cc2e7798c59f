import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { run } from '~/cli/library';
import { BLACK, BLUE, CLEAR, GREEN, makePng, makeQuarters, RED, WHITE, withExif } from '../../../e2e/support/pictures';

async function compress(input, config) {
  const { value, warnings } = await run([{ id: 'image-compress', config }], input);
  return { bytes: Buffer.from(value), warnings: warnings.join('\n') };
}

/** The size, and each quarter's colour to the nearest primary. */
async function look(image) {
  const { width, height, data } = PNG.sync.read((await compress(image, { format: 'png' })).bytes);
  const colors = [0, 1, 2, 3].map((quarter) => {
    const at =
      4 * (Math.floor(height * (quarter > 1 ? 0.75 : 0.25)) * width + Math.floor(width * (quarter % 2 ? 0.75 : 0.25)));
    return Array.from(data.subarray(at, at + 4), (value) => (value > 127 ? 255 : 0));
  });
  return { width, height, colors };
}

const flag = makeQuarters([RED, GREEN, BLUE, BLACK]);
const jpeg = (await compress(flag, { format: 'jpeg', quality: 50 })).bytes;
const noisy = makePng(200, 150, (x, y) => [
  (x * x * 7 + y * 13) % 256,
  (x * y * 31) % 256,
  (y * y * 3 + x) % 256,
  1 + (x % 255),
]);

describe('metadata', () => {
  const turned = withExif(jpeg, 6);

  test.each(['jpeg', 'png', 'webp'])('%s keeps EXIF only when asked, and is not turned twice', async (format) => {
    const config = { format, maxSide: 48 };
    expect((await compress(turned, config)).bytes.includes('Harbourcam')).toBe(false);

    const { bytes } = await compress(turned, { ...config, keepMetadata: true });
    expect(bytes.includes('Harbourcam')).toBe(true);
    expect(await look(bytes)).toEqual({ width: 32, height: 48, colors: [BLUE, RED, BLACK, GREEN] });
    if (format === 'png') expect(PNG.sync.read(bytes).width).toBe(32);
    expect((await compress(bytes, { format, quality: 100 })).bytes.includes('Harbourcam')).toBe(false);
  });

  test('AVIF says that it could not keep it', async () => {
    expect((await compress(turned, { format: 'avif', keepMetadata: true })).warnings).toMatch(/EXIF data could not/);
  });

  test('an original that is kept loses its EXIF and whatever trails it', async () => {
    const input = Buffer.concat([withExif(jpeg, 1), Buffer.from('a video, with its own GPS position')]);
    const { bytes, warnings } = await compress(input, { format: 'original', quality: 100 });
    expect(bytes).toEqual(jpeg);
    expect(warnings).toMatch(/would not make it smaller/);
  });
});

test('PNG to PNG is lossless, nearly transparent pixels too, and no larger', async () => {
  const { bytes } = await compress(noisy, { format: 'original', mode: 'smallest' });
  expect(PNG.sync.read(bytes).data.equals(PNG.sync.read(noisy).data)).toBe(true);
  expect(bytes.length).toBeLessThanOrEqual(noisy.length);
});

test('JPEG gets a background', async () => {
  const { bytes, warnings } = await compress(makeQuarters([RED, CLEAR, CLEAR, WHITE]), {
    format: 'jpeg',
    background: '00f',
  });
  expect((await look(bytes)).colors).toEqual([RED, BLUE, BLUE, WHITE]);
  expect(warnings).toMatch(/#0000ff/);
});

test.each(['webp', 'jpeg', 'png'])('%s meets a target size without falling far below it', async (format) => {
  const { bytes } = await compress(noisy, { format, maxBytes: 5000 });
  expect(bytes.length).toBeLessThanOrEqual(5000);
  expect(bytes.length).toBeGreaterThan(3000);
});

test.each(['utf8', 'utf16le'])('an SVG in %s is drawn at the longest side, even a larger one', async (charset) => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 2"><path d="M0 0h2v1H0z" fill="red"/></svg>';
  const { bytes } = await compress(Buffer.from(`\ufeff${svg}`, charset), { format: 'png', maxSide: 100 });
  expect(await look(bytes)).toEqual({ width: 100, height: 50, colors: [RED, CLEAR, CLEAR, CLEAR] });
});

test.each([
  ['nothing', Buffer.alloc(0), /empty/],
  ['a PDF', Buffer.from('%PDF-1.7'), /not an image \(PDF/],
  ['HEIC', Buffer.from('\0\0\0\x18ftypheic\0\0\0\0'), /HEIC/],
  ['half a JPEG', jpeg.subarray(0, jpeg.length - 60), /JPEG file is damaged/],
  ['a JPEG with no picture', Buffer.from('ffd8ffe000044a46ffd9', 'hex'), /JPEG file is damaged/],
  ['a CMYK JPEG', Buffer.from('ffd8ffc00008080001000104ffd9', 'hex'), /CMYK JPEG files need a browser/],
  ['half a PNG', flag.subarray(0, 60), /PNG file is damaged/],
  [
    'a vast PNG',
    Buffer.concat([flag.subarray(0, 16), Buffer.from('0001000000010000', 'hex'), flag.subarray(24)]),
    /65536 × 65536/,
  ],
  ['a picture too wide for WebP', makePng(16_384, 1, () => RED), /at most 16,383/],
])('refuses %s, and still works afterwards', async (_, input, message) => {
  await expect(compress(input, {})).rejects.toMatchObject({
    name: 'OperationError',
    message: expect.stringMatching(message),
  });
  expect(process.exitCode).toBeUndefined();
  expect((await look(jpeg)).width).toBe(96);
  expect((await look(flag)).width).toBe(96);
});

test('a colour profile is warned of only where the pixels are redrawn', async () => {
  const vivid = makePng(8, 8, () => RED, { isP3: true });
  expect((await compress(vivid, { format: 'webp' })).warnings).toMatch(/colour profile/);
  const { bytes, warnings } = await compress(vivid, { format: 'png' });
  expect(warnings).not.toMatch(/colour profile/);
  expect(bytes.includes('cICP')).toBe(true);
});
