import { type Size, type Raster, isPixels, contextOf } from './raster';

/** A scaled copy. `rough` is for thumbnails, where speed counts for more. */
export async function resize(raster: Raster, size: Size, { rough = false } = {}): Promise<Raster> {
  if (isPixels(raster)) return (await import('./wasm-decoders')).resizePixels(raster, size);
  const canvas = new OffscreenCanvas(size.width, size.height);
  const context = contextOf(canvas);
  context.imageSmoothingQuality = rough ? 'low' : 'high';
  context.drawImage(raster, 0, 0, size.width, size.height);
  return canvas;
}
