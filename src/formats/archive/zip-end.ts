import type { Seekable } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { viewOf } from '~/formats/compression/byte-reader';

// Section numbers are those of PKWARE's APPNOTE 6.3.

export const END = { signature: 0x06054b50, bytes: 22 };
export const LOCATOR = { signature: 0x07064b50, bytes: 20 };
export const END_64 = { signature: 0x06064b50, bytes: 56 };
export const LOCAL = { signature: 0x04034b50, bytes: 30 };
export const DIRECTORY_SIGNATURE = 0x02014b50;
const LONGEST_COMMENT = 0xffff;

export interface DirectoryPlace {
  start: number;
  size: number;
  count: number;
  /** To add to each stated offset: the size of a program that was put before the archive. */
  shift: number;
  /** How many bytes follow the archive. */
  tail: number;
}

export const uint64 = (view: DataView, at: number) => Number(view.getBigUint64(at, true));

export function damagedZip(fault: string): OperationError {
  return new OperationError(`The ZIP archive is damaged: ${fault}.`);
}

async function recordAt(file: Seekable, start: number, { signature, bytes }: typeof END) {
  if (start < 0 || start + bytes > file.size) return undefined;
  const view = viewOf(await file.read(start, start + bytes));
  return view.getUint32(0, true) === signature ? view : undefined;
}

/** 4.3.14 to 4.3.16. `end` is where the directory ends. */
async function readEnd(file: Seekable, at: number, record: DataView) {
  const locator = await recordAt(file, at - LOCATOR.bytes, LOCATOR);
  for (const end of locator ? [at - LOCATOR.bytes - END_64.bytes, uint64(locator, 8)] : []) {
    const wide = await recordAt(file, end, END_64);
    if (!wide) continue;
    const [count, size, offset] = [uint64(wide, 32), uint64(wide, 40), uint64(wide, 48)];
    return { end, disk: wide.getUint32(16, true), count, size, offset };
  }
  const [count, size, offset] = [record.getUint16(10, true), record.getUint32(12, true), record.getUint32(16, true)];
  return { end: at, disk: record.getUint16(4, true), count, size, offset };
}

/** Finds the directory from the end of the file. Nothing, if the file does not end as a ZIP does. */
export async function findDirectory(file: Seekable): Promise<DirectoryPlace | undefined> {
  const tailStart = Math.max(0, file.size - END.bytes - LONGEST_COMMENT);
  const tail = await file.read(tailStart, file.size);
  const view = viewOf(tail);
  for (let at = tail.length - END.bytes; at >= 0; at--) {
    if (view.getUint32(at, true) !== END.signature) continue;
    const { end, disk, count, size, offset } = await readEnd(file, tailStart + at, viewOf(tail.subarray(at)));
    const after = tail.length - at - END.bytes - view.getUint16(at + 20, true);
    if (disk > 0 && after === 0) {
      throw new OperationError('This is one part of a split ZIP archive. Join the parts first, with `zip -s 0`.');
    }
    if (size === 0 && count === 0 && end === offset) return { start: end, size, count, shift: 0, tail: after };
    for (const start of size > 0 && offset + size <= end ? [end - size, offset] : []) {
      const first = await recordAt(file, start, { signature: DIRECTORY_SIGNATURE, bytes: 4 });
      // A file that starts as a ZIP has no prefix. This is then the end of another that it stores, and its own is cut off.
      const isInner = (start - offset) % 2 ** 32 !== 0 && (await recordAt(file, 0, LOCAL));
      if (first && !isInner) return { start, size, count, shift: start - offset, tail: after };
    }
  }
  return undefined;
}
