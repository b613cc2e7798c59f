import { OperationError } from '~/engine/errors';
import { formatCount } from '~/engine/wording';

export interface Size {
  width: number;
  height: number;
}

/** RGBA rows, not premultiplied. */
export interface Pixels extends Size {
  data: Uint8ClampedArray<ArrayBuffer>;
}

/** A decoded picture. It stays on a canvas where there is one, since the browser scales and encodes that quickest. */
export type Raster = Pixels | OffscreenCanvas;

/** A 108-megapixel phone photo fits. */
const MOST_PIXELS = 120_000_000;

export const hasCanvas = () => typeof OffscreenCanvas === 'function';
export const isPixels = (raster: Raster): raster is Pixels => 'data' in raster;
export const describeSize = ({ width, height }: Size) => `${width} × ${height}`;

export function checkPixels(size: Size): void {
  if (size.width * size.height <= MOST_PIXELS) return;
  throw new OperationError(
    `The picture is ${describeSize(size)}, which is over the limit of ${formatCount(MOST_PIXELS)} pixels.`,
  );
}

export function scaleSize({ width, height }: Size, factor: number): Size {
  return { width: Math.max(1, Math.round(width * factor)), height: Math.max(1, Math.round(height * factor)) };
}

/** Scales down to a longest side, and never up. */
export function fitWithin(size: Size, longestSide = Infinity): Size {
  return scaleSize(size, Math.min(1, longestSide / Math.max(size.width, size.height)));
}

export function contextOf(canvas: OffscreenCanvas): OffscreenCanvasRenderingContext2D {
  // Every canvas here is read back, so a copy on the graphics card would only cost time.
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new OperationError(`This browser cannot hold a picture of ${describeSize(canvas)}.`);
  return context;
}

export function pixelsOf(raster: Raster): Pixels {
  return isPixels(raster) ? raster : contextOf(raster).getImageData(0, 0, raster.width, raster.height);
}

export function toRaster(pixels: Pixels): Raster {
  if (!hasCanvas()) return pixels;
  const canvas = new OffscreenCanvas(pixels.width, pixels.height);
  contextOf(canvas).putImageData(new ImageData(pixels.data, pixels.width), 0, 0);
  return canvas;
}

/** Frees a canvas now. The garbage collector does not see its size, and would let hundreds pile up. */
export function release(raster: Raster): void {
  if (!isPixels(raster)) raster.width = raster.height = 0;
}

export function hasTransparency({ data }: Pixels): boolean {
  for (let alpha = 3; alpha < data.length; alpha += 4) if (data[alpha] !== 255) return true;
  return false;
}

/** Puts the picture on an opaque `#rrggbb` colour, in place. */
export function flatten(raster: Raster, color: string): void {
  if (!isPixels(raster)) {
    const context = contextOf(raster);
    context.resetTransform();
    context.globalCompositeOperation = 'destination-over';
    context.fillStyle = color;
    return context.fillRect(0, 0, raster.width, raster.height);
  }

  const { data } = raster;
  const behind = [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));
  for (let at = 0; at < data.length; at += 4) {
    const alpha = (data[at + 3] ?? 0) / 255;
    if (alpha === 1) continue;
    for (let channel = 0; channel < 3; channel++) {
      data[at + channel] = (data[at + channel] ?? 0) * alpha + (behind[channel] ?? 0) * (1 - alpha);
    }
    data[at + 3] = 255;
  }
}

export interface Decoded {
  raster: Raster;
  /** Upright, before any scaling. */
  fullSize: Size;
  /** Pixels to the inch, across and down the upright picture, where a TIFF says. */
  density?: [x: number, y: number];
}
