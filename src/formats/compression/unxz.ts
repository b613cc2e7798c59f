import { createCRC32, createCRC64, createSHA256, type IHasher } from 'hash-wasm';
import type { Bytes, ByteStream } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { type ByteReader, viewOf } from './byte-reader';
import { crc32 } from './crc32';
import { CHECKSUM_FAULT, damaged, type Hearer } from './faults';
import { compressionOf } from './formats';
import { decodeLzma2 } from './lzma-streams';
import { FILTER_NAMES, undoFilter } from './xz-filters';

// Sections are those of "The .xz File Format", version 1.2.

const LZMA2 = 0x21;
const CHECKS = new Map<number, { create: () => Promise<IHasher>; isLittleEndian: boolean }>([
  [1, { create: createCRC32, isLittleEndian: true }],
  [4, { create: () => createCRC64(), isLittleEndian: true }],
  [10, { create: createSHA256, isLittleEndian: false }],
]);

interface Check {
  hasher: IHasher;
  isLittleEndian: boolean;
}

const isZero = (bytes: Uint8Array) => bytes.every((byte) => byte === 0);
const isSame = (a: Uint8Array, b: Uint8Array) => a.length === b.length && a.every((byte, index) => byte === b[index]);
const paddingAfter = (size: number) => (4 - (size % 4)) % 4;

function demand(holds: boolean, part: string): void {
  if (!holds) throw damaged('xz', `${part} is not sound`);
}

/** Section 1.2. */
function encodeNumber(value: number): number[] {
  return value < 0x80 ? [value] : [(value % 0x80) | 0x80, ...encodeNumber(Math.floor(value / 0x80))];
}

/** Section 3.1. */
function parseBlockHeader(header: Bytes) {
  const end = header.length - 4;
  demand(crc32(header.subarray(0, end)) === viewOf(header).getUint32(end, true), 'the header of a block');
  const flags = header[1] ?? 0;
  let at = 2;
  function number(): number {
    const byte = header[at++] ?? 0;
    return byte < 0x80 ? byte : (byte & 0x7f) + number() * 0x80;
  }

  const [packedSize, size] = [flags & 0x40 ? number() : undefined, flags & 0x80 ? number() : undefined];
  const filters = Array.from({ length: (flags & 3) + 1 }, () => {
    const [id, length] = [number(), number()];
    return { id, settings: header.subarray(at, (at += length)) };
  });
  const last = filters.pop();
  const bits = last?.settings[0] ?? 0;
  demand(last?.id === LZMA2 && bits <= 40 && at <= end && (flags & 0x3c) === 0, 'the header of a block');
  return { packedSize, size, filters, dictionarySize: (2 + (bits & 1)) * 2 ** ((bits >> 1) + 11) };
}

/** Section 3. Gives back the block's record in the index. */
async function* readBlock(reader: ByteReader, check: Check | undefined): AsyncGenerator<Bytes, number[]> {
  const start = reader.position;
  const header = parseBlockHeader(await reader.take((((await reader.look())[0] ?? 0) + 1) * 4));
  const dataStart = reader.position;
  const content = header.filters.reduceRight(
    (stream, { id, settings }) => {
      const undone = undoFilter(stream, id, settings);
      if (undone) return undone;
      throw new OperationError(`This xz data uses the filter ${FILTER_NAMES.get(id) ?? id}, which is not supported.`);
    },
    decodeLzma2(reader, header.dictionarySize),
  );

  let size = 0;
  check?.hasher.init();
  for await (const chunk of content) {
    size += chunk.length;
    check?.hasher.update(chunk);
    yield chunk;
  }

  const packedSize = reader.position - dataStart;
  const digest = check?.hasher.digest('binary') ?? new Uint8Array();
  const unpadded = reader.position - start + digest.length;
  demand(isZero(await reader.take(paddingAfter(packedSize))), 'the end of a block');
  const matches = isSame(await reader.take(digest.length), check?.isLittleEndian ? digest.reverse() : digest);
  if (!matches || size !== (header.size ?? size) || packedSize !== (header.packedSize ?? packedSize)) {
    throw damaged('xz', CHECKSUM_FAULT);
  }
  return [...encodeNumber(unpadded), ...encodeNumber(size)];
}

async function checkOf(id: number, hearer: Hearer): Promise<Check | undefined> {
  const kind = CHECKS.get(id);
  if (kind) return { ...kind, hasher: await kind.create() };
  if (id !== 0) throw new OperationError('This xz data has a kind of checksum that is not supported.');
  hearer.onUnchecked?.();
  return undefined;
}

/** Section 2.1. */
async function* readStream(reader: ByteReader, hearer: Hearer): ByteStream {
  const header = await reader.take(12);
  const flags = header.subarray(6, 8);
  demand(compressionOf(header) === 'xz' && crc32(flags) === viewOf(header).getUint32(8, true), 'a header');
  const check = await checkOf(viewOf(flags).getUint16(0), hearer);

  const records: number[] = [];
  let count = 0;
  for (; (await reader.look())[0] !== 0; count++) records.push(...(yield* readBlock(reader, check)));

  // Section 4: the index is fully settled by the blocks, so it is written again and compared.
  const fields = [0, ...encodeNumber(count), ...records];
  const index = new Uint8Array(fields.length + paddingAfter(fields.length));
  index.set(fields);
  demand(isSame(await reader.take(index.length), index), 'its index');
  demand(viewOf(await reader.take(4)).getUint32(0, true) === crc32(index), 'its index');

  const footer = await reader.take(12);
  const view = viewOf(footer);
  demand(view.getUint32(0, true) === crc32(footer.subarray(4, 10)), 'its end');
  demand(view.getUint32(4, true) * 4 === index.length, 'its end');
  demand(isSame(footer.subarray(8), Uint8Array.of(...flags, 0x59, 0x5a)), 'its end');
}

export async function* unxz(reader: ByteReader, hearer: Hearer): ByteStream {
  for (let next = await reader.look(); next.length > 0; next = await reader.look()) {
    // Section 2.2: zeros may stand between streams, four at a time.
    if (next[0] === 0) demand(isZero(await reader.take(4)), 'its padding');
    else yield* readStream(reader, hearer);
  }
}
