import type { Context } from '~/engine/context';
import { readAs, toValue } from '~/engine/values';
import { decodeImage } from '~/formats/image/decode';
import { encodeQuickly } from '~/formats/image/encode';
import { readImageFile } from '~/formats/image/image-file';
import { fitWithin, type Raster, release } from '~/formats/image/raster';
import { resize } from '~/formats/image/resize';
import { compress, type Compressed, type CompressOptions } from './compress';
import type { FaviconOptions } from './favicon';
import { decodeReshaped } from './reshape';

const THUMBNAIL_SIDE = 128;
const PREVIEW_SIDE = 1400;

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

const readPicture = async (file: Blob) => readImageFile(await readAs('bytes', toValue(file)));
const toPng = (raster: Raster) => encodeQuickly(raster, 'png').finally(() => release(raster));

/** What a crop is drawn on. */
export async function drawUpright(file: Blob) {
  const { raster, fullSize } = await decodeImage(await readPicture(file), PREVIEW_SIDE, () => undefined);
  return { preview: await toPng(raster), picture: fullSize };
}

/** The picture as the encoder gets it, to compare with a result that the file itself would not line up with. */
export async function drawUncompressed({ file, options }: { file: Blob; options: CompressOptions }): Promise<Blob> {
  return toPng((await decodeReshaped(await readPicture(file), options, () => undefined)).raster);
}

export async function makeIcons({ file, options }: { file: Blob; options: FaviconOptions }, context: Context) {
  return (await import('./favicon')).makeFavicons(await readAs('bytes', toValue(file)), options, context);
}

export { makeSamples } from './samples';
