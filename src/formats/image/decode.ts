import { type Bytes, readBlob } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import type { ImageFile } from './image-file';
import { turnOf, turnPixels, turnSize } from './orientation';
import { checkPixels, contextOf, type Decoded, fitWithin, hasCanvas, release, type Size, toRaster } from './raster';
import { resize } from './resize';

/** Something to draw, and the size of the picture that it stands for. */
interface Source {
  image: ImageBitmap | VideoFrame;
  size: Size;
}

const READ_BY_EVERY_BROWSER = ['jpg', 'png', 'webp', 'gif', 'bmp', 'ico'];

const nameOf = ({ type }: ImageFile) => type.label.replace(' image', '');
const damaged = (file: ImageFile) => new OperationError(`This ${nameOf(file)} file is damaged or cut short.`);

async function decodeWhole(file: ImageFile, bytes: Bytes): Promise<Source> {
  // In one part: Firefox refuses a JPEG that is put together from several.
  const image = await createImageBitmap(new Blob([bytes])).catch(() => {
    if (READ_BY_EVERY_BROWSER.includes(file.type.extension)) throw damaged(file);
    throw new OperationError(`This browser cannot read this ${nameOf(file)} file. Save it as JPEG or PNG first.`);
  });
  return { image, size: { width: image.width, height: image.height } };
}

/**
 * A JPEG can be decoded straight to a half, a quarter or an eighth of its sides, in a third of the time or less.
 * Only sRGB is, since a frame cannot carry every colour profile. Any failure is left for `decodeWhole` to name.
 */
async function decodeReduced(file: ImageFile, data: Bytes, longestSide?: number): Promise<Source | undefined> {
  const { size, type } = file;
  if (typeof ImageDecoder !== 'function' || type.extension !== 'jpg' || !size || file.hasProfile || file.isCmyk) return;
  const wanted = fitWithin(size, longestSide);
  const suits = (by: number) =>
    size.width % by === 0 &&
    size.height % by === 0 &&
    size.width / by >= wanted.width &&
    size.height / by >= wanted.height;
  const divisor = [8, 4, 2].find(suits);
  if (!divisor) return;

  const [desiredWidth, desiredHeight] = [size.width / divisor, size.height / divisor];
  const decoder = new ImageDecoder({ data, type: type.mediaType, desiredWidth, desiredHeight });
  const result = await decoder.decode().catch(() => undefined);
  decoder.close();
  if (result?.complete && result.image.displayWidth >= desiredWidth) return { image: result.image, size };
  result?.image.close();
  return undefined;
}

async function decodeOnCanvas(
  file: ImageFile,
  longestSide: number | undefined,
  warn: Context['warn'],
): Promise<Decoded> {
  // Browsers differ on the formats in which they obey EXIF, so they are given none and the turn is made here.
  const bytes = file.rewrite ? await readBlob(file.rewrite()) : file.bytes;
  const { image, size } = (await decodeReduced(file, bytes, longestSide)) ?? (await decodeWhole(file, bytes));
  try {
    checkPixels(size);
    const clipping = file.hasProfile && (await import('./wide-gamut')).describeClipping(image, size);
    if (clipping) warn(clipping);
    const stored = fitWithin(size, longestSide);
    const { width, height } = turnSize(stored, file.orientation);
    const raster = new OffscreenCanvas(width, height);
    const context = contextOf(raster);
    context.imageSmoothingQuality = 'high';
    context.setTransform(...turnOf(file.orientation), width / 2, height / 2);
    context.drawImage(image, -stored.width / 2, -stored.height / 2, stored.width, stored.height);
    return { raster, fullSize: turnSize(size, file.orientation) };
  } finally {
    image.close();
  }
}

async function decodeInWasm(file: ImageFile, longestSide: number | undefined, warn: Context['warn']): Promise<Decoded> {
  const decode = await (await import('./wasm-decoders')).loadDecoder(file.type.extension);
  if (!decode || file.isCmyk || (file.isAnimated && file.type.extension === 'webp')) {
    const kind = `${file.isAnimated ? 'Animated ' : file.isCmyk ? 'CMYK ' : ''}${nameOf(file)}`;
    throw new OperationError(
      `${kind} files need a browser with OffscreenCanvas. Here, use RGB JPEG, PNG, still WebP, TIFF or SVG.`,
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

async function decodeOwnTiff(
  file: ImageFile,
  longestSide: number | undefined,
  warn: Context['warn'],
): Promise<Decoded> {
  const { pixels, density } = await (await import('./tiff/decode-tiff')).decodeTiff(file.bytes, warn);
  const [whole, fullSize] = [toRaster(pixels), fitWithin(pixels)];
  const size = fitWithin(pixels, longestSide);
  if (size.width === pixels.width && size.height === pixels.height) return { raster: whole, fullSize, density };
  return { raster: await resize(whole, size).finally(() => release(whole)), fullSize, density };
}

/**
 * The first frame, upright and in sRGB. A photo only shrinks to `longestSide`, and an SVG is drawn at exactly that.
 * `warnOfColors` is for a caller that may yet keep the file's own pixels, and so lose nothing.
 */
export async function decodeImage(
  file: ImageFile,
  longestSide: number | undefined,
  warn: Context['warn'],
  warnOfColors = warn,
): Promise<Decoded> {
  if (file.size) checkPixels(file.size);
  if (file.type.extension === 'svg') return (await import('./svg-raster')).decodeSvg(file.bytes, longestSide, warn);
  if (file.type.extension === 'tiff') return decodeOwnTiff(file, longestSide, warn);
  return (hasCanvas() ? decodeOnCanvas : decodeInWasm)(file, longestSide, warnOfColors);
}
