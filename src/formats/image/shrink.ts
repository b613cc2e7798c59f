import type { Pixels, Size } from './raster';

/** Each new pixel is the mean of those that it covers. Softer than Lanczos, but it needs no memory of its own. */
export function shrinkByAveraging({ data, width, height }: Pixels, size: Size): Pixels {
  const result = new Uint8ClampedArray(4 * size.width * size.height);
  const [across, down] = [width / size.width, height / size.height];
  const overlap = (pixel: number, start: number, length: number) =>
    Math.min(pixel + 1, start + length) - Math.max(pixel, start);

  for (let row = 0, to = 0; row < size.height; row++) {
    for (let column = 0; column < size.width; column++, to += 4) {
      let [red, green, blue, alpha] = [0, 0, 0, 0];
      for (let y = Math.floor(row * down); y < Math.min(height, (row + 1) * down); y++) {
        for (let x = Math.floor(column * across); x < Math.min(width, (column + 1) * across); x++) {
          const at = 4 * (y * width + x);
          const weight = overlap(y, row * down, down) * overlap(x, column * across, across) * (data[at + 3] ?? 0);
          red += weight * (data[at] ?? 0);
          green += weight * (data[at + 1] ?? 0);
          blue += weight * (data[at + 2] ?? 0);
          alpha += weight;
        }
      }
      result[to] = red / alpha;
      result[to + 1] = green / alpha;
      result[to + 2] = blue / alpha;
      result[to + 3] = alpha / (across * down);
    }
  }
  return { width: size.width, height: size.height, data: result };
}
