import { readBlob } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { decodeImage } from '~/formats/image/decode';
import { encodeQuickly } from '~/formats/image/encode';
import { readImageFile } from '~/formats/image/image-file';
import { fitWithin, type Pixels, pixelsOf, release } from '~/formats/image/raster';
import { resize } from '~/formats/image/resize';
import { dominantColors } from './dominant-colors';

const MOST_PICTURE_BYTES = 100_000_000;
const SAMPLE_SIDE = 96;
const THUMBNAIL_SIDE = 640;

/** An even grid of the picture's own pixels. Scaling it down would make up colours along every edge. */
function samplePixels({ data, width, height }: Pixels): Uint8ClampedArray {
  const sample = new Uint8ClampedArray(SAMPLE_SIDE * SAMPLE_SIDE * 4);
  const place = (step: number, side: number) => Math.floor(((step + 0.5) * side) / SAMPLE_SIDE);
  for (let row = 0; row < SAMPLE_SIDE; row++) {
    for (let column = 0; column < SAMPLE_SIDE; column++) {
      const at = (place(row, height) * width + place(column, width)) * 4;
      sample.set(data.subarray(at, at + 4), (row * SAMPLE_SIDE + column) * 4);
    }
  }
  return sample;
}

export async function readPicture({ picture, count }: { picture: Blob; count: number }, { warn }: Context) {
  checkSize(picture.size, MOST_PICTURE_BYTES, 'The picture');
  const { raster } = await decodeImage(readImageFile(await readBlob(picture)), undefined, warn);
  try {
    const colors = dominantColors(samplePixels(pixelsOf(raster)), count);
    if (colors.length === 0) throw new OperationError('The picture is wholly transparent, so it has no colours.');
    const small = await resize(raster, fitWithin(raster, THUMBNAIL_SIDE));
    return { colors, thumbnail: await encodeQuickly(small, 'png').finally(() => release(small)) };
  } finally {
    release(raster);
  }
}
