import type { CompressionCodec, DataReader, Encoding } from 'hyparquet';
import { OperationError } from '~/engine/errors';
import { formatCount } from '~/engine/wording';
import { decompress } from './decompress';
import { readBitPacked, readerOf, readRuns, readStored, takeBytes, takeCounted } from './encodings';
import { damaged, isCount } from './faults';
import type { StoredPage } from './pages';
import type { Field } from './schema';

/** A few bytes can stand for any number of values. */
const MOST_PAGE_VALUES = 50_000_000;

/** A column's entries: two levels for each, and a value for each that is present. */
export interface Page {
  repetitions: Uint8Array;
  definitions: Uint8Array;
  values: ArrayLike<unknown>;
  /** The values are places in the dictionary. */
  isIndexed: boolean;
}

const widthOf = (most: number) => 32 - Math.clz32(most);

function checkCount(count: number): number {
  if (!isCount(count, Infinity)) throw damaged('a page does not say how many values it holds');
  if (count <= MOST_PAGE_VALUES) return count;
  throw new OperationError(`A page of the Parquet file is over the limit of ${formatCount(MOST_PAGE_VALUES)} values.`);
}

function readLevels(bytes: Uint8Array, most: number, count: number): Uint8Array {
  const levels = new Uint8Array(count);
  readRuns(bytes, widthOf(most), levels);
  return levels;
}

/** In a page of the first version, levels stand before the values and are compressed with them. */
function readLeadingLevels(reader: DataReader, encoding: Encoding, most: number, count: number): Uint8Array {
  if (most > 0 && encoding !== 'BIT_PACKED') return readLevels(takeCounted(reader), most, count);
  const levels = new Uint8Array(count);
  readBitPacked(reader, widthOf(most), levels);
  return levels;
}

function withValues(
  repetitions: Uint8Array,
  definitions: Uint8Array,
  reader: DataReader,
  encoding: Encoding,
  field: Field,
): Page {
  let present = 0;
  for (const level of definitions) {
    if (level === field.definition) present++;
    else if (level > field.definition) throw damaged('a value lies deeper than its column');
  }
  if (present === 0 || (encoding !== 'RLE_DICTIONARY' && encoding !== 'PLAIN_DICTIONARY')) {
    return { repetitions, definitions, values: readStored(reader, encoding, present, field.element), isIndexed: false };
  }
  const values = new Uint32Array(present);
  const width = reader.view.getUint8(reader.offset++);
  readRuns(takeBytes(reader, reader.view.byteLength - reader.offset), width, values);
  return { repetitions, definitions, values, isIndexed: true };
}

export async function decodeDictionary({ header, body }: StoredPage, codec: CompressionCodec, field: Field) {
  const count = checkCount(header.dictionary_page_header?.num_values ?? -1);
  const bytes = await decompress(body, codec, header.uncompressed_page_size);
  return readStored(readerOf(bytes), 'PLAIN', count, field.element);
}

export async function decodePage({ header, body }: StoredPage, codec: CompressionCodec, field: Field): Promise<Page> {
  const { data_page_header: first, data_page_header_v2: second, uncompressed_page_size: size } = header;
  if (header.type === 'DATA_PAGE' && first) {
    const count = checkCount(first.num_values);
    const reader = readerOf(await decompress(body, codec, size));
    const repetitions = readLeadingLevels(reader, first.repetition_level_encoding, field.repetition, count);
    const definitions = readLeadingLevels(reader, first.definition_level_encoding, field.definition, count);
    return withValues(repetitions, definitions, reader, first.encoding, field);
  }
  if (header.type !== 'DATA_PAGE_V2' || !second) throw damaged('a page is of an unknown kind');

  const count = checkCount(second.num_values);
  const levels = readerOf(body);
  const repetitions = readLevels(takeBytes(levels, second.repetition_levels_byte_length), field.repetition, count);
  const definitions = readLevels(takeBytes(levels, second.definition_levels_byte_length), field.definition, count);
  const method = second.is_compressed === false ? 'UNCOMPRESSED' : codec;
  const bytes = await decompress(body.subarray(levels.offset), method, size - levels.offset);
  return withValues(repetitions, definitions, readerOf(bytes), second.encoding, field);
}
