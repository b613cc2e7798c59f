import type { Pixels, Size } from './raster';

/** How a stored x and y become an upright one, as the first four terms of a canvas transform. */
type Turn = readonly [xFromX: number, yFromX: number, xFromY: number, yFromY: number];

const UPRIGHT: Turn = [1, 0, 0, 1];

/** By the value of EXIF's Orientation tag (TIFF 6.0, tag 274). */
const TURNS: Record<number, Turn> = {
  2: [-1, 0, 0, 1],
  3: [-1, 0, 0, -1],
  4: [1, 0, 0, -1],
  5: [0, 1, 1, 0],
  6: [0, 1, -1, 0],
  7: [0, -1, -1, 0],
  8: [0, -1, 1, 0],
};

export const turnOf = (orientation: number): Turn => TURNS[orientation] ?? UPRIGHT;

export function turnSize({ width, height }: Size, orientation: number): Size {
  return turnOf(orientation)[0] === 0 ? { width: height, height: width } : { width, height };
}

export function turnPixels(pixels: Pixels, orientation: number): Pixels {
  const turn = turnOf(orientation);
  if (turn === UPRIGHT) return pixels;

  const [xFromX, yFromX, xFromY, yFromY] = turn;
  const { width, height } = turnSize(pixels, orientation);
  const origin = (xFromX + xFromY < 0 ? width - 1 : 0) + (yFromX + yFromY < 0 ? (height - 1) * width : 0);
  const [stepX, stepY] = [xFromX + yFromX * width, xFromY + yFromY * width];

  const stored = new Uint32Array(pixels.data.buffer, pixels.data.byteOffset, width * height);
  const upright = new Uint32Array(stored.length);
  for (let y = 0, at = 0; y < pixels.height; y++) {
    for (let x = 0; x < pixels.width; x++) upright[origin + x * stepX + y * stepY] = stored[at++] ?? 0;
  }
  return { width, height, data: new Uint8ClampedArray(upright.buffer) };
}
