import { type Bytes, concatBytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { latin1, readNumber } from '~/formats/image/container';
import type { ImageFile } from '~/formats/image/image-file';
import { colorSpaceOf, damagedPicture, type Embedded, makeImage } from './embedded';

const START_OF_SCAN = 0xda;
/** Baseline, extended and progressive, with Huffman coding: all that `DCTDecode` reads. */
const READABLE_FRAMES = [0xc0, 0xc1, 0xc2];
const TAGS = { xResolution: 282, yResolution: 283, unit: 296, location: 34853 };

/** The segments before the picture's data, without their headers (ITU T.81, annex B). */
function readSegments(bytes: Bytes): { marker: number; body: Bytes }[] {
  const segments = [];
  let start = bytes.indexOf(0xff, 2);
  while (start >= 0 && bytes[start + 1] !== START_OF_SCAN) {
    const marker = bytes[start + 1] ?? 0;
    const end = marker === 0xff || marker === 0 ? start + 1 : start + 2 + readNumber(bytes, start + 2, 2);
    segments.push({ marker, body: bytes.subarray(start + 4, end) });
    start = bytes.indexOf(0xff, end);
  }
  while (start >= 0 && bytes[start + 1] !== 0xd9) start = bytes.indexOf(0xff, start + 1);
  if (start < 0) throw damagedPicture('JPEG');
  return segments;
}

/** What the first directory of an EXIF block says of resolution and place (TIFF 6.0, section 2). */
function readExif(exif: Bytes = new Uint8Array()): { density?: [number, number]; hasLocation: boolean } {
  const read = (start: number, length: number) => readNumber(exif, start, length, exif[0] === 0x49 ? 'little' : 'big');
  const directory = read(4, 4);
  const entries = Array.from({ length: read(directory, 2) }, (_, index) => directory + 2 + index * 12);
  function valueOf(tag: number, length: number): number | undefined {
    const entry = entries.find((start) => read(start, 2) === tag);
    return entry && read(entry + 8, length);
  }
  const scale = valueOf(TAGS.unit, 2) === 3 ? 2.54 : 1;
  const [x, y] = [TAGS.xResolution, TAGS.yResolution].map((tag) => {
    const start = valueOf(tag, 4);
    return start && (read(start, 4) / read(start + 4, 4)) * scale;
  });
  const location = valueOf(TAGS.location, 4);
  // A directory with one entry holds only its version.
  return { density: x && y ? [x, y] : undefined, hasLocation: location !== undefined && read(location, 2) > 1 };
}

/** The file goes in byte for byte. */
export function embedJpeg({ bytes, exif, orientation }: ImageFile, warn: (message: string) => void): Embedded {
  const segments = readSegments(bytes);
  const named = (marker: number, name: string) =>
    segments
      .filter((segment) => segment.marker === marker && latin1(segment.body, 0, name.length) === name)
      .map(({ body }) => body);

  const frame = segments.find(({ marker }) => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker));
  if (!frame) throw damagedPicture('JPEG');
  if (!READABLE_FRAMES.includes(frame.marker) || frame.body[0] !== 8) {
    throw new OperationError(
      'A PDF cannot hold a lossless, 12-bit or arithmetic-coded JPEG. Save it as an ordinary JPEG or a PNG.',
    );
  }
  const size = { width: readNumber(frame.body, 3, 2), height: readNumber(frame.body, 1, 2) };
  if (size.width * size.height === 0) throw damagedPicture('JPEG');
  const channels = frame.body[5] ?? 0;

  const pieces = named(0xe2, 'ICC_PROFILE\0').sort((a, b) => (a[12] ?? 0) - (b[12] ?? 0));
  const profile = pieces.length > 0 ? concatBytes(pieces.map((piece) => piece.subarray(14))) : undefined;
  const isAdobe = named(0xee, 'Adobe').length > 0;
  const isPlainRgb = !isAdobe && [6, 9, 12].map((index) => latin1(frame.body, index, 1)).join('') === 'RGB';

  const [jfif] = named(0xe0, 'JFIF\0');
  const perInch = jfif?.[7] === 1 ? 1 : jfif?.[7] === 2 ? 2.54 : 0;
  const { density, hasLocation } = readExif(exif);
  if (hasLocation) warn('The photo’s metadata goes into the PDF with it, and says where it was taken.');

  const entries = {
    Filter: 'DCTDecode',
    BitsPerComponent: 8,
    ColorSpace: colorSpaceOf(channels, profile, warn),
    // Adobe's programs store CMYK inverted, and everyone who writes their marker follows them.
    Decode: channels === 4 && isAdobe ? [1, 0, 1, 0, 1, 0, 1, 0] : undefined,
    DecodeParms: isPlainRgb ? new Map([['ColorTransform', 0]]) : undefined,
  };
  return {
    ...size,
    image: makeImage(size, entries, bytes),
    density: jfif && perInch ? [readNumber(jfif, 8, 2) * perInch, readNumber(jfif, 10, 2) * perInch] : density,
    orientation,
  };
}
