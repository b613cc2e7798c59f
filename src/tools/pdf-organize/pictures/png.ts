// Read by hand, since decoders give 8-bit RGBA: they would lose 16-bit samples, palettes and the colour profile.
import { type Bytes, concatBytes } from '~/engine/bytes';
import { latin1, readNumber } from '~/formats/image/container';
import type { ImageFile } from '~/formats/image/image-file';
import { crc32 } from '~/formats/compression/crc32';
import { checkPixels, type Size } from '~/formats/image/raster';
import { inflate, unfilterRows } from '~/formats/pdf/structure/filters';
import { makeDict, type PdfObject, type Ref } from '~/formats/pdf/structure/objects';
import { colorSpaceOf, compress, damagedPicture, type Embedded, makeImage, makeMaskedImage } from './embedded';

interface Layout extends Size {
  bits: number;
  channels: number;
  isInterlaced: boolean;
}

const PALETTE = 3;
/** 1/2.2, in hundred-thousandths. */
const USUAL_GAMMA = 45_455;
/** By colour type (PNG specification, section 11.2.1). */
const KINDS = new Map([
  [0, { channels: 1, depths: [1, 2, 4, 8, 16] }],
  [2, { channels: 3, depths: [8, 16] }],
  [PALETTE, { channels: 1, depths: [1, 2, 4, 8] }],
  [4, { channels: 2, depths: [8, 16] }],
  [6, { channels: 4, depths: [8, 16] }],
]);

type Pass = [x: number, y: number, stepX: number, stepY: number];
const ADAM7: Pass[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];
const ONE_PASS: Pass[] = [[0, 0, 1, 1]];

const damaged = () => damagedPicture('PNG');

function readChunks(bytes: Bytes): Map<string, Bytes> {
  const chunks = new Map<string, Bytes[]>();
  for (let start = 8, end; !chunks.has('IEND'); start = end + 4) {
    end = start + 8 + readNumber(bytes, start, 4);
    if (end + 4 > bytes.length || crc32(bytes.subarray(start + 4, end)) !== readNumber(bytes, end, 4)) throw damaged();
    const name = latin1(bytes, start + 4, 4);
    const pieces = chunks.get(name) ?? [];
    pieces.push(bytes.subarray(start + 8, end));
    chunks.set(name, pieces);
  }
  return new Map([...chunks].map(([name, pieces]) => [name, concatBytes(pieces)]));
}

/** The pixels in reading order. A sample of under eight bits gets a byte of its own. */
function readPixels(filtered: Bytes, { width, height, bits, channels, isInterlaced }: Layout): Bytes {
  const pixelBytes = Math.ceil((bits * channels) / 8);
  const pixels = new Uint8Array(width * height * pixelBytes);
  let start = 0;
  for (const [left, top, stepX, stepY] of isInterlaced ? ADAM7 : ONE_PASS) {
    const [columns, rows] = [Math.ceil((width - left) / stepX), Math.ceil((height - top) / stepY)];
    if (columns <= 0 || rows <= 0) continue;
    const rowBytes = Math.ceil((columns * bits * channels) / 8);
    const plain = unfilterRows(filtered.subarray(start, (start += rows * (rowBytes + 1))), rowBytes, pixelBytes);
    if (plain?.length !== rows * rowBytes) throw damaged();
    if (!isInterlaced && bits >= 8) return plain;

    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        const to = ((top + row * stepY) * width + left + column * stepX) * pixelBytes;
        const bit = column * bits * channels;
        const from = row * rowBytes + (bit >> 3);
        if (bits < 8) pixels[to] = ((plain[from] ?? 0) >> (8 - bits - (bit & 7))) & ((1 << bits) - 1);
        else for (let byte = 0; byte < pixelBytes; byte++) pixels[to + byte] = plain[from + byte] ?? 0;
      }
    }
  }
  return pixels;
}

/** A `tRNS` chunk gives an alpha for each entry of a palette, or else the one colour that is clear. */
function alphaOf(pixels: Bytes, { width, height, bits }: Layout, clear: Bytes, isPalette: boolean): Bytes {
  if (isPalette) return pixels.map((index) => clear[index] ?? 0xff);
  const key = bits === 16 ? clear : clear.filter((_, index) => index % 2 === 1);
  const isClear = (pixel: number) => key.every((byte, index) => pixels[pixel * key.length + index] === byte);
  return new Uint8Array(width * height).map((_, pixel) => (isClear(pixel) ? 0 : 0xff));
}

function makePngImage(chunks: Map<string, Bytes>, layout: Layout, space: PdfObject, isPalette: boolean): Ref {
  const { width, height, bits, channels } = layout;
  const data = chunks.get('IDAT');
  const filtered = data && inflate(data);
  if (!data || !filtered) throw damaged();
  if (channels % 2 === 0) return makeMaskedImage(layout, readPixels(filtered, layout), bits, space);

  const clear = chunks.get('tRNS');
  if (!clear && !layout.isInterlaced) {
    if (filtered.length < height * (Math.ceil((width * bits * channels) / 8) + 1)) throw damaged();
    // PDF has PNG's row filters, so the data goes in as it is.
    const DecodeParms = makeDict({ Predictor: 15, Colors: channels, BitsPerComponent: bits, Columns: width });
    return makeImage(layout, { ColorSpace: space, BitsPerComponent: bits, DecodeParms }, data);
  }

  const pixels = readPixels(filtered, layout);
  const mask = clear && compress(alphaOf(pixels, layout, clear, isPalette));
  const SMask = mask && makeImage(layout, { ColorSpace: 'DeviceGray', BitsPerComponent: 8 }, mask);
  const samples = bits < 8 && !isPalette ? pixels.map((grey) => (grey * 0xff) / ((1 << bits) - 1)) : pixels;
  return makeImage(layout, { ColorSpace: space, BitsPerComponent: Math.max(bits, 8), SMask }, compress(samples));
}

/** Browsers obey a gamma that nothing overrides (PNG specification, section 11.3.2), and a PDF's samples have none. */
function hasOwnGamma(chunks: Map<string, Bytes>): boolean {
  const gamma = chunks.get('gAMA');
  if (!gamma || chunks.has('sRGB') || chunks.has('iCCP')) return false;
  return Math.abs(readNumber(gamma, 0, 4) / USUAL_GAMMA - 1) > 0.05;
}

/** Every sample is kept, at its own depth. */
export function embedPng({ bytes, orientation }: ImageFile, warn: (message: string) => void): Embedded {
  const chunks = readChunks(bytes);
  const header = chunks.get('IHDR') ?? new Uint8Array();
  const [bits = 0, colorType = -1, , , interlace] = header.subarray(8);
  const size = { width: readNumber(header, 0, 4), height: readNumber(header, 4, 4) };
  const kind = KINDS.get(colorType);
  const palette = colorType === PALETTE ? chunks.get('PLTE') : undefined;
  if (!kind?.depths.includes(bits) || size.width * size.height === 0 || (colorType === PALETTE && !palette?.length))
    throw damaged();
  checkPixels(size);

  if (hasOwnGamma(chunks)) warn('Its gamma was not applied, so it may look darker or lighter than in a browser.');
  const packed = chunks.get('iCCP');
  const profile = packed && (inflate(packed.subarray(packed.indexOf(0) + 2)) ?? new Uint8Array());
  const base = colorSpaceOf(colorType & 2 ? 3 : 1, profile, warn);
  const space = palette ? ['Indexed', base, Math.floor(palette.length / 3) - 1, palette] : base;
  const layout = { ...size, bits, channels: kind.channels, isInterlaced: interlace === 1 };

  const physical = chunks.get('pHYs');
  const perInch = (start: number) => (physical ? Math.round(readNumber(physical, start, 4) * 0.0254) : 0);
  return {
    ...size,
    image: makePngImage(chunks, layout, space, palette !== undefined),
    density: physical?.[8] === 1 ? [perInch(0), perInch(4)] : undefined,
    orientation,
  };
}
