import type { Bytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { type ImageFile, readImageFile } from '~/formats/image/image-file';
import { turnOf, turnSize } from '~/formats/image/orientation';
import { pixelsOf, release, type Size } from '~/formats/image/raster';
import { fromChars, makeDict, Ref, Stream } from '~/formats/pdf/structure/objects';
import type { PdfDocument } from '~/formats/pdf/structure/read-document';
import type { PageLayout } from '../options';
import { type Embedded, makeMaskedImage } from './embedded';
import { embedJpeg } from './jpeg';
import { embedPng } from './png';

const PAPERS = { a4: { width: 595.276, height: 841.89 }, letter: { width: 612, height: 792 } };
const POINTS_PER_INCH = 72;
const POINTS_PER_MM = 72 / 25.4;
const USUAL_DENSITY = 96;
/** The sides that viewers take, in points (ISO 32000-1, annex C.2). */
const [LEAST_SIDE, MOST_SIDE] = [3, 14_400];
const SVG_SIDE = 3000;

async function embedDecoded(file: ImageFile, warn: (message: string) => void): Promise<Embedded> {
  const { decodeImage } = await import('~/formats/image/decode');
  const isSvg = file.type.extension === 'svg';
  const { raster, fullSize, density } = await decodeImage(file, isSvg ? SVG_SIDE : undefined, warn);
  const { width, height, data } = pixelsOf(raster);
  release(raster);
  if (isSvg) warn('The SVG was turned into pixels, so its text cannot be selected.');
  const usual = (USUAL_DENSITY * width) / fullSize.width;
  const image = makeMaskedImage({ width, height }, data, 8, 'DeviceRGB');
  return { width, height, image, density: density ?? [usual, usual], orientation: 1 };
}

export async function embedPicture(bytes: Bytes, warn: (message: string) => void): Promise<Embedded> {
  const file = readImageFile(bytes);
  if (file.isAnimated) warn('Only the first frame of the animation is used.');
  const { extension } = file.type;
  return extension === 'jpg'
    ? embedJpeg(file, warn)
    : extension === 'png'
      ? embedPng(file, warn)
      : embedDecoded(file, warn);
}

/** The page, and the scale at which a picture of this size in points stands on it. */
function fit(picture: Size, { pageSize, margin }: PageLayout): { page: Size; scale: number } {
  const border = 2 * margin * POINTS_PER_MM;
  if (pageSize === 'image') {
    const scale = Math.min(1, (MOST_SIDE - border) / Math.max(picture.width, picture.height));
    const side = (length: number) => Math.max(LEAST_SIDE, length * scale + border);
    return { page: { width: side(picture.width), height: side(picture.height) }, scale };
  }
  const paper = PAPERS[pageSize];
  const page = picture.width > picture.height ? { width: paper.height, height: paper.width } : paper;
  if (border >= paper.width)
    throw new OperationError('The margin leaves no room for the picture.', { option: 'margin' });
  return { page, scale: Math.min((page.width - border) / picture.width, (page.height - border) / picture.height) };
}

/** A document of one page. The picture is set upright by how it is placed, so no pixel moves. */
export function pictureDocument(
  { image, width, height, density, orientation }: Embedded,
  layout: PageLayout,
): PdfDocument {
  const [across, down] = density?.every((value) => value >= 10 && value < 1e6)
    ? density
    : [USUAL_DENSITY, USUAL_DENSITY];
  const stored = { width: (width * POINTS_PER_INCH) / across, height: (height * POINTS_PER_INCH) / down };
  const { page, scale } = fit(turnSize(stored, orientation), layout);

  // The turn is given for a y that points down, and PDF's points up.
  const [xFromX, yFromX, xFromY, yFromY] = turnOf(orientation);
  const [wide, tall] = [stored.width * scale, stored.height * scale];
  const [a, b, c, d] = [xFromX * wide, -yFromX * wide, -xFromY * tall, yFromY * tall];
  const rounded = (value: number) => Number(value.toFixed(4));
  const matrix = [a, b, c, d, (page.width - a - c) / 2, (page.height - b - d) / 2].map(rounded);

  const dict = makeDict({
    MediaBox: [0, 0, page.width, page.height].map(rounded),
    Resources: makeDict({ XObject: makeDict({ Picture: image }) }),
    Contents: new Ref(new Stream(makeDict({}), fromChars(`q ${matrix.join(' ')} cm /Picture Do Q`))),
  });
  const pages = [{ node: dict, dict }];
  return { version: '1.5', catalog: makeDict({}), pages, branches: [], isEncrypted: false, repairs: new Set() };
}
