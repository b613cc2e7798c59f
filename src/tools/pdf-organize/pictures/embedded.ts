import { deflate } from 'pako';
import { asBytes, type Bytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import type { Size } from '~/formats/image/raster';
import { makeDict, type PdfObject, Ref, Stream, toChars } from '~/formats/pdf/structure/objects';

/** A picture as a PDF holds it: ISO 32000-2, section 8.9. */
export interface Embedded extends Size {
  image: Ref;
  /** Pixels to the inch, across and down, where the file says. */
  density?: [x: number, y: number];
  /** EXIF's, where the pixels are not upright yet. */
  orientation: number;
}

type Entries = Record<string, PdfObject | undefined>;

const SPACES = new Map([
  [1, { device: 'DeviceGray', profile: 'GRAY' }],
  [3, { device: 'DeviceRGB', profile: 'RGB ' }],
  [4, { device: 'DeviceCMYK', profile: 'CMYK' }],
]);

export const damagedPicture = (kind: string) => new OperationError(`This ${kind} file is damaged or cut short.`);

export const compress = (data: Uint8Array) => asBytes(deflate(data, { level: 4 }));

export function makeImage({ width, height }: Size, entries: Entries, data: Bytes): Ref {
  const common = { Type: 'XObject', Subtype: 'Image', Width: width, Height: height, Filter: 'FlateDecode' };
  return new Ref(new Stream(makeDict({ ...common, ...entries }), data));
}

export function colorSpaceOf(channels: number, profile: Bytes | undefined, warn: (message: string) => void): PdfObject {
  const space = SPACES.get(channels);
  if (!space) throw new OperationError(`A PDF cannot hold a picture with ${channels} colour channels.`);
  if (!profile) return space.device;
  if (toChars(profile, 16, 20) !== space.profile || toChars(profile, 36, 40) !== 'acsp') {
    warn('Its colour profile is damaged or made for other colours, and was left out.');
    return space.device;
  }
  const dict = makeDict({ N: channels, Alternate: space.device, Filter: 'FlateDecode' });
  return ['ICCBased', new Ref(new Stream(dict, compress(profile)))];
}

/** Pixels whose last channel is alpha become a picture and its soft mask. An opaque one needs no mask. */
export function makeMaskedImage(
  size: Size,
  pixels: Uint8Array | Uint8ClampedArray,
  bits: number,
  space: PdfObject,
): Ref {
  const count = size.width * size.height;
  const alphaBytes = bits / 8;
  const colorBytes = pixels.length / count - alphaBytes;
  const [color, alpha] = [new Uint8Array(count * colorBytes), new Uint8Array(count * alphaBytes)];
  for (let from = 0, toColor = 0, toAlpha = 0; from < pixels.length;) {
    for (let byte = 0; byte < colorBytes; byte++) color[toColor++] = pixels[from++] ?? 0;
    for (let byte = 0; byte < alphaBytes; byte++) alpha[toAlpha++] = pixels[from++] ?? 0;
  }
  const SMask = alpha.every((byte) => byte === 0xff)
    ? undefined
    : makeImage(size, { ColorSpace: 'DeviceGray', BitsPerComponent: bits }, compress(alpha));
  return makeImage(size, { ColorSpace: space, BitsPerComponent: bits, SMask }, compress(color));
}
