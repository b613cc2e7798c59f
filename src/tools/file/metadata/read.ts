import ExifReader from 'exifreader';
import { type Bytes, concatBytes, type Seekable } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { formatSize } from '~/engine/wording';
import { CUT_SHORT, STRAY_BYTES } from '~/formats/image/container';
import { joinSubBlocks } from '~/formats/image/gif-container';
import type { ImageFile } from '~/formats/image/image-file';
import { readDirectories } from './directories';
import { describeFault, measureExtras, openPhoto } from './photo';
import { type Place, placeOf, timesOf } from './place-and-time';
import { decodeLoosely, plainTags, type Tags } from './tags';
import { joinSegments, readXmp } from './xmp';

/** A group that would be empty is left out. */
export interface Metadata {
  format: string;
  /** As stored, before any rotation. */
  width?: number;
  height?: number;
  times?: Tags;
  gps?: Place;
  exif?: Tags;
  makerNotes?: Tags;
  iptc?: Tags;
  xmp?: Tags;
  /** A PNG's text chunks. */
  text?: Tags;
  comments?: string[];
  colorProfile?: string;
  /** The size of each part that is not the picture, whether or not it could be read. */
  parts?: Tags;
}

/** XMP in a GIF ends in a ramp of bytes, which lets a reader skip it as sub-blocks. */
const GIF_XMP_TRAILER_BYTES = 258;

type Warn = (message: string) => void;

const unlessEmpty = <Group extends object>(group: Group) => (Object.keys(group).length > 0 ? group : undefined);

/** The library stops at bytes between a JPEG's segments, and says nothing of the metadata after them. */
function withoutGaps({ bytes, extras = [] }: ImageFile): Bytes {
  const parts: Bytes[] = [];
  let end = 0;
  for (const { body } of extras.filter(({ name }) => name === STRAY_BYTES)) {
    const start = body.byteOffset - bytes.byteOffset;
    parts.push(bytes.subarray(end, start));
    end = start + body.length;
  }
  return end === 0 ? bytes : concatBytes([...parts, bytes.subarray(end)]);
}

async function loadTags(photo: ImageFile) {
  const packets = new Set<string>();
  // The library finds the XMP packets and hands them to its parser, which here only takes them down.
  const domParser = {
    parseFromString(packet: string): never {
      packets.add(packet);
      throw new Error('Not parsed here.');
    },
  };
  try {
    const options = { expanded: true, async: true, includeUnknown: true, computed: true, domParser } as const;
    return { tags: await ExifReader.load(withoutGaps(photo), options), packets };
  } catch (error) {
    if (error instanceof ExifReader.errors.MetadataMissingError) return { packets };
    if (photo.isAnimated && !photo.rewrite)
      throw new OperationError(`This ${photo.type.label} is a sequence, whose metadata is not read.`);
    throw new OperationError(
      `The metadata of this ${photo.type.label} cannot be read. It is damaged, or of a rare form.`,
    );
  }
}

function checkStructure(photo: ImageFile, warn: Warn): void {
  // A JPEG's metadata all comes before its picture.
  const isOnlyPictureCut = photo.fault === CUT_SHORT && 'hasScan' in photo;
  if (photo.fault && !isOnlyPictureCut) throw new OperationError(describeFault(photo));
  if (photo.fault) warn(`${describeFault(photo)} The metadata before the picture is whole.`);
  const block = photo.type.extension === 'tiff' ? photo.bytes : photo.exif;
  if (!block || !readDirectories(block).isDamaged) return;
  if (block === photo.bytes)
    throw new OperationError(describeFault({ ...photo, fault: 'its tags point outside the file' }));
  warn('The EXIF block is damaged: some of its tags point outside it, and are missing here.');
}

export async function readMetadata(file: Seekable, warn: Warn): Promise<Metadata> {
  const photo = await openPhoto(file, 'read');
  checkStructure(photo, warn);
  const { tags, packets } = await loadTags(photo);
  const isGif = photo.type.extension === 'gif';
  const bodiesOf = (wanted: string) =>
    photo.extras?.filter(({ name }) => name === wanted).map(({ body }) => body) ?? [];
  const own = {
    jpg: () => joinSegments(bodiesOf('XMP')),
    heic: () => bodiesOf('XMP').map(decodeLoosely),
    gif: () => bodiesOf('XMP').map((body) => decodeLoosely(body.subarray(0, -GIF_XMP_TRAILER_BYTES))),
  }[photo.type.extension];
  const xmp = Object.fromEntries(
    Array.from(readXmp(own?.() ?? packets, warn), ([path, values]) => [
      path,
      values.length > 1 ? values : values.join(''),
    ]),
  );
  const exif = plainTags(tags?.exif, (photo.exif ?? photo.bytes)[0] === 0x49);
  const comments = bodiesOf('Comment').map((body) =>
    decodeLoosely(isGif ? joinSubBlocks(body) : body).replace(/\0+$/, ''),
  );
  // The library lists the header's fields among the text chunks.
  const text = Object.entries(plainTags(tags?.pngText)).filter(([name]) => !Object.hasOwn(tags?.pngFile ?? {}, name));
  const parts = measureExtras(photo);
  if (tags?.Thumbnail?.image) parts.set('Thumbnail in EXIF', tags.Thumbnail.image.byteLength);

  return {
    format: photo.type.label,
    ...photo.size,
    times: unlessEmpty(timesOf(exif, xmp)),
    gps: placeOf(tags?.exif, xmp, warn),
    exif: unlessEmpty(exif),
    makerNotes: unlessEmpty(plainTags(tags?.makerNotes)),
    iptc: unlessEmpty(plainTags(tags?.iptc)),
    xmp: unlessEmpty(xmp),
    text: unlessEmpty(Object.fromEntries(text)),
    comments: unlessEmpty(comments),
    colorProfile: plainTags(tags?.icc)['ICC Description']?.toString(),
    parts: unlessEmpty(Object.fromEntries(Array.from(parts, ([name, size]) => [name, formatSize(size)]))),
  };
}
