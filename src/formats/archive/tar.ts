import { type Bytes, type ByteStream, decodeUtf8 } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import type { ByteReader } from '~/formats/compression/byte-reader';
import { type Entry, isoSeconds } from './entry';
import { type NameReader, strictUtf8 } from './entry-names';
import { BLOCK_BYTES, damagedTar, isTarHeader, numberAt, parseHeader, parseRecords, untilZero } from './tar-header';
import { checkMap, fillHoles, readOldMap, readPaxMap } from './tar-sparse';

// modern-tar cannot seek past content, and knows neither sparse files nor names in other charsets.

export interface TarMember extends Entry {
  /** Of its content, in the plain tar. */
  offset: number;
  storedSize: number;
  sparseMap?: number[];
}

const LONGEST_EXTENSION = 16_000_000;
/** The key under which a GNU long name or long link stands in for a PAX record. */
const GNU_KEYS: Record<string, string> = { L: 'path', K: 'linkpath' };
const TYPES: Record<string, Entry['type']> = {
  1: 'hardlink',
  2: 'symlink',
  3: 'special',
  4: 'special',
  5: 'folder',
  6: 'special',
  D: 'folder',
  V: 'special',
};

type Records = [key: string, value: Bytes][];

export const cutTar = () => new OperationError('The tar archive is cut short. Check that all of it was copied.');
const paddingAfter = (size: number) => (BLOCK_BYTES - (size % BLOCK_BYTES)) % BLOCK_BYTES;

function sizeOf(value: number): number {
  if (!Number.isSafeInteger(value) || value < 0) throw damagedTar('the size of an entry cannot be read');
  return value;
}

async function toMember(block: Bytes, records: Records, reader: ByteReader, names: NameReader): Promise<TarMember> {
  const header = parseHeader(block);
  if (header.flag === 'M') throw new OperationError('This is a later volume of a tar archive in several parts.');
  // An empty value takes a record back.
  const values = new Map([...new Map(records)].filter(([, value]) => value.length > 0));
  function number(key: string): number | undefined {
    const digits = values.get(key);
    return digits && Number(decodeUtf8(digits));
  }
  const text = (long: Bytes | undefined, short: Bytes) => (long && strictUtf8(long)) ?? names.read(long ?? short);

  const name = text(values.get('GNU.sparse.name') ?? values.get('path'), header.name);
  const stated = sizeOf(number('size') ?? header.size);
  const type = TYPES[header.flag] ?? (name.endsWith('/') && stated === 0 ? 'folder' : 'file');
  // POSIX stores nothing after these, whatever size they state.
  let storedSize = /[1-6]/.test(header.flag) ? 0 : stated;

  const fullSize =
    header.flag === 'S' ? numberAt(block, 483, 12) : (number('GNU.sparse.realsize') ?? number('GNU.sparse.size'));
  let sparseMap: number[] | undefined;
  if (fullSize !== undefined) {
    const start = reader.position;
    sparseMap = header.flag === 'S' ? await readOldMap(block, reader) : await readPaxMap(records, reader);
    if (header.flag !== 'S') storedSize -= reader.position - start;
    checkMap(sparseMap, storedSize, sizeOf(fullSize));
  }
  return {
    path: type === 'folder' && !name.endsWith('/') ? `${name}/` : name,
    size: type === 'file' ? (fullSize ?? storedSize) : 0,
    type,
    modified: isoSeconds(number('mtime') ?? header.seconds),
    mode: header.mode,
    target: type.endsWith('link') ? text(values.get('linkpath'), header.target) : undefined,
    offset: reader.position,
    storedSize,
    sparseMap,
  };
}

/**
 * Gives each entry with the reader at its content, which the caller may read or leave. It stops at the end marker, which
 * is left unread, or where the data ends after an entry.
 */
export async function* walkTar(reader: ByteReader, names: NameReader): AsyncGenerator<TarMember> {
  let shared: Records = [];
  let own: Records | undefined;
  for (;;) {
    const next = (await reader.look(BLOCK_BYTES)).subarray(0, BLOCK_BYTES);
    if (next.every((byte) => byte === 0)) {
      if (own) throw next.length < BLOCK_BYTES ? cutTar() : damagedTar('an extended header has no entry');
      return;
    }
    const block = reader.advance(BLOCK_BYTES);
    if (!isTarHeader(block)) throw damagedTar('a header does not match its checksum');

    const flag = String.fromCharCode(block[156] ?? 0);
    if (!'xXgLK'.includes(flag)) {
      const member = await toMember(block, [...shared, ...(own ?? [])], reader, names);
      own = undefined;
      yield member;
      await reader.skip(member.offset + member.storedSize + paddingAfter(member.storedSize) - reader.position);
      continue;
    }

    const size = sizeOf(numberAt(block, 124, 12));
    if (size > LONGEST_EXTENSION) throw damagedTar('an extended header is too long');
    const body = (await reader.take(size + paddingAfter(size))).slice(0, size);
    const key = GNU_KEYS[flag];
    if (flag === 'g') shared = [...new Map([...shared, ...parseRecords(body)])];
    else own = key ? [[key, untilZero(body)], ...(own ?? [])] : [...(own ?? []), ...parseRecords(body)];
  }
}

/** The reader must stand at the entry's content. */
export function tarContent(reader: ByteReader, { sparseMap, size }: TarMember): ByteStream {
  return sparseMap ? fillHoles(reader, sparseMap, size) : reader.stream(size);
}
