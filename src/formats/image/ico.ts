import { type Bytes, concatBytes } from '~/engine/bytes';
import { writeNumber } from './container';
import type { Pixels } from './raster';

const [HEADER_BYTES, ENTRY_BYTES, BITMAP_HEADER_BYTES] = [6, 16, 40];

const word = (value: number) => writeNumber(value, 2, 'little');
const long = (value: number) => writeNumber(value, 4, 'little');

/** Rows of BGRA from the bottom up, and then a mask of one bit a pixel for what knows no alpha. */
function toBitmap({ width, height, data }: Pixels): Bytes {
  const maskRowBytes = 4 * Math.ceil(width / 32);
  const [colors, mask] = [new Uint8Array(data.length), new Uint8Array(maskRowBytes * height)];
  for (let row = 0; row < height; row++) {
    for (let x = 0; x < width; x++) {
      const from = 4 * ((height - 1 - row) * width + x);
      const [red = 0, green = 0, blue = 0, alpha = 0] = data.subarray(from, from + 4);
      const at = row * maskRowBytes + (x >> 3);
      if (alpha === 0) mask[at] = (mask[at] ?? 0) | (0x80 >> (x & 7));
      else colors.set([blue, green, red, alpha], 4 * (row * width + x));
    }
  }
  const header = new Uint8Array(BITMAP_HEADER_BYTES);
  header.set(concatBytes([long(BITMAP_HEADER_BYTES), long(width), long(2 * height), word(1), word(32)]));
  return concatBytes([header, colors, mask]);
}

/** An icon of pictures under 256 pixels a side. They are bitmaps, which more programs read in an ICO than PNG. */
export function writeIco(pictures: Pixels[]): Bytes {
  const [entries, bitmaps]: [Bytes[], Bytes[]] = [[], []];
  let offset = HEADER_BYTES + ENTRY_BYTES * pictures.length;
  for (const picture of pictures) {
    const bitmap = toBitmap(picture);
    entries.push(
      Uint8Array.of(picture.width, picture.height, 0, 0),
      word(1),
      word(32),
      long(bitmap.length),
      long(offset),
    );
    bitmaps.push(bitmap);
    offset += bitmap.length;
  }
  return concatBytes([word(0), word(1), word(pictures.length), ...entries, ...bitmaps]);
}
