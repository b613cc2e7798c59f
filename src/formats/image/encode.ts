import { asBytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { formatCount } from '~/engine/wording';
import { describeSize, isPixels, pixelsOf, type Raster } from './raster';
import type { Effort } from './wasm-encoders';

export const imageFormats = {
  webp: { label: 'WebP', extension: 'webp', mediaType: 'image/webp', longestSide: 16_383 },
  jpeg: { label: 'JPEG', extension: 'jpg', mediaType: 'image/jpeg', longestSide: 65_500 },
  avif: { label: 'AVIF', extension: 'avif', mediaType: 'image/avif', longestSide: 16_384 },
  png: { label: 'PNG', extension: 'png', mediaType: 'image/png', longestSide: 65_535 },
};

export type ImageFormat = keyof typeof imageFormats;

export interface Encoding {
  format: ImageFormat;
  /** From 1 to 100. PNG ignores it. */
  quality: number;
  effort: Effort;
}

export async function encodeInWasm(raster: Raster, { format, quality, effort }: Encoding): Promise<Blob> {
  const { label, mediaType } = imageFormats[format];
  const encoded = await (await import('./wasm-encoders')).encoders[format](pixelsOf(raster), quality, effort);
  if (!encoded) {
    throw new OperationError(`The ${label} encoder has too little memory for ${describeSize(raster)}. Scale it down.`);
  }
  return new Blob([asBytes(encoded)], { type: mediaType });
}

export function checkSides(raster: Raster, format: ImageFormat): void {
  const { label, longestSide } = imageFormats[format];
  if (Math.max(raster.width, raster.height) <= longestSide) return;
  throw new OperationError(
    `The picture is ${describeSize(raster)}, and ${label} holds at most ${formatCount(longestSide)} pixels a side. ` +
      'Scale it down, or choose another format.',
  );
}

/** Uses the browser's own encoder where it has one. Asked for a format that it lacks, a browser silently writes PNG. */
export async function encodeQuickly(raster: Raster, format: ImageFormat, quality = 90): Promise<Blob> {
  const type = imageFormats[format].mediaType;
  const blob = isPixels(raster) ? undefined : await raster.convertToBlob({ type, quality: quality / 100 });
  return blob?.type === type ? blob : encodeInWasm(raster, { format, quality, effort: 'quick' });
}
