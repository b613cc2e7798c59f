// VariantEncoding.md of the Parquet format. hyparquet's decoder rounds decimals and drops a timestamp's zone.
import type { DataReader } from 'hyparquet';
import { decodeUtf8 } from '~/engine/bytes';
import { limits } from '~/engine/limits';
import type { RichData } from '../data/rich-data';
import { readerOf, takeBytes, takeCounted } from './encodings';
import { damaged } from './faults';
import { asMoment, dayText, decimal, double, float, timeOfDay, timestamps, uuidText } from './spellings';

const BASIC = { primitive: 0, shortString: 1, object: 2 };

function unsigned(reader: DataReader, width: number): number {
  return takeBytes(reader, width).reduceRight((sum, byte) => sum * 256 + byte, 0);
}

function signed(reader: DataReader, width: number): bigint {
  const bits = takeBytes(reader, width).reduceRight((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
  return BigInt.asIntN(width * 8, bits);
}

function unsignedList(reader: DataReader, count: number, width: number): number[] {
  const list = readerOf(takeBytes(reader, count * width));
  return Array.from({ length: count }, () => unsigned(list, width));
}

/** The names that a variant's objects point to. */
export function readNames(metadata: Uint8Array): string[] {
  const reader = readerOf(metadata);
  const header = unsigned(reader, 1);
  if ((header & 15) !== 1) throw damaged('a variant is of an unknown version');
  const width = (header >> 6) + 1;
  const offsets = unsignedList(reader, unsigned(reader, width) + 1, width);
  return offsets.slice(1).map((end, index) => decodeUtf8(takeBytes(reader, end - (offsets[index] ?? 0))));
}

export interface VariantReading {
  names: readonly string[];
  binary: (bytes: Uint8Array) => RichData;
}

type Primitive = (reader: DataReader, reading: VariantReading) => RichData;

const integer = (width: number) => (reader: DataReader) => decimal(signed(reader, width), 0);
const scaled = (width: number) => (reader: DataReader) => {
  const scale = unsigned(reader, 1);
  return decimal(signed(reader, width), scale);
};
const moment = (places: number, isUtc: boolean) => (reader: DataReader) => timestamps(places, isUtc)(signed(reader, 8));

/** By their ids. */
const PRIMITIVES: Primitive[] = [
  () => null,
  () => true,
  () => false,
  ...[1, 2, 4, 8].map(integer),
  (reader) => double(readerOf(takeBytes(reader, 8)).view.getFloat64(0, true)),
  ...[4, 8, 16].map(scaled),
  (reader) => asMoment(dayText(Number(signed(reader, 4)))),
  moment(6, true),
  moment(6, false),
  (reader) => float(readerOf(takeBytes(reader, 4)).view.getFloat32(0, true)),
  (reader, { binary }) => binary(takeCounted(reader)),
  (reader) => decodeUtf8(takeCounted(reader)),
  (reader) => timeOfDay(Number(signed(reader, 8)), 6),
  moment(9, true),
  moment(9, false),
  (reader) => uuidText(takeBytes(reader, 16)),
];

export function readVariant(bytes: Uint8Array, reading: VariantReading): RichData {
  // Each value takes a byte at least, unless offsets point to the same ones again and again.
  let left = bytes.length;

  function readAt(offset: number, depth: number): RichData {
    if (--left < 0 || depth > limits.nesting) throw damaged('a variant holds more values than it has room for');
    const reader = readerOf(bytes.subarray(offset));
    const first = unsigned(reader, 1);
    const [basic, header] = [first & 3, first >> 2];
    if (basic === BASIC.shortString) return decodeUtf8(takeBytes(reader, header));
    if (basic === BASIC.primitive) {
      const read = PRIMITIVES[header];
      if (!read) throw damaged('a variant holds a value of an unknown type');
      return read(reader, reading);
    }

    const isObject = basic === BASIC.object;
    const count = unsigned(reader, header & (isObject ? 16 : 4) ? 4 : 1);
    const ids = isObject ? unsignedList(reader, count, ((header >> 2) & 3) + 1) : [];
    const starts = unsignedList(reader, count + 1, (header & 3) + 1).slice(0, -1);
    const items = starts.map((start) => readAt(offset + reader.offset + start, depth + 1));
    if (!isObject) return items;
    return new Map(
      ids.map((id, index) => {
        const name = reading.names[id];
        if (name === undefined) throw damaged('a variant points to a name that it lacks');
        return [name, items[index] ?? null];
      }),
    );
  }
  return readAt(0, 0);
}
