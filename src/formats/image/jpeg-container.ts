import type { Bytes } from '~/engine/bytes';
import { type Container, latin1, readNumber, writeNumber } from './container';

const END_OF_IMAGE = 0xd9;
const START_OF_SCAN = 0xda;
const APP0 = 0xe0;
const APP1 = 0xe1;
const APP2 = 0xe2;
/** Adobe's segment, which says how to read the colours. */
const APP14 = 0xee;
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

export function readJpeg(bytes: Bytes): Container {
  const container: Container = {};
  const opening = [bytes.subarray(0, 2)];
  const kept: Bytes[] = [];

  // Whatever follows the end marker is left out: phones put previews and videos there, with metadata of their own.
  for (let start = nextMarker(bytes, 2), end; start < bytes.length; start = nextMarker(bytes, end)) {
    const marker = bytes[start + 1] ?? 0;
    end = start + 2 + (marker === END_OF_IMAGE ? 0 : readNumber(bytes, start + 2, 2));
    if (marker === START_OF_SCAN) end = nextMarker(bytes, end);
    const segment = bytes.subarray(start, end);
    const isProfile = marker === APP2 && latin1(segment, 4, 11) === 'ICC_PROFILE';
    container.hasProfile ||= isProfile && !namesSrgb(segment);

    if (isFrameHeader(marker)) container.size = { width: readNumber(segment, 7, 2), height: readNumber(segment, 5, 2) };
    container.isCmyk ||= isFrameHeader(marker) && segment[9] === 4;
    if (marker === APP0 && latin1(segment, 4, 4) === 'JFIF') opening.push(segment);
    else if (marker === APP1 && latin1(segment, 4, 5) === 'Exif\0') container.exif ??= segment.subarray(10);
    else if (marker < APP0 || marker === APP14 || isProfile) kept.push(segment);
    else container.hasOtherMetadata = true;
    if (marker === END_OF_IMAGE) break;
  }

  container.rewrite = (exif) => {
    const added = exif ? [Uint8Array.of(0xff, APP1), writeNumber(exif.length + 8, 2), EXIF_NAME, exif] : [];
    return new Blob([...opening, ...added, ...kept], { type: 'image/jpeg' });
  };
  return container;
}
