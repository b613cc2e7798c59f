// client-zip cannot compress, and a sheet packs to a tenth. Sections are those of PKWARE's APPNOTE 6.3.
import { Deflate } from 'pako';
import { asBytes, type Bytes, type ByteStream, concatBytes, encodeUtf8 } from '~/engine/bytes';
import { checkSize } from '~/engine/limits';
import { crc32 } from '../compression/crc32';

export interface Part {
  name: string;
  texts: Iterable<string> | AsyncIterable<string>;
}

/** Beyond it a ZIP needs ZIP64, which Excel reads in only some of its forms. */
const MOST_BYTES = 4_000_000_000;
const VERSION = 20;
const SIZES_FOLLOW = 8;
const DEFLATED = 8;
/** 1 January 1980, so that the same data gives the same file. */
const DOS_DATE = 0x21;
/** Higher levels take twice the time to save a tenth. */
const LEVEL = 3;

const short = (...values: number[]) => Uint8Array.from(values.flatMap((value) => [value, value >>> 8]));
const long = (...values: number[]) => short(...values.flatMap((value) => [value & 0xffff, value >>> 16]));

const FIELDS = short(VERSION, SIZES_FOLLOW, DEFLATED, 0, DOS_DATE);

async function* deflated({ texts }: Part, sums: { crc: number; packed: number; size: number }): ByteStream {
  const ready: Bytes[] = [];
  const deflate = new Deflate({ raw: true, level: LEVEL });
  deflate.onData = (chunk) => {
    sums.packed += chunk.length;
    ready.push(asBytes(chunk));
  };
  for await (const text of texts) {
    const bytes = encodeUtf8(text);
    checkSize((sums.size += bytes.length), MOST_BYTES, 'The sheet');
    sums.crc = crc32(bytes, sums.crc);
    deflate.push(bytes, false);
    yield* ready.splice(0);
  }
  deflate.push(new Uint8Array(), true);
  yield* ready;
}

export async function* writePackage(parts: readonly Part[]): ByteStream {
  const directory: Bytes[] = [];
  let offset = 0;
  for (const part of parts) {
    const name = encodeUtf8(part.name);
    const sums = { crc: 0, packed: 0, size: 0 };
    // 4.3.7, 4.3.9 and 4.3.12.
    const header = concatBytes([long(0x04034b50), FIELDS, long(0, 0, 0), short(name.length, 0), name]);
    yield header;
    yield* deflated(part, sums);
    const sizes = long(sums.crc, sums.packed, sums.size);
    const descriptor = concatBytes([long(0x08074b50), sizes]);
    yield descriptor;
    directory.push(
      long(0x02014b50),
      short(VERSION),
      FIELDS,
      sizes,
      short(name.length, 0, 0, 0, 0),
      long(0, offset),
      name,
    );
    offset += header.length + sums.packed + descriptor.length;
  }
  const listed = concatBytes(directory);
  const end = [long(0x06054b50), short(0, 0, parts.length, parts.length), long(listed.length, offset), short(0)];
  yield concatBytes([listed, ...end]);
}
