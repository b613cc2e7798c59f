import { type Bytes, concatBytes } from '~/engine/bytes';
import { readNumber } from '../container';
import type { Size } from '../raster';
import { loadDecoder } from '../wasm-decoders';
import { damagedTiff, type Directory } from './directory';
import type { Layout } from './layout';

const [APP0, APP14, START_OF_SCAN] = [0xe0, 0xee, 0xda];
const FRAMES = [0xc0, 0xc1, 0xc2];
/** The start of a JPEG, and Adobe's segment up to its last byte, which says whether the colours are YCbCr. */
const OPENING = [0xff, 0xd8, 0xff, APP14, 0, 14, 0x41, 0x64, 0x6f, 0x62, 0x65, 0, 100, 0, 0, 0, 0];

/** The segments that follow the start marker, less those that speak of colour: only the TIFF's tags may. */
function segmentsOf(jpeg: Bytes): Bytes[] {
  const segments: Bytes[] = [];
  for (let at = 2; jpeg[at] === 0xff && at + 4 <= jpeg.length;) {
    const marker = jpeg[at + 1];
    const end = marker === START_OF_SCAN ? jpeg.length : at + 2 + readNumber(jpeg, at + 2, 2);
    if (marker !== APP0 && marker !== APP14) segments.push(jpeg.subarray(at, end));
    at = end;
  }
  return segments;
}

/** TIFF Technical Note 2: each block is a JPEG, whose tables may stand in a tag. */
export async function loadJpegUnpacker(page: Directory, layout: Layout) {
  const decode = await loadDecoder('jpg');
  const tables = segmentsOf(page.bytes('jpegTables') ?? new Uint8Array());
  const opening = Uint8Array.of(...OPENING, layout.model === 'ycbcr' ? 1 : 0);
  const samples = layout.isPlanar ? 1 : layout.samples;

  return (data: Bytes, { width, height }: Size): Bytes => {
    const segments = [...tables, ...segmentsOf(data)];
    const frame = segments.find(([, marker = 0]) => FRAMES.includes(marker));
    const fits = frame?.[9] === samples && readNumber(frame, 7, 2) === width;
    const rows = fits ? readNumber(frame, 5, 2) : 0;
    const pixels = rows >= height && rows < layout.block.height + 16 && decode?.(concatBytes([opening, ...segments]));
    if (!pixels) throw damagedTiff();

    const output = new Uint8Array(width * height * samples);
    for (let from = 0, to = 0; to < output.length; from += 4) {
      for (let sample = 0; sample < samples; sample++) output[to++] = pixels.data[from + sample] ?? 0;
    }
    return output;
  };
}
