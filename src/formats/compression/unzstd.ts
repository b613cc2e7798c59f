import { createXXHash64, type IHasher } from 'hash-wasm';
import type { Bytes, ByteStream } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { type ByteReader, viewOf } from './byte-reader';
import { CHECKSUM_FAULT, damaged, type Hearer } from './faults';
import { BlockDecoder, LARGEST_BLOCK } from './zstd-block';
import { fault } from './zstd-entropy';

// Sections are those of RFC 8878.

const NAME = 'Zstandard';
const MAGIC = 0xfd2fb528;
const SKIPPABLE = 0x184d2a5;
const BLOCK = { raw: 0, run: 1, compressed: 2 };

const littleEndian = (bytes: Bytes) => bytes.reduceRight((value, byte) => value * 256 + byte, 0);

/** Section 3.1.1.1. */
async function readHeader(reader: ByteReader) {
  const flags = await reader.byte();
  if (flags & 8) throw damaged(NAME, 'the header of a frame is not sound');
  const isSingleSegment = (flags >> 5) & 1;
  const window = isSingleSegment ? undefined : await reader.byte();
  if (littleEndian(await reader.take((1 << (flags & 3)) >> 1)) !== 0) {
    throw new OperationError('This Zstandard data cannot be read without the dictionary that it was made with.');
  }
  const field = await reader.take(flags >> 6 ? 1 << (flags >> 6) : isSingleSegment);
  const size = field.length > 0 ? littleEndian(field) + (field.length === 2 ? 256 : 0) : undefined;
  const windowSize = window === undefined ? Infinity : 2 ** (7 + (window >> 3)) * (8 + (window & 7));
  return { size, windowSize: Math.min(windowSize, size ?? Infinity), hasChecksum: (flags & 4) !== 0 };
}

async function* readFrame(reader: ByteReader, decoder: BlockDecoder, hasher: IHasher, hearer: Hearer): ByteStream {
  const header = await readHeader(reader);
  hearer.onSize?.(header.size ?? 0);
  if (!header.hasChecksum) hearer.onUnchecked?.();
  decoder.startFrame(header.windowSize);
  hasher.init();

  let size = 0;
  for (let isLast = 0; !isLast;) {
    const field = littleEndian(await reader.take(3));
    const [type, length] = [(field >> 1) & 3, field >> 3];
    isLast = field & 1;
    if (length > LARGEST_BLOCK || type > BLOCK.compressed) throw fault();
    const block = type === BLOCK.run ? new Uint8Array(length).fill(await reader.byte()) : await reader.take(length);
    const content = type === BLOCK.compressed ? decoder.decode(block) : decoder.store(block);
    if (header.hasChecksum) hasher.update(content);
    size += content.length;
    yield content;
  }
  const checksum = viewOf(hasher.digest('binary')).getUint32(4);
  const matches = !header.hasChecksum || littleEndian(await reader.take(4)) === checksum;
  if (!matches || size !== (header.size ?? size)) throw damaged(NAME, CHECKSUM_FAULT);
}

export async function* unzstd(reader: ByteReader, hearer: Hearer): ByteStream {
  const [decoder, hasher] = [new BlockDecoder(), await createXXHash64()];
  while ((await reader.look()).length > 0) {
    const magic = littleEndian(await reader.take(4));
    if (magic === MAGIC) yield* readFrame(reader, decoder, hasher, hearer);
    else if (magic >>> 4 === SKIPPABLE) await reader.skip(littleEndian(await reader.take(4)));
    else throw damaged(NAME, 'it holds something that is no frame');
  }
}
