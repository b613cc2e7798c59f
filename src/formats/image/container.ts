// Written by hand: the EXIF libraries read tags, and none takes JPEG, PNG and WebP apart and together again unchanged.
import type { Bytes } from '~/engine/bytes';
import type { Size } from './raster';

/** Something in an image file that is not its picture. */
export interface Extra {
  name: string;
  /** Without its framing, but for a GIF's lengths. */
  body: Bytes;
}

export const CUT_SHORT = 'it is cut short';
export const STRAY_BYTES = 'Stray bytes';
export const TRAILER = 'Data after the picture';

/** What an image file says about itself, without decoding it. */
export interface Container {
  /** As stored, before any rotation. */
  size?: Size;
  isAnimated?: boolean;
  /** A colour profile that is not known to be plain sRGB. */
  hasProfile?: boolean;
  isCmyk?: boolean;
  exif?: Bytes;
  /** XMP, IPTC, comments or text. */
  hasOtherMetadata?: boolean;
  /** All that `rewrite` leaves out. */
  extras?: Extra[];
  /** The first thing that is wrong with its structure. The rest is still read as far as it can be. */
  fault?: string;
  /** The same pixels and colour profile, with no metadata but the EXIF block given. */
  rewrite?: (exif?: Bytes) => Blob;
}

export const latin1 = (bytes: Bytes, start: number, length: number) =>
  String.fromCharCode(...bytes.subarray(start, start + length));

/** Bytes past the end read as zero, so that a file that is cut short is left to the decoder to refuse. */
export function readNumber(bytes: Bytes, start: number, length: number, order: 'big' | 'little' = 'big'): number {
  let value = 0;
  for (let step = 0; step < length; step++) {
    value = value * 256 + (bytes[start + (order === 'big' ? step : length - 1 - step)] ?? 0);
  }
  return value;
}

export function writeNumber(value: number, length: number, order: 'big' | 'little' = 'big'): Bytes {
  const bytes = Uint8Array.from({ length }, (_, index) => value >>> (8 * index));
  return order === 'big' ? bytes.reverse() : bytes;
}
