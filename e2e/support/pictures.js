// Pictures for tests and the benchmark. The browser makes and reads them, and shares no code with the app's own readers.
import { crc32, deflateSync } from 'node:zlib';

export const RED = [255, 0, 0, 255];
export const GREEN = [0, 255, 0, 255];
export const BLUE = [0, 0, 255, 255];
export const WHITE = [255, 255, 255, 255];
export const BLACK = [0, 0, 0, 255];
export const CLEAR = [0, 0, 0, 0];

/** The middle of each quarter, in reading order. */
const QUARTERS = [
  [0.25, 0.25],
  [0.75, 0.25],
  [0.25, 0.75],
  [0.75, 0.75],
];

/** An RGBA PNG whose pixels come from `colorAt(x, y)`, in sRGB or in Display P3. */
export function makePng(width, height, colorAt, { isP3 = false } = {}) {
  const rows = Buffer.alloc(height * (1 + width * 4));
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) rows.set(colorAt(x, y), y * (1 + width * 4) + 1 + x * 4);
  }
  const word = (value) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
  const chunk = (name, data) => {
    const body = Buffer.concat([Buffer.from(name), data]);
    return Buffer.concat([word(data.length), body, word(crc32(body))]);
  };
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', Buffer.concat([word(width), word(height), Buffer.of(8, 6, 0, 0, 0)])),
    ...(isP3 ? [chunk('cICP', Buffer.of(12, 13, 0, 1))] : []),
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

/** A PNG in four colours, in reading order. */
export function makeQuarters(colors, width = 96, height = 64) {
  return makePng(width, height, (x, y) => colors[(y < height / 2 ? 0 : 2) + (x < width / 2 ? 0 : 1)]);
}

/** Gives a JPEG an EXIF block with an orientation, and the word "Harbourcam" as the camera's make. */
export function withExif(jpeg, orientation) {
  const make = '0f01 0200 0b000000 26000000';
  const turn = `1201 0300 01000000 0${orientation}000000`;
  const directory = Buffer.from(`49492a00 08000000 0200 ${make} ${turn} 00000000`.replaceAll(' ', ''), 'hex');
  const body = Buffer.concat([Buffer.from('Exif\0\0'), directory, Buffer.from('Harbourcam\0')]);
  return Buffer.concat([jpeg.subarray(0, 2), Buffer.of(0xff, 0xe1, 0, body.length + 2), body, jpeg.subarray(2)]);
}

export async function toJpeg(page, picture, quality = 1) {
  const base64 = await page.evaluate(
    async ([source, quality]) => {
      const bitmap = await createImageBitmap(new Blob([Uint8Array.fromBase64(source)]));
      const canvas = new OffscreenCanvas(bitmap.width, bitmap.height);
      canvas.getContext('2d').drawImage(bitmap, 0, 0);
      return (await (await canvas.convertToBlob({ type: 'image/jpeg', quality })).bytes()).toBase64();
    },
    [picture.toString('base64'), quality],
  );
  return Buffer.from(base64, 'base64');
}

/** A JPEG that compresses like a photo: random colour at every scale, down to grain. A seed always gives the same. */
export async function makePhoto(page, { seed = 1, width = 4000, height = 3000, quality = 0.92 } = {}) {
  const base64 = await page.evaluate(
    async ({ seed, width, height, quality }) => {
      let state = seed;
      const randomByte = () => (state = (Math.imul(state, 1664525) + 1013904223) | 0) >>> 24;
      const canvas = new OffscreenCanvas(width, height);
      const context = canvas.getContext('2d', { willReadFrequently: true });

      for (const [grain, opacity] of [
        [700, 1],
        [150, 0.35],
        [30, 0.2],
        [6, 0.12],
        [2, 0.08],
      ]) {
        const layer = new OffscreenCanvas(Math.ceil(width / grain) + 1, Math.ceil(height / grain) + 1);
        const noise = new ImageData(layer.width, layer.height);
        for (let at = 0; at < noise.data.length; at++) noise.data[at] = at % 4 === 3 ? 255 : randomByte();
        layer.getContext('2d').putImageData(noise, 0, 0);
        context.globalAlpha = opacity;
        context.drawImage(layer, 0, 0, width, height);
      }
      return (await (await canvas.convertToBlob({ type: 'image/jpeg', quality })).bytes()).toBase64();
    },
    { seed, width, height, quality },
  );
  return Buffer.from(base64, 'base64');
}

/**
 * How a browser shows a picture: its size, the colours at some points (as fractions of each side, rounded to the
 * nearest of 0, 128 and 255), the share of dark pixels in each quarter, and the same picture as a PNG.
 */
export async function inspectPicture(page, bytes, points = QUARTERS) {
  const type = bytes.subarray(0, 4).toString() === '<svg' ? 'image/svg+xml' : 'image/png';
  const { png, ...seen } = await page.evaluate(
    async ([src, points]) => {
      const image = Object.assign(new Image(), { src });
      await image.decode();
      const { naturalWidth: width, naturalHeight: height } = image;
      const canvas = new OffscreenCanvas(width, height);
      const context = canvas.getContext('2d', { willReadFrequently: true });
      context.drawImage(image, 0, 0);

      const colors = points.map(([x, y]) =>
        Array.from(context.getImageData(x * width, y * height, 1, 1).data, (value) =>
          Math.min(255, Math.round(value / 128) * 128),
        ),
      );
      const ink = [0, 1, 2, 3].map((quarter) => {
        const [across, down] = [Math.ceil(width / 2), Math.ceil(height / 2)];
        const { data } = context.getImageData((quarter % 2) * across, (quarter >> 1) * down, across, down);
        return data.filter((value, at) => at % 4 === 1 && value < 128 && data[at + 2] > 0).length / (across * down);
      });
      return { width, height, colors, ink, png: (await (await canvas.convertToBlob()).bytes()).toBase64() };
    },
    [`data:${type};base64,${bytes.toString('base64')}`, points],
  );
  return { ...seen, png: Buffer.from(png, 'base64') };
}
