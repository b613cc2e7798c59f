import { type Bytes, readBlob } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { formatSize } from '~/engine/wording';
import { type ImageFormat, imageFormats } from '~/formats/image/encode';
import { markUpright, orientationOnly } from '~/formats/image/exif';
import { type ImageFile, readImageFile } from '~/formats/image/image-file';
import { MOST_JPEG_EXIF_BYTES } from '~/formats/image/jpeg-container';
import {
  describeSize,
  flatten,
  hasTransparency,
  isPixels,
  pixelsOf,
  type Raster,
  release,
  type Size,
} from '~/formats/image/raster';
import { encodePicture, repack } from './encode-picture';
import { type Attempt, fit } from './fit';
import { type Edits, isReshaped, type Sizing } from './geometry';
import { decodeReshaped } from './reshape';

export interface CompressOptions extends Edits, Sizing {
  format: 'png' | 'webp' | 'jpeg' | 'avif' | 'original';
  mode: 'quick' | 'smallest';
  quality: number;
  maxBytes?: number;
  background: string;
  palette: boolean;
  keepMetadata: boolean;
}

export interface Compressed {
  blob: Blob;
  format: ImageFormat;
  size: Size;
  sizeBefore: Size;
  /** The original, as a browser shows it, does not line up with the result. */
  isRedrawn: boolean;
  /** A PNG in full colour, which 256 colours would make much smaller. */
  suitsPalette: boolean;
}

/** One picture on its way through. */
interface Work extends Pick<Context, 'warn'> {
  file: ImageFile;
  raster: Raster;
  format: ImageFormat;
  options: CompressOptions;
  /** The format and the dimensions are the original's, so the original is a candidate too. */
  isLikeOriginal: boolean;
  /** What decoding did to the colours, which matters only if the decoded pixels are used. */
  colorWarnings: string[];
}

/** Below this, a smaller picture looks better than a coarser one. */
const LEAST_QUALITY = 40;

const OWN_FORMATS: Record<string, ImageFormat> = { jpg: 'jpeg', png: 'png', webp: 'webp', avif: 'avif' };

function chooseFormat(file: ImageFile, { format }: CompressOptions, warn: Context['warn']): ImageFormat {
  if (format !== 'original') return format;
  const own = OWN_FORMATS[file.type.extension];
  if (!own) warn(`${file.type.extension.toUpperCase()} cannot be written, so this became a PNG.`);
  return own ?? 'png';
}

async function fillBackground({ file, raster, options, warn }: Work): Promise<void> {
  const isOpaque = file.type.extension === 'jpg' && options.fit !== 'contain';
  if (isOpaque || !hasTransparency(pixelsOf(raster))) return;
  const { hex } = (await import('~/formats/image/paint')).readPaint('background', options.background);
  flatten(raster, hex);
  warn(`JPEG has no transparency, so the picture was put on ${hex}.`);
}

function exifToKeep({ file, format, options, warn }: Work): Bytes | undefined {
  if (!options.keepMetadata) return undefined;
  if (file.hasOtherMetadata) warn('Some metadata, such as XMP or comments, could not be kept.');
  if (!file.exif) return undefined;
  if (format !== 'avif' && (format !== 'jpeg' || file.exif.length <= MOST_JPEG_EXIF_BYTES)) return file.exif;
  warn(`The EXIF data could not be written to this ${imageFormats[format].label} file.`);
  return undefined;
}

/** The original's own pixels, with only the metadata that was asked for or that keeps it upright. */
function cleanOriginal({ file, options }: Work): Blob {
  if (options.keepMetadata || !file.rewrite) return new Blob([file.bytes], { type: file.type.mediaType });
  return file.rewrite(file.orientation === 1 ? undefined : orientationOnly(file.orientation));
}

async function encodeBest(work: Work): Promise<Attempt> {
  const { file, raster, format, options, isLikeOriginal, warn } = work;
  const { mode: effort, quality, palette, maxBytes = Infinity } = options;
  const size = { width: raster.width, height: raster.height };
  const exif = exifToKeep(work);

  const withExif = async (blob: Blob) =>
    (exif && readImageFile(await readBlob(blob)).rewrite?.(markUpright(exif))) || blob;
  const encode = async (source: Raster, at: number) =>
    withExif(await encodePicture(source, { format, effort, quality: at, palette }));
  const search = (from: Attempt, mostBytes: number, mayShrink: boolean) =>
    fit(raster, from, { mostBytes, mayShrink, encode, leastQuality: format === 'png' ? quality : LEAST_QUALITY });

  const isRepackable = isLikeOriginal && format === 'png' && !palette && file.orientation === 1 && !file.isAnimated;
  const stripped = isRepackable ? file.rewrite?.() : undefined;
  const blob = stripped ? await withExif(await repack(stripped, effort)) : await encode(raster, quality);
  let best: Attempt = { blob, size, quality };

  const original = isLikeOriginal ? cleanOriginal(work) : undefined;
  if (original && original.size <= Math.min(blob.size, maxBytes)) {
    const keepsMetadata = !file.rewrite && file.hasOtherMetadata && !options.keepMetadata;
    const needsRedrawing = file.orientation !== 1 || keepsMetadata;
    const redrawn = needsRedrawing ? await search(best, original.size, false) : undefined;
    if (!redrawn) {
      warn(
        `These settings would not make it smaller, so its pixels were kept${keepsMetadata ? ', and its metadata' : ''}.`,
      );
      return { ...best, blob: original };
    }
    if (redrawn.quality < quality) warn(`The quality was lowered to ${redrawn.quality}, or the file would have grown.`);
    best = redrawn;
  }

  if (best.blob.size > maxBytes) {
    const fitted = await search(best, maxBytes, true);
    const target = formatSize(maxBytes);
    if (!fitted) throw new OperationError(`It cannot fit in ${target}. Raise the target size, or drop the EXIF data.`);
    if (fitted.size.width < size.width || fitted.size.height < size.height) {
      warn(`It was scaled down to ${describeSize(fitted.size)} to fit in ${target}.`);
    }
    best = fitted;
  }
  if (!stripped || best.blob !== blob) for (const warning of work.colorWarnings) warn(warning);
  if (file.isAnimated) warn('The animation was lost: only its first frame was kept.');
  return best;
}

/** A fax often has half as many rows to the inch as columns. */
function warnOfOblongPixels({ width, height }: Size, [across, down]: [number, number], warn: Context['warn']): void {
  if (Math.abs(across / down - 1) < 0.05) return;
  const square = describeSize({ width, height: Math.round((height * across) / down) });
  warn(`Its pixels are not square, so it looks squeezed. Stretch it to ${square} for its true shape.`);
}

/** By the colour type in its header. OxiPNG writes a palette or greys by itself where that loses nothing. */
async function isFullColor(png: Blob): Promise<boolean> {
  const [colorType] = await readBlob(png.slice(25, 26));
  return colorType === 2 || colorType === 6;
}

/** `inspect` sees the decoded picture before it is freed, so that a thumbnail needs no second decoding. */
export async function compress(
  bytes: Bytes,
  options: CompressOptions,
  { warn, note }: Pick<Context, 'warn' | 'note'>,
  inspect?: (raster: Raster) => Promise<void>,
): Promise<Compressed> {
  const file = readImageFile(bytes);
  const colorWarnings: string[] = [];
  const { raster, fullSize, density } = await decodeReshaped(file, options, warn, (text) => colorWarnings.push(text));
  try {
    const format = chooseFormat(file, options, warn);
    const isFullSize = raster.width === fullSize.width && raster.height === fullSize.height;
    const isLikeOriginal = isFullSize && !isReshaped(options) && OWN_FORMATS[file.type.extension] === format;
    const work = { file, raster, format, options, isLikeOriginal, colorWarnings, warn };

    if (density && !(options.width && options.height)) warnOfOblongPixels(fullSize, density, warn);
    if (format === 'jpeg') await fillBackground(work);
    if (format === 'png' && options.palette && isPixels(raster)) {
      warn('Reducing to 256 colours needs a browser with OffscreenCanvas, so every colour was kept.');
    }
    await inspect?.(raster);

    const { blob, size, quality } = await encodeBest(work);
    note('Dimensions', describeSize(size));
    if (quality !== options.quality) note('Quality', String(quality));
    const suitsPalette = format === 'png' && !options.palette && !isPixels(raster) && (await isFullColor(blob));
    const isRedrawn = isReshaped(options) || file.type.extension === 'tiff';
    return { blob, format, size, sizeBefore: fullSize, isRedrawn, suitsPalette };
  } finally {
    release(raster);
  }
}
