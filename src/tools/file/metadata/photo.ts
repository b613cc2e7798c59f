import type { Seekable } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { sniff, SNIFF_BYTES } from '~/engine/sniff';
import { type Extra, TRAILER } from '~/formats/image/container';
import { readHeif } from '~/formats/image/heif-container';
import { type ImageFile, readImageFile } from '~/formats/image/image-file';
import { PHOTO_KINDS } from './kinds';

const MOST_PHOTO_BYTES = 500_000_000;

const ABLE = {
  read: 'Metadata is read from JPEG, PNG, WebP, GIF, TIFF, HEIC, AVIF and JPEG XL.',
  remove: 'Metadata is removed from JPEG, PNG, WebP, GIF, HEIC and AVIF only.',
};

/** Another kind of file is refused by name, before it is read. */
export async function openPhoto(file: Seekable, work: keyof typeof PHOTO_KINDS): Promise<ImageFile> {
  const type = sniff(await file.read(0, SNIFF_BYTES));
  if (!type || !PHOTO_KINDS[work].includes(type.extension)) {
    const { description } = await (await import('../type/identify')).identify(file, () => undefined);
    throw new OperationError(`${ABLE[work]} This is of another kind: ${description}.`);
  }
  checkSize(file.size, MOST_PHOTO_BYTES, 'The picture');
  const photo = readImageFile(await file.read(0, file.size));
  return type.extension === 'heic' || type.extension === 'avif' ? { ...photo, ...readHeif(photo.bytes) } : photo;
}

export const describeFault = ({ type, fault }: ImageFile) => `This ${type.label} is damaged: ${fault}.`;

export const asLatin1 = (bytes: Uint8Array) => new TextDecoder('latin1').decode(bytes);

function nameOf({ name, body }: Extra): string {
  if (name !== TRAILER) return name;
  const text = asLatin1(body);
  const held = [/\xff\xd8\xff[\xc0-\xfe]/.test(text) && 'further pictures', /ftyp(mp4|iso|qt)/.test(text) && 'a video'];
  return held.some(Boolean) ? `${name} (${held.filter(Boolean).join(' and ')})` : name;
}

/** The bytes that each kind of extra takes. */
export function measureExtras({ extras = [] }: ImageFile): Map<string, number> {
  const sizes = new Map<string, number>();
  for (const extra of extras) {
    const name = nameOf(extra);
    sizes.set(name, (sizes.get(name) ?? 0) + extra.body.length);
  }
  return sizes;
}
