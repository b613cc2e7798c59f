import type { Bytes, ByteStream } from '~/engine/bytes';
import type { ByteReader } from './byte-reader';
import { Bits, readBlock } from './bzip2-block';
import { CHECKSUM_FAULT, damaged, ignoredTail } from './faults';

const BLOCK_MARK = 0x314159265359;
const END_MARK = 0x177245385090;
/** A block does not state its length. This holds 900,000 of the longest codes, and their tables. */
const LONGEST_BLOCK = 2_400_000;
const CHUNK_BYTES = 1 << 20;

/** Unlike gzip's CRC-32, this one takes the highest bit first. */
const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let value = byte << 24;
  for (let bit = 0; bit < 8; bit++) value = (value << 1) ^ (value < 0 ? 0x04c11db7 : 0);
  return value;
});

function updateCrc(register: number, bytes: Uint8Array): number {
  let crc = register | 0;
  for (let at = 0; at < bytes.length; at++) crc = (crc << 8) ^ (CRC_TABLE[(crc >>> 24) ^ (bytes[at] ?? 0)] ?? 0);
  return crc;
}

/** After four equal bytes comes the count of further ones. Expands from `start` until a chunk is full. */
function expandRuns(block: Uint8Array, start: number): [chunk: Bytes, next: number] {
  const chunk = new Uint8Array(Math.min(CHUNK_BYTES, (block.length - start) * 52) + 260);
  let size = 0;
  let at = start;
  while (at < block.length && size < CHUNK_BYTES) {
    const byte = block[at++] ?? 0;
    chunk[size++] = byte;
    if (block[at] !== byte || block[at + 1] !== byte || block[at + 2] !== byte) continue;
    for (let left = 3 + (block[at + 3] ?? 0); left > 0; left--) chunk[size++] = byte;
    at += 4;
  }
  return [chunk.subarray(0, size), at];
}

async function* readStream(reader: ByteReader): ByteStream {
  const level = /^BZh([1-9])$/.exec(String.fromCharCode(...(await reader.take(4))))?.[1];
  if (!level) throw damaged('bzip2', 'other bytes follow its end');
  const column = new Uint32Array(Number(level) * 100_000);

  for (let total = 0, bitsUsed = 0; ;) {
    const bits = new Bits(await reader.look(LONGEST_BLOCK), bitsUsed);
    const mark = bits.read(24) * 2 ** 24 + bits.read(24);
    const stated = (bits.read(16) << 16) | bits.read(16);
    if (mark === END_MARK) {
      if (stated !== total) throw damaged('bzip2', CHECKSUM_FAULT);
      reader.advance(Math.ceil(bits.at / 8));
      return;
    }
    if (mark !== BLOCK_MARK) throw damaged('bzip2', 'a block does not start where it should');

    const block = readBlock(bits, column);
    reader.advance(bits.at >> 3);
    bitsUsed = bits.at & 7;
    let crc = -1;
    for (let at = 0; at < block.length;) {
      const [chunk, next] = expandRuns(block, at);
      crc = updateCrc(crc, chunk);
      at = next;
      yield chunk;
    }
    if (~crc !== stated) throw damaged('bzip2', CHECKSUM_FAULT);
    total = ((total << 1) | (total >>> 31)) ^ stated;
  }
}

export async function* bunzip2(reader: ByteReader, warn: (message: string) => void): ByteStream {
  while ((await reader.look())[0]) yield* readStream(reader);
  const { size, isPadding } = await reader.drain();
  if (!isPadding) throw damaged('bzip2', 'other bytes follow its end');
  if (size > 0) warn(ignoredTail('bzip2', size));
}
