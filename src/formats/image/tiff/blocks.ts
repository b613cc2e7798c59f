import type { Bytes } from '~/engine/bytes';
import type { Pixels, Size } from '../raster';
import { makePainter } from './colors';
import { damagedTiff, type Directory } from './directory';
import { unpackFax } from './fax';
import type { Layout } from './layout';
import { unpackBits, unpackDeflate, unpackLzw } from './unpack';

type Unpacker = (data: Bytes, size: Size) => Bytes;

const REVERSED = Uint8Array.from({ length: 256 }, (_, byte) =>
  parseInt([...byte.toString(2).padStart(8, '0')].reverse().join(''), 2),
);

async function loadUnpacker(page: Directory, layout: Layout, rowBytes: number): Promise<Unpacker> {
  const { compression } = layout;
  switch (compression) {
    case 'none':
      return (data) => data;
    case 'lzw':
      return (data, { height }) => unpackLzw(data, height * rowBytes);
    case 'packbits':
      return (data, { height }) => unpackBits(data, height * rowBytes);
    case 'deflate':
      return (data, { height }) => unpackDeflate(data, height * rowBytes, 2 * layout.block.height * rowBytes);
    case 'jpeg':
      return (await import('./jpeg-blocks')).loadJpegUnpacker(page, layout);
    default: {
      const isMixed = compression === 'group3' && ((page.number('t4Options') ?? 0) & 1) === 1;
      return (data, size) => unpackFax(data, size, isMixed ? 'mixed' : compression);
    }
  }
}

/** Writes the samples of one stored row to every `step`th place of `row`. */
function readSamples(data: Bytes, bits: number, isLittle: boolean, row: Uint16Array, step: number): void {
  if (bits === 8 && step === 1) return row.set(data);
  for (let to = 0, bit = 0; to < row.length; to += step, bit += bits) {
    const at = Math.floor(bit / 8);
    const first = data[at] ?? 0;
    const second = data[at + 1] ?? 0;
    if (bits === 16) row[to] = isLittle ? first | (second << 8) : (first << 8) | second;
    else
      row[to] = (((first << 16) | (second << 8) | (data[at + 2] ?? 0)) >> (24 - bits - (bit & 7))) & ((1 << bits) - 1);
  }
}

/** TIFF 6.0, section 14: each sample is stored as its difference from the one to its left. */
function addDifferences(row: Uint16Array, { samples, bits }: Layout): void {
  const mask = (1 << bits) - 1;
  for (let at = samples; at < row.length; at++) row[at] = ((row[at] ?? 0) + (row[at - samples] ?? 0)) & mask;
}

/** A page's pixels, as stored, from its strips or tiles. */
export async function readPixels(file: Bytes, page: Directory, layout: Layout): Promise<Pixels> {
  const { width, height, block, bits, samples, compression } = layout;
  const planes = layout.isPlanar ? samples : 1;
  const rowBytes = Math.ceil((block.width * bits * samples) / planes / 8);
  const across = Math.ceil(width / block.width);
  const count = across * Math.ceil(height / block.height);
  const offsets = page.numbers(page.has('tileOffsets') ? 'tileOffsets' : 'stripOffsets');
  const lengths = page.numbers(page.has('tileBytes') ? 'tileBytes' : 'stripBytes');
  if (offsets.length < count * planes) throw damagedTiff();

  const unpack = await loadUnpacker(page, layout, rowBytes);
  const isReversed = page.number('fillOrder') === 2 && compression !== 'jpeg';
  function readBlock(index: number, rows: number): Bytes {
    const start = offsets[index] ?? 0;
    const length = compression === 'none' ? rows * rowBytes : (lengths[index] ?? file.length - start);
    if (start === 0 || start + length > file.length) throw damagedTiff();
    if (compression === 'none' && count * planes > 1 && (lengths[index] ?? length) < length) throw damagedTiff();
    const data = file.subarray(start, start + length);
    const ordered = isReversed ? Uint8Array.from(data, (byte) => REVERSED[byte] ?? 0) : data;
    return unpack(ordered, { width: block.width, height: rows });
  }

  const paint = makePainter(page, layout);
  const data = new Uint8ClampedArray(4 * width * height);
  const row = new Uint16Array(block.width * samples);
  for (let index = 0; index < count; index++) {
    const [left, top] = [(index % across) * block.width, Math.floor(index / across) * block.height];
    const [columns, rows] = [Math.min(block.width, width - left), Math.min(block.height, height - top)];
    const stored = Array.from({ length: planes }, (_, plane) => readBlock(plane * count + index, rows));
    for (let y = 0; y < rows; y++) {
      for (const [plane, bytes] of stored.entries()) {
        const line = bytes.subarray(y * rowBytes, (y + 1) * rowBytes);
        readSamples(line, bits, page.order === 'little', row.subarray(plane), planes);
      }
      if (layout.hasPredictor) addDifferences(row, layout);
      const start = 4 * ((top + y) * width + left);
      paint(row, data.subarray(start, start + 4 * columns));
    }
  }
  return { width, height, data };
}
