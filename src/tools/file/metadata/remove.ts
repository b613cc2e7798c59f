import type { Bytes, Seekable } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { formatSize } from '~/engine/wording';
import { latin1, readNumber } from '~/formats/image/container';
import type { ImageFile } from '~/formats/image/image-file';
import { type Entry, readDirectories, writeDirectories } from './directories';
import { asLatin1, describeFault, measureExtras, openPhoto } from './photo';

const TAG = {
  interopIndex: 0x0001,
  orientation: 0x0112,
  whitePoint: 0x013e,
  primaries: 0x013f,
  coefficients: 0x0211,
  profile: 0x8773,
  colorSpace: 0xa001,
  gamma: 0xa500,
};
/** The most bytes that each of them rightly holds, so that none carries anything else along. */
const MOST_BYTES = {
  [TAG.whitePoint]: 16,
  [TAG.primaries]: 48,
  [TAG.coefficients]: 24,
  [TAG.gamma]: 8,
  [TAG.profile]: 60_000,
};

const pick = (entries: Entry[], ...tags: number[]) =>
  tags.flatMap(
    (tag) => entries.find((entry) => entry.tag === tag && entry.value.length <= (MOST_BYTES[tag] ?? 4)) ?? [],
  );

/** The tags that decide how the picture looks. A camera marks Adobe RGB by tags alone (DCF 2.0, the option file). */
function keepLooks(block: Bytes = new Uint8Array()): { exif?: Bytes; kept: string[] } {
  const { order, main, exif, interop } = readDirectories(block);
  const numberOf = ({ value }: Entry) => readNumber(value, 0, value.length, order);
  const turn = pick(main, TAG.orientation).filter((entry) => numberOf(entry) >= 2 && numberOf(entry) <= 8);
  const index = pick(interop, TAG.interopIndex).filter(({ value }) => latin1(value, 0, 3) === 'R03');
  const space = pick(exif, TAG.colorSpace);
  const isWide = index.length > 0 || space.some((entry) => numberOf(entry) === 2);
  const colours = pick(main, TAG.profile, ...(isWide ? [TAG.whitePoint, TAG.primaries, TAG.coefficients] : []));
  return {
    exif: writeDirectories({
      order,
      main: [...turn, ...colours],
      exif: isWide ? [...space, ...pick(exif, TAG.gamma)] : [],
      interop: index,
    }),
    kept: [...(turn.length > 0 ? ['orientation'] : []), ...(isWide || colours.length > 0 ? ['colour space'] : [])],
  };
}

function warnOfLosses({ extras = [], exif, orientation }: ImageFile, removed: string, warn: Context['warn']): void {
  const holds = (pattern: RegExp) => extras.some(({ body }) => pattern.test(asLatin1(body)));
  if (removed.includes('Further pictures'))
    warn('Only the main picture is kept. Others, such as depth maps, were removed.');
  if (removed.includes('HDR gain map') || holds(/hdr-gain-map|HDRGainMap|iso:ts:21496/)) {
    warn('The HDR gain map was removed, so an HDR screen shows the picture at ordinary brightness.');
  }
  if (removed.includes('a video')) warn('The video of this motion photo was removed. The still picture stays.');
  if (holds(/GPano:ProjectionType/)) warn('The panorama tags were removed, so viewers show the picture flat.');
  if (orientation === 1 && holds(/tiff:Orientation(=["']|>)[2-8]/)) {
    warn('An orientation in XMP was removed. Browsers ignore it, but a photo editor may now show the picture turned.');
  }
  if (exif && orientation === 1 && readDirectories(exif).isDamaged) {
    warn('The EXIF block is damaged, so an orientation in it may be lost. Check that the copy is upright.');
  }
}

/** Keeps only the parts that are known to make the picture, byte for byte. */
export async function removeMetadata(file: Seekable, { warn, note }: Context): Promise<Blob> {
  const photo = await openPhoto(file, 'remove');
  if (photo.fault) throw new OperationError(`${describeFault(photo)} No copy was made.`);
  if (!photo.rewrite)
    throw new OperationError(`This ${photo.type.label} is a sequence, from which metadata is not removed.`);

  const { exif, kept } = keepLooks(photo.exif);
  const sizes = measureExtras(photo);
  const isOnlyLooks = exif && photo.exif && asLatin1(exif) === asLatin1(photo.exif);
  if (isOnlyLooks && photo.extras?.filter(({ name }) => name === 'EXIF').length === 1) sizes.delete('EXIF');
  const removed = Array.from(sizes, ([name, size]) => `${name}, ${formatSize(size)}`).join('; ');
  warnOfLosses(photo, removed, warn);
  note('Removed', removed || 'nothing, since it has no metadata');
  note('Kept', ['pixels', ...kept, ...(photo.hasProfile ? ['colour profile'] : [])].join(', '));
  return photo.rewrite(exif);
}
