import { asBytes, readBlob } from '~/engine/bytes';
import { checkSides, encodeInWasm, type Encoding, imageFormats } from '~/formats/image/encode';
import { isPixels, type Raster } from '~/formats/image/raster';

/** browser-image-compression takes an OffscreenCanvas too, which its types leave out. */
interface CanvasWriter {
  canvasToFile(
    canvas: OffscreenCanvas | HTMLCanvasElement,
    type: string,
    name: string,
    at: number,
    quality: number,
  ): Promise<Blob>;
}

/** For a PNG the library turns quality into a number of colours, out of this many. */
const COLORS_AT_FULL_QUALITY = 4096;
const PALETTE_COLORS = 256;

/** Formats that this browser turned out not to write. */
const unwritten = new Set(['avif']);

/**
 * Only the library's writer is used. Its main function decodes the file again, scales it coarsely, lowers the quality
 * unasked, and fails in a WebKit worker; and its own worker comes from a CDN.
 */
async function write(canvas: OffscreenCanvas, type: string, quality: number): Promise<Blob> {
  const library: CanvasWriter = (await import('browser-image-compression')).default;
  return library.canvasToFile(canvas, type, '', 0, quality);
}

export async function repack(png: Blob, effort: Encoding['effort']): Promise<Blob> {
  const { repackPng } = await import('~/formats/image/wasm-encoders');
  const repacked = await repackPng(await readBlob(png), effort);
  return repacked ? new Blob([asBytes(repacked)], { type: png.type }) : png;
}

/** Always gives the format that was asked for. */
export async function encodePicture(raster: Raster, encoding: Encoding & { palette: boolean }): Promise<Blob> {
  const { format, quality, effort, palette } = encoding;
  const { mediaType } = imageFormats[format];
  checkSides(raster, format);
  if (isPixels(raster)) return encodeInWasm(raster, encoding);

  if (format === 'png') {
    if (!palette) return encodeInWasm(raster, encoding);
    return repack(await write(raster, mediaType, PALETTE_COLORS / COLORS_AT_FULL_QUALITY), effort);
  }
  if (effort === 'quick' && !unwritten.has(format)) {
    const blob = await write(raster, mediaType, quality / 100);
    if (blob.type === mediaType) return blob;
    unwritten.add(format);
  }
  return encodeInWasm(raster, encoding);
}
