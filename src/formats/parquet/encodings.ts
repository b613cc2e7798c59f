// Encodings.md of the Parquet format. hyparquet decodes what ends with its input. Runs and prefixes are read here, since
// it follows a damaged run's length without bound, and pads a value that is cut short.
import type { DataReader, Encoding, SchemaElement } from 'hyparquet';
import { alpDecode } from 'hyparquet/src/alp.js';
import { deltaBinaryUnpack } from 'hyparquet/src/delta.js';
import { byteStreamSplit } from 'hyparquet/src/encoding.js';
import { readPlain } from 'hyparquet/src/plain.js';
import { readVarInt } from 'hyparquet/src/thrift.js';
import { concatBytes } from '~/engine/bytes';
import { checkSize, limits } from '~/engine/limits';
import { damaged, isCount } from './faults';

export function readerOf(bytes: Uint8Array): DataReader {
  return { view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length), offset: 0 };
}

export function takeBytes(reader: DataReader, length: number): Uint8Array {
  const { view, offset } = reader;
  if (!isCount(length, view.byteLength - offset)) throw damaged('a value runs past the end of its page');
  reader.offset += length;
  return new Uint8Array(view.buffer, view.byteOffset + offset, length);
}

/** Bytes that follow their own length. */
export function takeCounted(reader: DataReader): Uint8Array {
  return takeBytes(reader, readerOf(takeBytes(reader, 4)).view.getUint32(0, true));
}

/** Fills `output` from runs that are repeated or bit-packed. */
export function readRuns(bytes: Uint8Array, width: number, output: Uint8Array | Uint32Array): void {
  if (width > 32) throw damaged('a page has values of more than 32 bits');
  if (width === 0) return;
  const reader = readerOf(bytes);
  for (let filled = 0; filled < output.length;) {
    const header = readVarInt(reader);
    const isPacked = (header & 1) === 1;
    const count = Math.min((header >>> 1) * (isPacked ? 8 : 1), output.length - filled);
    const run = takeBytes(reader, Math.ceil((isPacked ? count * width : width) / 8));
    if (!isPacked) {
      const value = run.reduceRight((sum, byte) => sum * 256 + byte, 0);
      if (value >= 2 ** width) throw damaged('a run holds a value that is too wide');
      output.fill(value, filled, (filled += count));
      continue;
    }
    for (let bit = 0; bit < count * width;) {
      let value = 0;
      for (let got = 0; got < width;) {
        const length = Math.min(8 - (bit & 7), width - got);
        value |= (((run[bit >>> 3] ?? 0) >> (bit & 7)) & ((1 << length) - 1)) << got;
        got += length;
        bit += length;
      }
      output[filled++] = value;
    }
  }
}

/** The deprecated packing of levels, with the high bit first. */
export function readBitPacked(reader: DataReader, width: number, output: Uint8Array): void {
  const bytes = takeBytes(reader, Math.ceil((output.length * width) / 8));
  for (let bit = 0; bit < output.length * width; bit++) {
    const index = Math.floor(bit / width);
    output[index] = ((output[index] ?? 0) << 1) | (((bytes[bit >>> 3] ?? 0) >> (7 - (bit & 7))) & 1);
  }
}

function readDeltas<Output extends Int32Array | BigInt64Array>(reader: DataReader, output: Output): Output {
  const header = { ...reader };
  const [blockSize, miniblocks, count] = [readVarInt(header), readVarInt(header), readVarInt(header)];
  const isSound = blockSize > 0 && isCount(miniblocks, reader.view.byteLength + blockSize / 8);
  if (!isSound || (blockSize / miniblocks) % 8 !== 0 || count !== output.length) {
    throw damaged('a page of deltas has a wrong header');
  }
  deltaBinaryUnpack(reader, count, output);
  return output;
}

function readByLengths(reader: DataReader, count: number): Uint8Array[] {
  return Array.from(readDeltas(reader, new Int32Array(count)), (length) => takeBytes(reader, length));
}

function readByPrefixes(reader: DataReader, count: number): Uint8Array[] {
  const prefixes = readDeltas(reader, new Int32Array(count));
  let previous: Uint8Array = new Uint8Array();
  let size = 0;
  return readByLengths(reader, count).map((suffix, index) => {
    const shared = prefixes[index] ?? 0;
    if (!isCount(shared, previous.length)) throw damaged('a value shares more than the one before it holds');
    checkSize((size += shared), limits.textBytes, 'A page of the Parquet file');
    return (previous = shared === 0 ? suffix : concatBytes([previous.subarray(0, shared), suffix]));
  });
}

/** The next `count` values as they are stored, in any encoding but a dictionary's. */
export function readStored(
  reader: DataReader,
  encoding: Encoding,
  count: number,
  { type, type_length: length }: SchemaElement,
): ArrayLike<unknown> {
  if (count === 0 || !type) return [];
  const left = reader.view.byteLength - reader.offset;
  const isBinary = type.endsWith('BYTE_ARRAY');
  if (type === 'FIXED_LEN_BYTE_ARRAY' && encoding !== 'DELTA_BYTE_ARRAY' && !isCount((length ?? -1) * count, left)) {
    throw damaged('a page ends before its values do');
  }

  if (encoding === 'PLAIN') {
    // hyparquet loses the day of an INT96 whose time is negative.
    if (type === 'INT96') return Array.from({ length: count }, () => takeBytes(reader, 12));
    const values = readPlain(reader, type, count, length);
    if (reader.offset > reader.view.byteLength) throw damaged('a page ends before its values do');
    return values;
  }
  if (encoding === 'RLE' && type === 'BOOLEAN') {
    const bits = new Uint8Array(count);
    readRuns(takeCounted(reader), 1, bits);
    return bits;
  }
  if (encoding === 'DELTA_BINARY_PACKED' && type === 'INT32') return readDeltas(reader, new Int32Array(count));
  if (encoding === 'DELTA_BINARY_PACKED' && type === 'INT64') return readDeltas(reader, new BigInt64Array(count));
  if (encoding === 'DELTA_LENGTH_BYTE_ARRAY' && isBinary) return readByLengths(reader, count);
  if (encoding === 'DELTA_BYTE_ARRAY' && isBinary) return readByPrefixes(reader, count);
  if (encoding === 'BYTE_STREAM_SPLIT') return byteStreamSplit(reader, count, type, length);
  if (encoding === 'ALP') return alpDecode(reader, count, type);
  throw damaged('a page has an unknown encoding, or one that does not fit its column');
}
