import type { Bytes } from '~/engine/bytes';

const ORIENTATION_TAG = 274;

/** Where the orientation stands in an EXIF block, which is a TIFF header and its first directory. */
function findOrientation(exif: Bytes) {
  if (exif.length < 8) return undefined;
  const view = new DataView(exif.buffer, exif.byteOffset, exif.length);
  const isLittle = exif[0] === 0x49;
  const directory = view.getUint32(4, isLittle);
  if (directory + 2 > exif.length) return undefined;

  const end = Math.min(exif.length, directory + 2 + view.getUint16(directory, isLittle) * 12);
  for (let entry = directory + 2; entry + 12 <= end; entry += 12) {
    if (view.getUint16(entry, isLittle) === ORIENTATION_TAG) return { view, at: entry + 8, isLittle };
  }
  return undefined;
}

/** From 1, upright, to 8. */
export function readOrientation(exif: Bytes | undefined): number {
  const found = exif && findOrientation(exif);
  const value = found?.view.getUint16(found.at, found.isLittle) ?? 1;
  return value >= 1 && value <= 8 ? value : 1;
}

/** A copy for pixels that have been turned, so that no viewer turns them again. */
export function markUpright(exif: Bytes): Bytes {
  const copy = new Uint8Array(exif);
  const found = findOrientation(copy);
  found?.view.setUint16(found.at, 1, found.isLittle);
  return copy;
}

/** An EXIF block that holds nothing else. */
export function orientationOnly(orientation: number): Bytes {
  const header = [0x4d, 0x4d, 0, 42, 0, 0, 0, 8];
  const entry = [ORIENTATION_TAG >> 8, ORIENTATION_TAG & 0xff, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0];
  return new Uint8Array([...header, 0, 1, ...entry, 0, 0, 0, 0]);
}
