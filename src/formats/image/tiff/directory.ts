import type { Bytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { readNumber } from '../container';

/** TIFF 6.0, appendix A, and the tags that later notes added. */
const TAGS = {
  subfileType: 254,
  width: 256,
  height: 257,
  bits: 258,
  compression: 259,
  photometric: 262,
  fillOrder: 266,
  stripOffsets: 273,
  orientation: 274,
  samples: 277,
  rowsPerStrip: 278,
  stripBytes: 279,
  xResolution: 282,
  yResolution: 283,
  planar: 284,
  t4Options: 292,
  resolutionUnit: 296,
  predictor: 317,
  colorMap: 320,
  tileWidth: 322,
  tileHeight: 323,
  tileOffsets: 324,
  tileBytes: 325,
  subDirectories: 330,
  inkSet: 332,
  extraSamples: 338,
  sampleFormat: 339,
  jpegTables: 347,
  profile: 34_675,
  dngVersion: 50_706,
};

type Tag = keyof typeof TAGS;

export interface Directory {
  order: 'big' | 'little';
  has: (tag: Tag) => boolean;
  numbers: (tag: Tag) => number[];
  number: (tag: Tag) => number | undefined;
  bytes: (tag: Tag) => Bytes | undefined;
}

/** The bytes in one value, by field type. */
const VALUE_BYTES = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8];
const RATIONAL = 5;
const BIG_TIFF = 43;

export const damagedTiff = () => new OperationError('This TIFF file is damaged or cut short.');
export const unreadTiff = (what: string) =>
  new OperationError(`This TIFF file has ${what}, which cannot be read here. Save it as PNG or as an RGB TIFF first.`);

/** The chain of directories. `isBroken` says that it leads out of the file. */
export function readDirectories(file: Bytes): { directories: Directory[]; isBroken: boolean } {
  const order = file[0] === 0x49 ? 'little' : 'big';
  const read = (start: number, length: number) => readNumber(file, start, length, order);
  const [wordBytes, countBytes] = read(2, 2) === BIG_TIFF ? [8, 8] : [4, 2];
  const entryBytes = 4 + 2 * wordBytes;

  function directoryAt(first: number, end: number): Directory {
    function find(tag: Tag) {
      let entry = first;
      while (entry < end && read(entry, 2) !== TAGS[tag]) entry += entryBytes;
      return entry < end ? entry : undefined;
    }
    function field(tag: Tag) {
      const entry = find(tag);
      if (entry === undefined) return undefined;
      const [type, count] = [read(entry + 2, 2), read(entry + 4, wordBytes)];
      const size = VALUE_BYTES[type];
      if (!size) throw damagedTiff();
      const place = entry + 4 + wordBytes;
      const start = size * count > wordBytes ? read(place, wordBytes) : place;
      if (start + size * count > file.length) throw damagedTiff();
      return { type, count, size, start };
    }
    function numbers(tag: Tag): number[] {
      const { type, count = 0, size = 0, start = 0 } = field(tag) ?? {};
      const valueAt = (at: number) => (type === RATIONAL ? read(at, 4) / read(at + 4, 4) : read(at, size));
      return Array.from({ length: count }, (_, index) => valueAt(start + index * size));
    }
    function bytes(tag: Tag) {
      const found = field(tag);
      return found && file.subarray(found.start, found.start + found.size * found.count);
    }
    return { order, numbers, bytes, has: (tag) => find(tag) !== undefined, number: (tag) => numbers(tag)[0] };
  }

  const directories = new Map<number, Directory>();
  // Sound directories do not overlap, so together they are no longer than the file.
  let room = file.length;
  for (let start = read(wordBytes, wordBytes); start !== 0 && !directories.has(start);) {
    const first = start + countBytes;
    const end = first + read(start, countBytes) * entryBytes;
    room -= end - start;
    if (end > file.length || room < 0) return { directories: [...directories.values()], isBroken: true };
    directories.set(start, directoryAt(first, end));
    start = read(end, wordBytes);
  }
  return { directories: [...directories.values()], isBroken: false };
}
