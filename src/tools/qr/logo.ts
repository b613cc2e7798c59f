import { type Bytes, readBlob } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { encodeBase64 } from '~/formats/base64/base64';
import { readDataUri } from '~/formats/data-uri/data-uri';
import { decodeImage } from '~/formats/image/decode';
import { encodeQuickly } from '~/formats/image/encode';
import { readImageFile } from '~/formats/image/image-file';
import { release, type Size } from '~/formats/image/raster';

export interface Logo extends Size {
  uri: string;
}

const LOGO_SIDE = 400;

/** Redraws a picture as a small PNG, so that nothing but its pixels gets into the code's SVG. */
export async function redrawLogo(bytes: Bytes, warn: Context['warn']): Promise<Logo> {
  const { raster } = await decodeImage(readImageFile(bytes), LOGO_SIDE, warn);
  const png = await readBlob(await encodeQuickly(raster, 'png'));
  const logo = { width: raster.width, height: raster.height, uri: `data:image/png;base64,${encodeBase64(png)}` };
  release(raster);
  return logo;
}

export async function readLogo(uri: string, warn: Context['warn']): Promise<Logo> {
  try {
    return await redrawLogo(readDataUri(uri, warn).bytes, warn);
  } catch (error) {
    if (!(error instanceof OperationError)) throw error;
    throw new OperationError(`The logo cannot be used. ${error.message}`, { option: 'logo' });
  }
}
