import { checkPixels, type Size } from '../raster';
import { damagedTiff, type Directory, unreadTiff } from './directory';

type Compression = 'none' | 'lzw' | 'deflate' | 'packbits' | 'jpeg' | 'huffman' | 'group3' | 'group4';
type Model = 'white-zero' | 'black-zero' | 'rgb' | 'palette' | 'cmyk' | 'ycbcr';

/** How a page's samples are stored. A block is a strip or a tile. */
export interface Layout extends Size {
  compression: Compression;
  model: Model;
  bits: number;
  samples: number;
  /** How many of the samples are colour. */
  colors: number;
  alpha?: { sample: number; isPremultiplied: boolean };
  /** Each sample has blocks of its own. */
  isPlanar: boolean;
  isTiled: boolean;
  hasPredictor: boolean;
  block: Size;
}

const COMPRESSIONS: Record<number, Compression> = {
  1: 'none',
  2: 'huffman',
  3: 'group3',
  4: 'group4',
  5: 'lzw',
  7: 'jpeg',
  8: 'deflate',
  32_773: 'packbits',
  32_946: 'deflate',
};
const OTHER_COMPRESSIONS: Record<number, string> = {
  6: 'old-style JPEG',
  32_771: 'word-aligned CCITT',
  32_809: 'ThunderScan',
  34_676: 'SGI LogLuv',
  34_712: 'JPEG 2000',
  34_887: 'LERC',
  34_925: 'LZMA',
  50_000: 'Zstandard',
  50_001: 'WebP',
  50_002: 'JPEG XL',
};

const MODELS: Record<number, [model: Model, colors: number]> = {
  0: ['white-zero', 1],
  1: ['black-zero', 1],
  2: ['rgb', 3],
  3: ['palette', 1],
  5: ['cmyk', 4],
  6: ['ycbcr', 3],
};
const OTHER_MODELS: Record<number, string> = { 4: 'mask', 8: 'Lab', 9: 'Lab', 10: 'Lab', 32_803: 'camera raw' };

const MOST_BITS = 16;
const MOST_SAMPLES = 16;
const MOST_BLOCK_BYTES = 2 ** 30;

const isFax = (compression: Compression) => ['huffman', 'group3', 'group4'].includes(compression);

function readKind(page: Directory) {
  const scheme = page.number('compression') ?? 1;
  const compression = COMPRESSIONS[scheme];
  if (!compression) throw unreadTiff(`${OTHER_COMPRESSIONS[scheme] ?? `type ${scheme}`} compression`);

  const photometric = page.number('photometric') ?? (isFax(compression) ? 0 : undefined);
  if (photometric === undefined) throw unreadTiff('no tag to say what its colours are');
  const [model, colors] = MODELS[photometric] ?? [];
  if (!model || !colors) throw unreadTiff(`${OTHER_MODELS[photometric] ?? `type ${photometric}`} colours`);
  if (model === 'ycbcr' && compression !== 'jpeg') throw unreadTiff('YCbCr colours without JPEG');
  if (model === 'cmyk' && (page.number('inkSet') ?? 1) !== 1) throw unreadTiff('inks other than CMYK');
  return { compression, model, colors };
}

function readBits(page: Directory, samples: number): number {
  const formats = page.numbers('sampleFormat');
  if (formats.includes(3)) throw unreadTiff('floating-point samples');
  if (formats.some((format) => format !== 1 && format !== 4)) throw unreadTiff('signed samples');
  const [bits = 1, ...others] = page.numbers('bits').slice(0, samples);
  if (others.some((other) => other !== bits)) throw unreadTiff('channels of different depths');
  if (bits > MOST_BITS) throw unreadTiff(`${bits}-bit samples`);
  return bits;
}

function readAlpha(page: Directory, samples: number, colors: number): Layout['alpha'] {
  // Some writers leave the tag out of an RGBA picture.
  const kinds = page.has('extraSamples') ? page.numbers('extraSamples') : samples === colors + 1 ? [2] : [];
  const index = kinds.findIndex((kind) => kind === 1 || kind === 2);
  return index < 0 || colors + index >= samples
    ? undefined
    : { sample: colors + index, isPremultiplied: kinds[index] === 1 };
}

/** Refuses by name whatever would not be drawn rightly. */
export function readLayout(page: Directory): Layout {
  const { compression, model, colors } = readKind(page);
  const [width = 0, height = 0] = [page.number('width'), page.number('height')];
  const samples = page.number('samples') ?? 1;
  const bits = readBits(page, samples);
  const isTiled = page.has('tileWidth');
  const block = isTiled
    ? { width: page.number('tileWidth') ?? 0, height: page.number('tileHeight') ?? 0 }
    : { width, height: Math.min(height, page.number('rowsPerStrip') || height) };

  const counts = [width, height, samples, bits, block.width, block.height];
  if (!counts.every((count) => Number.isInteger(count) && count > 0) || samples < colors) throw damagedTiff();
  if (isFax(compression) && bits * samples !== 1) throw damagedTiff();
  checkPixels({ width, height });
  if (samples > MOST_SAMPLES) throw unreadTiff(`${samples} channels`);
  if ((block.width * block.height * samples * bits) / 8 > MOST_BLOCK_BYTES) throw unreadTiff('a block of over 1 GB');

  const isPlanar = samples > 1 && page.number('planar') === 2;
  if (compression === 'jpeg') {
    if (bits !== 8) throw unreadTiff(`${bits}-bit JPEG compression`);
    if (isPlanar && model === 'ycbcr') throw unreadTiff('JPEG compression of YCbCr planes');
    if (!isPlanar && samples !== 1 && samples !== 3) throw unreadTiff('JPEG compression of CMYK or transparency');
  }

  const predictor = compression === 'lzw' || compression === 'deflate' ? (page.number('predictor') ?? 1) : 1;
  const hasPredictor = predictor === 2 && bits % 8 === 0;
  if (predictor !== 1 && !hasPredictor) throw unreadTiff(`predictor ${predictor} on ${bits}-bit samples`);

  const alpha = readAlpha(page, samples, colors);
  return { width, height, compression, model, bits, samples, colors, alpha, isPlanar, isTiled, hasPredictor, block };
}
