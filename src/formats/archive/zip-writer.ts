import { host } from '#host';
import { type Bytes, type ByteStream, collectBytes, concatBytes, encodeUtf8, peek, toSource } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { crc32 } from '~/formats/compression/crc32';
import { DIRECTORY_SIGNATURE, END, END_64, LOCAL, LOCATOR } from './zip-end';

// Sections are those of PKWARE's APPNOTE 6.3.

export interface ZipSource {
  name: string;
  content: ByteStream;
  /** Where it is known, or the most that it can be. */
  size?: number;
  modified: Date;
  /** Unix permissions. */
  mode?: number;
  /** Spares the time that deflate takes. */
  isStored?: boolean;
}

/** ZIP's earliest, for content that has no time of its own, so that the same content gives the same archive. */
export const NO_TIME = new Date(1980, 0, 1);

interface Written {
  name: Bytes;
  modified: Date;
  mode: number;
  method: number;
  /** Its checksum and sizes follow its content. */
  hasDescriptor: boolean;
  isWide: boolean;
  crc: number;
  size: number;
  packedSize: number;
}

/** Content up to this size is held, so that it can be stored where deflate gains nothing. */
const HELD_BYTES = 1 << 23;
const FULL = 0xffffffff;
/** Deflate may add a little. */
const NARROW_BYTES = 4_200_000_000;
const DESCRIPTOR_SIGNATURE = 0x08074b50;
const [STORED, DEFLATE] = [0, 8];
const MADE_ON_UNIX = (3 << 8) | 45;
const REGULAR_FILE = 0o100000;

type Field = [bytes: 2 | 4 | 8, value: number];

function pack(...fields: Field[]): Bytes {
  const digits = ([bytes, value]: Field) =>
    Array.from({ length: bytes }, (_, at) => Math.floor(value / 256 ** at) % 256);
  return Uint8Array.from(fields.flatMap(digits));
}

function zip64Extra(values: number[]): Bytes {
  return values.length === 0
    ? pack()
    : pack([2, 1], [2, values.length * 8], ...values.map((value): Field => [8, value]));
}

/** What the local header (4.3.7) and the directory's (4.3.12) share. */
function commonFields(entry: Written, extra: Bytes): Field[] {
  const { modified: time, isWide } = entry;
  const year = Math.min(127, Math.max(0, time.getFullYear() - 1980));
  return [
    [2, extra.length > 0 ? 45 : 20],
    [2, 0x800 | (entry.hasDescriptor ? 8 : 0)],
    [2, entry.method],
    [2, (time.getHours() << 11) | (time.getMinutes() << 5) | (time.getSeconds() >> 1)],
    [2, (year << 9) | ((time.getMonth() + 1) << 5) | time.getDate()],
    [4, entry.crc],
    [4, isWide ? FULL : entry.packedSize],
    [4, isWide ? FULL : entry.size],
    [2, entry.name.length],
    [2, extra.length],
  ];
}

function localHeader(entry: Written): Bytes {
  const extra = zip64Extra(entry.isWide ? [0, 0] : []);
  return concatBytes([pack([4, LOCAL.signature], ...commonFields(entry, extra)), entry.name, extra]);
}

function directoryHeader(entry: Written, offset: number): Bytes {
  const extra = zip64Extra([
    ...(entry.isWide ? [entry.size, entry.packedSize] : []),
    ...(offset >= FULL ? [offset] : []),
  ]);
  const start = pack([4, DIRECTORY_SIGNATURE], [2, MADE_ON_UNIX], ...commonFields(entry, extra));
  const end = pack([2, 0], [2, 0], [2, 0], [2, 0], [2, REGULAR_FILE | entry.mode], [4, Math.min(offset, FULL)]);
  return concatBytes([start, end, entry.name, extra]);
}

/** 4.3.14 to 4.3.16. */
function endRecords(count: number, start: number, size: number): Bytes {
  const few = Math.min(count, 0xffff);
  const end = pack([4, END.signature], [4, 0], [2, few], [2, few], [4, size], [4, Math.min(start, FULL)], [2, 0]);
  if (count < 0xffff && start < FULL) return end;
  return concatBytes([
    pack([4, END_64.signature], [8, END_64.bytes - 12], [2, MADE_ON_UNIX], [2, 45], [8, 0]),
    pack([8, count], [8, count], [8, size], [8, start]),
    pack([4, LOCATOR.signature], [4, 0], [8, start + size], [4, 1]),
    end,
  ]);
}

async function* writeEntry(source: ZipSource): AsyncGenerator<Bytes, Written> {
  const name = encodeUtf8(source.name);
  if (name.length > 0xffff) throw new OperationError(`The name ${quote(source.name)} is too long for a ZIP.`);
  const [head, content] = await peek(source.content, HELD_BYTES);
  const compress = (stream: ByteStream) => (source.isStored ? stream : host.compress(stream, 'deflate-raw'));
  const blank = {
    name,
    modified: source.modified,
    mode: source.mode ?? 0o644,
    crc: 0,
    size: 0,
    packedSize: 0,
    hasDescriptor: false,
    isWide: false,
  };

  if (head.length < HELD_BYTES) {
    const deflated = await collectBytes(compress(toSource(head)));
    const [method, packed] = deflated.length < head.length ? [DEFLATE, deflated] : [STORED, head];
    const entry = { ...blank, method, crc: crc32(head), size: head.length, packedSize: packed.length };
    yield concatBytes([localHeader(entry), packed]);
    return entry;
  }

  const method = source.isStored ? STORED : DEFLATE;
  const entry = { ...blank, method, hasDescriptor: true, isWide: (source.size ?? FULL) > NARROW_BYTES };
  yield localHeader(entry);
  async function* measured(): ByteStream {
    for await (const chunk of content) {
      entry.crc = crc32(chunk, entry.crc);
      entry.size += chunk.length;
      yield chunk;
    }
  }
  for await (const chunk of compress(measured())) {
    entry.packedSize += chunk.length;
    yield chunk;
  }
  const width = entry.isWide ? 8 : 4;
  yield pack([4, DESCRIPTOR_SIGNATURE], [4, entry.crc], [width, entry.packedSize], [width, entry.size]);
  return entry;
}

/** Writes a ZIP as a stream, with ZIP64 where it is needed. Names are written as they are given. */
export async function* writeZip(sources: Iterable<ZipSource>): ByteStream {
  const headers: Bytes[] = [];
  let position = 0;
  for (const source of sources) {
    const entry = yield* writeEntry(source);
    headers.push(directoryHeader(entry, position));
    position += localHeader(entry).length + entry.packedSize + (entry.hasDescriptor ? (entry.isWide ? 24 : 16) : 0);
  }
  const directory = concatBytes(headers);
  yield concatBytes([directory, endRecords(headers.length, position, directory.length)]);
}
