import { type Bytes, concatBytes } from '~/engine/bytes';
import {
  type Container,
  CUT_SHORT,
  type Extra,
  latin1,
  readNumber,
  STRAY_BYTES,
  TRAILER,
  writeNumber,
} from './container';

const START_OF_IMAGE = 0xd8;
const END_OF_IMAGE = 0xd9;
const START_OF_SCAN = 0xda;
const APP0 = 0xe0;
const APP1 = 0xe1;
const APP2 = 0xe2;
/** Adobe's segment, which says how to read the colours. */
const APP14 = 0xee;
const APP15 = 0xef;
const COMMENT = 0xfe;
/** JFIF's segment up to its thumbnail's size, and all that Adobe's should hold. */
const FIXED_BYTES = 16;
const EXIF_NAME = 'Exif\0\0';

/** A segment's length field counts itself, and the name comes before the block. */
export const MOST_JPEG_EXIF_BYTES = 0xffff - 2 - EXIF_NAME.length;

const isFrameHeader = (marker: number) => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);

/** By the profile's description, in ASCII or UTF-16. "P3 Gamut with sRGB Transfer" and linear sRGB are not it. */
function namesSrgb(profile: Bytes): boolean {
  const text = latin1(profile, 0, 1024).replaceAll('\0', '');
  return text.includes('sRGB') && !/transfer|linear/i.test(text);
}

/** Skips coded data, with its stuffed zeros and restart markers, and fill bytes (ITU T.81, B.1.1). */
function nextMarker(bytes: Bytes, from: number): number {
  for (let at = bytes.indexOf(0xff, from); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    const marker = bytes[at + 1] ?? 0;
    if (marker !== 0 && marker !== 0xff && (marker < 0xd0 || marker > 0xd7)) return at;
  }
  return bytes.length;
}

const SEGMENT_NAMES: [start: RegExp, name: string][] = [
  [/^Exif\0/, 'EXIF'],
  [/^http:\/\/ns\.adobe\.com\/(xap|xmp)/, 'XMP'],
  [/^(Photoshop|Adobe_Photoshop)/, 'IPTC and Photoshop data'],
  [/^MPF\0/, 'Index of further pictures (MPF)'],
  [/^JFXX\0/, 'Thumbnail'],
  [/^JP.{10}jumb/s, 'Content credentials (JUMBF)'],
  [/^urn:iso:std:iso:ts:21496/, 'HDR gain map data'],
];

function extraOf(marker: number, body: Bytes): Extra {
  const start = latin1(body, 0, 32);
  const known = marker === COMMENT ? 'Comment' : SEGMENT_NAMES.find(([pattern]) => pattern.test(start))?.[1];
  return { name: known ?? `APP${marker - APP0} segment`, body };
}

function shorten(segment: Bytes, ...added: number[]): Bytes {
  const body = concatBytes([segment.subarray(4, FIXED_BYTES), Uint8Array.from(added)]);
  return concatBytes([segment.subarray(0, 2), writeNumber(body.length + 2, 2), body]);
}

export function readJpeg(bytes: Bytes): Container & { hasScan?: boolean } {
  const extras: Extra[] = [];
  const container: ReturnType<typeof readJpeg> = { extras };
  const opening = [bytes.subarray(0, 2)];
  const kept: Bytes[] = [];
  let end = 2;
  let isEnded = false;

  for (let start = nextMarker(bytes, end); start < bytes.length && !isEnded; start = nextMarker(bytes, end)) {
    const marker = bytes[start + 1] ?? 0;
    const gap = bytes.subarray(end, start);
    if (gap.some((byte) => byte !== 0xff)) extras.push({ name: STRAY_BYTES, body: gap });
    if (marker < 0xc0 || marker === START_OF_IMAGE) container.fault ??= `the marker at byte ${start} is out of place`;

    isEnded = marker === END_OF_IMAGE;
    end = start + 2 + (isEnded ? 0 : readNumber(bytes, start + 2, 2));
    if (marker === START_OF_SCAN) [end, container.hasScan] = [nextMarker(bytes, end), true];
    const segment = bytes.subarray(start, end);
    const isProfile = marker === APP2 && latin1(segment, 4, 11) === 'ICC_PROFILE';
    container.hasProfile ||= isProfile && !namesSrgb(segment);

    if (isFrameHeader(marker)) container.size = { width: readNumber(segment, 7, 2), height: readNumber(segment, 5, 2) };
    container.isCmyk ||= isFrameHeader(marker) && segment[9] === 4;
    if (marker === APP0 && latin1(segment, 4, 4) === 'JFIF') {
      opening.push(shorten(segment, 0, 0));
      const rest = segment.subarray(FIXED_BYTES + 2);
      if (rest.length > 0) extras.push({ name: rest.length > 8 ? 'Thumbnail' : 'Padding', body: rest });
    } else if (marker === APP14 && latin1(segment, 4, 5) === 'Adobe') kept.push(shorten(segment));
    else if (marker < APP0 || (marker > APP15 && marker !== COMMENT) || isProfile) kept.push(segment);
    else {
      extras.push(extraOf(marker, segment.subarray(4)));
      if (marker === APP1 && latin1(segment, 4, 5) === 'Exif\0') container.exif ??= segment.subarray(10);
      else container.hasOtherMetadata = true;
    }
  }

  // Phones put previews and videos after the end marker, with metadata of their own.
  if (isEnded && end < bytes.length) extras.push({ name: TRAILER, body: bytes.subarray(end) });
  if (!isEnded) container.fault ??= CUT_SHORT;
  if (!container.hasScan) container.fault ??= 'it holds no picture';

  container.rewrite = (exif) => {
    const added = exif ? [Uint8Array.of(0xff, APP1), writeNumber(exif.length + 8, 2), EXIF_NAME, exif] : [];
    return new Blob([...opening, ...added, ...kept], { type: 'image/jpeg' });
  };
  return container;
}
