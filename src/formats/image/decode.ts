import { readBlob } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import type { Context } from '~/engine/operation';
import type { ImageFile } from './image-file';
import { turnOf, turnPixels, turnSize } from './orientation';
import { checkPixels, contextOf, fitWithin, hasCanvas, type Raster, resize, type Size } from './raster';

export interface Decoded {
  raster: Raster;
  /** Upright, before any scaling. */
  fullSize: Size;
}

const READ_BY_EVERY_BROWSER = ['jpg', 'png', 'webp', 'gif', 'bmp', 'ico'];

const nameOf = ({ type }: ImageFile) => type.label.replace(' image', '');
const damaged = (file: ImageFile) => new OperationError(`This ${nameOf(file)} file is damaged or cut short.`);

async function decodeOnCanvas(file: ImageFile, longestSide?: number): Promise<Decoded> {
  // Browsers differ on the formats in which they obey EXIF, so they are given none and the turn is made here.
  const bytes = file.rewrite ? await readBlob(file.rewrite()) : file.bytes;
  // In one part: Firefox refuses a JPEG that is put together from several.
  const bitmap = await createImageBitmap(new Blob([bytes])).catch(() => {
    if (READ_BY_EVERY_BROWSER.includes(file.type.extension)) throw damaged(file);
    throw new OperationError(`This browser cannot read this ${nameOf(file)} file. Save it as JPEG or PNG first.`);
  });

  try {
    checkPixels(bitmap);
    const stored = fitWithin(bitmap, longestSide);
    const { width, height } = turnSize(stored, file.orientation);
    const raster = new OffscreenCanvas(width, height);
    const context = contextOf(raster);
    context.imageSmoothingQuality = 'high';
    context.setTransform(...turnOf(file.orientation), width / 2, height / 2);
    context.drawImage(bitmap, -stored.width / 2, -stored.height / 2, stored.width, stored.height);
    return { raster, fullSize: turnSize(bitmap, file.orientation) };
  } finally {
    bitmap.close();
  }
}

async function decodeInWasm(file: ImageFile, longestSide: number | undefined, warn: Context['warn']): Promise<Decoded> {
  const decode = await (await import('./wasm-decoders')).loadDecoder(file.type.extension);
  if (!decode || file.isCmyk || (file.isAnimated && file.type.extension === 'webp')) {
    const kind = `${file.isAnimated ? 'Animated ' : file.isCmyk ? 'CMYK ' : ''}${nameOf(file)}`;
    throw new OperationError(
      `${kind} files need a browser with OffscreenCanvas. Here, use RGB JPEG, PNG, still WebP or SVG.`,
    );
  }
  const pixels = decode(file.bytes);
  if (!pixels) throw damaged(file);
  if (file.hasProfile) warn('The colour profile can only be applied in a browser, so the colours were taken as sRGB.');

  const upright = turnPixels(pixels, file.orientation);
  const size = fitWithin(upright, longestSide);
  const isScaled = size.width !== upright.width || size.height !== upright.height;
  return { raster: isScaled ? await resize(upright, size) : upright, fullSize: turnSize(pixels, file.orientation) };
}

/** The first frame, upright and in sRGB. A photo only shrinks to `longestSide`, and an SVG is drawn at exactly that. */
export async function decodeImage(
  file: ImageFile,
  longestSide: number | undefined,
  warn: Context['warn'],
): Promise<Decoded> {
  if (file.size) checkPixels(file.size);
  if (file.type.extension === 'svg') return (await import('./svg-raster')).decodeSvg(file.bytes, longestSide, warn);
  return hasCanvas() ? decodeOnCanvas(file, longestSide) : decodeInWasm(file, longestSide, warn);
}
