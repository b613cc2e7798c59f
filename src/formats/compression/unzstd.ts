import { asBytes, type Bytes, type ByteStream, concatBytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { type ByteReader, viewOf } from './byte-reader';
import { CHECKSUM_FAULT, damaged, type Hearer } from './faults';
import { createFrameDecoder, type FrameDecoder } from './zstd-library';

// The frames are walked here, by RFC 8878, since the library says neither where one ends nor how much is to come.

const NAME = 'Zstandard';
const MAGIC = 0xfd2fb528;
const SKIPPABLE = 0x184d2a5;
const LARGEST_BLOCK = 1 << 17;
const BLOCKS_AT_ONCE = 8;
const RUN_BLOCK = 1;

const littleEndian = (bytes: Bytes) => bytes.reduceRight((value, byte) => value * 256 + byte, 0);

function expand(decoder: FrameDecoder, input: Bytes, blocks: number): Bytes {
  const result = decoder.push(input, blocks * LARGEST_BLOCK + 1);
  if (typeof result !== 'string') return asBytes(result);
  if (/too much memory/.test(result)) {
    throw new OperationError('This Zstandard data needs a window of over 128 MiB. Expand it with `zstd -d --long=31`.');
  }
  throw damaged(NAME, /checksum/.test(result) ? CHECKSUM_FAULT : 'a block cannot be decoded');
}

/** Section 3.1.1. */
async function* readFrame(reader: ByteReader, decoder: FrameDecoder, { onUnchecked, onSize }: Hearer): ByteStream {
  const flags = (await reader.look(5))[4] ?? 0;
  const isSingleSegment = (flags >> 5) & 1;
  const dictionaryStart = 6 - isSingleSegment;
  const sizeStart = dictionaryStart + ((1 << (flags & 3)) >> 1);
  const header = await reader.take(sizeStart + (flags >> 6 ? 1 << (flags >> 6) : isSingleSegment));
  if (littleEndian(header.subarray(dictionaryStart, sizeStart)) !== 0) {
    throw new OperationError('This Zstandard data cannot be read without the dictionary that it was made with.');
  }
  const sizeField = header.subarray(sizeStart);
  const stated = sizeField.length > 0 ? littleEndian(sizeField) + (sizeField.length === 2 ? 256 : 0) : undefined;
  onSize?.(stated ?? 0);
  const hasChecksum = (flags & 4) !== 0;
  if (!hasChecksum) onUnchecked?.();

  let size = 0;
  for (let parts = [header], isLast = false; !isLast; parts = []) {
    let blocks = 0;
    for (; blocks < BLOCKS_AT_ONCE && !isLast; blocks++) {
      const field = littleEndian((await reader.look(3)).subarray(0, 3));
      if (field >> 3 > LARGEST_BLOCK) throw damaged(NAME, 'a block is too long');
      isLast = (field & 1) === 1;
      const length = ((field >> 1) & 3) === RUN_BLOCK ? 1 : field >> 3;
      const next = await reader.look(3 + length + 4);
      // What is whole goes out before a cut is reported, so that the start of a file can be previewed.
      if (blocks > 0 && next.length < 3 + length) {
        isLast = false;
        break;
      }
      parts.push(reader.advance(3 + length + (isLast && hasChecksum ? 4 : 0)));
    }
    const content = expand(decoder, concatBytes(parts), blocks);
    size += content.length;
    if (content.length > 0) yield content;
  }
  if (stated !== undefined && size !== stated) throw damaged(NAME, CHECKSUM_FAULT);
}

export async function* unzstd(reader: ByteReader, hearer: Hearer): ByteStream {
  const decoder = await createFrameDecoder();
  try {
    for (let next = await reader.look(4); next.length > 0; next = await reader.look(4)) {
      const magic = littleEndian(next.subarray(0, 4));
      if (magic === MAGIC || next.length < 4) yield* readFrame(reader, decoder, hearer);
      else if (magic >>> 4 === SKIPPABLE) await reader.skip(viewOf(await reader.take(8)).getUint32(4, true));
      else throw damaged(NAME, 'it holds something that is no frame');
    }
  } finally {
    decoder.close();
  }
}
