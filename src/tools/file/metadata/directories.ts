// EXIF's directories (TIFF 6.0, section 2), as raw entries. ExifReader names their tags, but writes none and reports no damage.
import { type Bytes, concatBytes } from '~/engine/bytes';
import { latin1, readNumber, writeNumber } from '~/formats/image/container';

type Order = 'big' | 'little';

export interface Entry {
  tag: number;
  type: number;
  count: number;
  value: Bytes;
}

export interface Directories {
  order: Order;
  main: Entry[];
  exif: Entry[];
  interop: Entry[];
  gps: Entry[];
  /** Something points outside the block, and was left out. */
  isDamaged: boolean;
}

const POINTERS = { exif: 0x8769, gps: 0x8825, interop: 0xa005 };
const LONG = 4;
const TYPE_BYTES = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4];

export function readDirectories(block: Bytes): Directories {
  const order = block[0] === 0x49 ? 'little' : 'big';
  const number = (at: number, length: number) => readNumber(block, at, length, order);
  let isDamaged = !/^(II|MM)/.test(latin1(block, 0, 2));

  function read(start: number): Entry[] {
    const entries: Entry[] = [];
    const end = start + 2 + number(start, 2) * 12;
    isDamaged ||= end > block.length;
    for (let at = start + 2; at + 12 <= Math.min(end, block.length); at += 12) {
      const [tag, type, count] = [number(at, 2), number(at + 2, 2), number(at + 4, 4)];
      const size = count * (TYPE_BYTES[type] ?? 1);
      const place = size > 4 ? number(at + 8, 4) : at + 8;
      if (place + size > block.length) isDamaged = true;
      else entries.push({ tag, type, count, value: block.subarray(place, place + size) });
    }
    return entries;
  }
  function follow(entries: Entry[], pointer: number): Entry[] {
    const value = entries.find(({ tag }) => tag === pointer)?.value;
    const start = value ? readNumber(value, 0, 4, order) : 0;
    return start === 0 ? [] : read(start);
  }

  const main = isDamaged ? [] : read(number(4, 4));
  const exif = follow(main, POINTERS.exif);
  const [interop, gps] = [follow(exif, POINTERS.interop), follow(main, POINTERS.gps)];
  return { order, main, exif, interop, gps, isDamaged };
}

/** A block of the main, EXIF and interoperability directories, or nothing if they are all empty. */
export function writeDirectories({
  order,
  main,
  exif,
  interop,
}: Omit<Directories, 'gps' | 'isDamaged'>): Bytes | undefined {
  const number = (value: number, length: number) => writeNumber(value, length, order);
  const levels = [main, exif, interop];
  const depth = levels.findLastIndex((entries) => entries.length > 0);
  if (depth < 0) return undefined;
  const parts = [Uint8Array.from(order === 'little' ? [0x49, 0x49] : [0x4d, 0x4d]), number(42, 2), number(8, 4)];
  let end = 8;

  for (const [level, own] of levels.slice(0, depth + 1).entries()) {
    const pointer = level < depth ? [POINTERS.exif, POINTERS.interop][level] : undefined;
    const count = own.length + (pointer ? 1 : 0);
    const values: Bytes[] = [];
    const rows = new Map<number, Bytes[]>();
    end += 2 + count * 12 + 4;
    for (const { tag, type, count: length, value } of own) {
      const isInline = value.length <= 4;
      const field = isInline ? concatBytes([value, new Uint8Array(4 - value.length)]) : number(end, 4);
      rows.set(tag, [number(tag, 2), number(type, 2), number(length, 4), field]);
      if (isInline) continue;
      values.push(value, new Uint8Array(value.length % 2));
      end += value.length + (value.length % 2);
    }
    if (pointer) rows.set(pointer, [number(pointer, 2), number(LONG, 2), number(1, 4), number(end, 4)]);
    const sorted = [...rows].sort(([a], [b]) => a - b).flatMap(([, row]) => row);
    parts.push(number(count, 2), ...sorted, number(0, 4), ...values);
  }
  return concatBytes(parts);
}
