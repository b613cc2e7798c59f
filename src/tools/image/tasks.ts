import type { Context } from '~/engine/context';
import { readAs, toValue } from '~/engine/values';
import { encodeQuickly } from '~/formats/image/encode';
import { fitWithin, release } from '~/formats/image/raster';
import { resize } from '~/formats/image/resize';
import { compress, type Compressed, type CompressOptions } from './compress';

const THUMBNAIL_SIDE = 128;

export interface CompressedFile extends Compressed {
  thumbnail?: Blob;
}

export async function compressFile(
  { file, options }: { file: Blob; options: CompressOptions },
  context: Context,
): Promise<CompressedFile> {
  let thumbnail: Blob | undefined;
  const compressed = await compress(await readAs('bytes', toValue(file)), options, context, async (raster) => {
    const small = await resize(raster, fitWithin(raster, THUMBNAIL_SIDE), { rough: true });
    thumbnail = await encodeQuickly(small, 'png');
    release(small);
  });
  return { ...compressed, thumbnail };
}

export { makeSamples } from './samples';
