import { type Bytes, decodeUtf8, type Seekable } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { viewOf } from '~/formats/compression/byte-reader';
import { crc32 } from '~/formats/compression/crc32';
import { ignoredTail } from '~/formats/compression/faults';
import { type Entry, isoSeconds } from './entry';
import { createNameReader, type NameReader, strictUtf8 } from './entry-names';
import { damagedZip, DIRECTORY_SIGNATURE, type DirectoryPlace, findDirectory, uint64 } from './zip-end';

// zip.js is slow to list many entries, and lacks bzip2, xz and Zstandard. Sections are those of PKWARE's APPNOTE 6.3.

export interface ZipMember extends Omit<Entry, 'compression' | 'encryption'> {
  packedSize: number;
  method: number;
  crc: number;
  /** Of its local header, in the file. */
  offset: number;
  /** A digest of the name's bytes, which the local header must repeat. */
  nameCrc: number;
  encryption?:
    { kind: 'ZipCrypto'; checkByte: number } | { kind: 'AES'; keyBytes: number; hasCrc: boolean } | { kind: 'PKWARE' };
}

const HEADER_BYTES = 46;
const LARGEST_DIRECTORY = 300_000_000;
const WRAP = 2 ** 32;
const IN_ZIP64 = 0xffffffff;
const FLAG = { encrypted: 1, descriptor: 8, strong: 0x40, utf8: 0x800 };
const EXTRA = { zip64: 1, ntfs: 0xa, unixTime: 0x5455, unicodePath: 0x7075, aes: 0x9901 };
const AES_METHOD = 99;
const UNIX_HOSTS = [3, 19];
const SECONDS_FROM_1601 = 11_644_473_600;

/** 4.5.1. Android pads these with zeros, so a field that does not fit ends the list. */
function extraField(extra: Bytes, id: number, leastBytes: number): Bytes | undefined {
  for (let at = 0; at + 4 <= extra.length;) {
    const view = viewOf(extra);
    const data = extra.subarray(at + 4, at + 4 + view.getUint16(at + 2, true));
    if (view.getUint16(at, true) === id && data.length >= leastBytes) return data;
    at += 4 + data.length;
  }
  return undefined;
}

function modifiedOf(header: DataView, extra: Bytes): string | undefined {
  const unix = extraField(extra, EXTRA.unixTime, 5);
  if (unix && (unix[0] ?? 0) & 1) return isoSeconds(viewOf(unix).getUint32(1, true));
  const ntfs = extraField(extra, EXTRA.ntfs, 32);
  if (ntfs) return isoSeconds(Number(viewOf(ntfs).getBigUint64(8, true) / 10_000_000n) - SECONDS_FROM_1601);

  const [time, date] = [header.getUint16(12, true), header.getUint16(14, true)];
  const [month, day] = [(date >> 5) & 15, date & 31];
  if (month === 0 || month > 12 || day === 0) return undefined;
  const two = (part: number) => String(part).padStart(2, '0');
  const clock = `${two(time >> 11)}:${two((time >> 5) & 63)}:${two((time & 31) * 2)}`;
  return `${1980 + (date >> 9)}-${two(month)}-${two(day)}T${clock}`;
}

function pathOf(name: Bytes, nameCrc: number, flags: number, extra: Bytes, names: NameReader): string {
  if (flags & FLAG.utf8) return strictUtf8(name) ?? names.read(name);
  // 4.6.9: the field is stale if the name was changed by a program that does not know it.
  const unicode = extraField(extra, EXTRA.unicodePath, 6);
  return unicode && viewOf(unicode).getUint32(1, true) === nameCrc ? decodeUtf8(unicode.subarray(5)) : names.read(name);
}

function methodOf(header: DataView, extra: Bytes): Pick<ZipMember, 'method' | 'encryption'> {
  const [flags, method] = [header.getUint16(8, true), header.getUint16(10, true)];
  if (!(flags & FLAG.encrypted)) return { method };
  if (flags & FLAG.strong) return { method, encryption: { kind: 'PKWARE' } };
  if (method !== AES_METHOD) {
    return { method, encryption: { kind: 'ZipCrypto', checkByte: header.getUint8(flags & FLAG.descriptor ? 13 : 19) } };
  }
  const field = extraField(extra, EXTRA.aes, 7);
  const keyBytes = [16, 24, 32][(field?.[4] ?? 0) - 1];
  if (!field || !keyBytes) throw damagedZip('an entry does not say how it is encrypted');
  return { method: viewOf(field).getUint16(5, true), encryption: { kind: 'AES', keyBytes, hasCrc: field[0] === 1 } };
}

/** 4.3.12. */
function toMember(header: DataView, name: Bytes, extra: Bytes, names: NameReader): ZipMember {
  let wideAt = 0;
  /** 4.5.3: the wide values stand in a fixed order, each only if its own field is full. */
  function wide(at: number): number {
    const value = header.getUint32(at, true);
    const field = value === IN_ZIP64 && extraField(extra, EXTRA.zip64, wideAt + 8);
    return field ? uint64(viewOf(field), (wideAt += 8) - 8) : value;
  }
  const [size, packedSize, offset] = [wide(24), wide(20), wide(42)];

  const nameCrc = crc32(name);
  const stored = pathOf(name, nameCrc, header.getUint16(8, true), extra, names);
  const isUnix = UNIX_HOSTS.includes(header.getUint8(5));
  // Older .NET and PowerShell write Windows' own separator.
  const path = isUnix || stored.includes('/') ? stored : stored.replaceAll('\\', '/');
  const mode = isUnix ? header.getUint16(40, true) : 0;
  return {
    path,
    size,
    type: path.endsWith('/') && size === 0 ? 'folder' : mode >> 12 === 0o12 ? 'symlink' : 'file',
    modified: modifiedOf(header, extra),
    mode: mode & 0o7777 || undefined,
    packedSize,
    crc: header.getUint32(16, true),
    offset,
    nameCrc,
    ...methodOf(header, extra),
  };
}

/** Older macOS writes no ZIP64, and lets offsets wrap at 4 GiB. That looks like a prefix of a multiple of that size. */
function placeMembers(members: ZipMember[], { shift, start }: DirectoryPlace): void {
  if (shift === 0 || shift % WRAP !== 0) {
    for (const member of members) member.offset += shift;
    return;
  }
  let end = 0;
  for (const member of members) {
    member.offset += Math.ceil((end - member.offset) / WRAP) * WRAP;
    end = member.offset + member.packedSize;
  }
  if (start - end >= WRAP)
    throw new OperationError('This ZIP archive has an entry of over 4 GiB, and no ZIP64 record of its size.');
}

/** Lists a ZIP from its directory alone. `names` reads those that do not state their charset. */
export async function listZip(
  file: Seekable,
  names = createNameReader(undefined, 'cp437'),
  warn?: (message: string) => void,
): Promise<ZipMember[]> {
  const place = await findDirectory(file);
  if (!place) {
    throw new OperationError('The ZIP archive is cut short or damaged: the directory at its end is missing.');
  }
  checkSize(place.size, LARGEST_DIRECTORY, 'The directory of the ZIP archive');
  const bytes = await file.read(place.start, place.start + place.size);

  const members: ZipMember[] = [];
  for (let at = 0; at < bytes.length;) {
    const header = viewOf(bytes.subarray(at, at + HEADER_BYTES));
    if (header.byteLength < HEADER_BYTES || header.getUint32(0, true) !== DIRECTORY_SIGNATURE) {
      throw damagedZip('its directory holds something that is no entry');
    }
    const nameEnd = at + HEADER_BYTES + header.getUint16(28, true);
    const extraEnd = nameEnd + header.getUint16(30, true);
    const [name, extra] = [bytes.subarray(at + HEADER_BYTES, nameEnd), bytes.subarray(nameEnd, extraEnd)];
    at = extraEnd + header.getUint16(32, true);
    if (at > bytes.length) throw damagedZip('an entry runs past the end of its directory');
    members.push(toMember(header, name, extra, names));
  }
  // Writers without ZIP64 let the count wrap, or stop it at its largest value.
  if (members.length % 0x10000 !== place.count % 0x10000 && !(place.count === 0xffff && members.length > 0xffff)) {
    throw damagedZip('its directory does not hold the number of entries that it states');
  }
  placeMembers(members, place);
  if (place.tail > 0) warn?.(ignoredTail('ZIP', place.tail));
  return members;
}
