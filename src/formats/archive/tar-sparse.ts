import { type Bytes, type ByteStream, decodeUtf8 } from '~/engine/bytes';
import type { ByteReader } from '~/formats/compression/byte-reader';
import { BLOCK_BYTES, damagedTar, numberAt } from './tar-header';

// A sparse file is stored without its holes. Its map has an offset and a length for each part that is stored.

const HOLE_BYTES = 1 << 20;
const MOST_NUMBERS = 2_000_000;

const fault = () => damagedTar('the map of a sparse file cannot be read');

/** GNU's old form: in the header, and in blocks after it. */
export async function readOldMap(header: Bytes, reader: ByteReader): Promise<number[]> {
  const map: number[] = [];
  for (let [block, start, end] = [header, 386, 482]; ; [block, start, end] = [await reader.take(BLOCK_BYTES), 0, 504]) {
    for (let at = start; at < end && block[at] !== 0; at += 12) map.push(numberAt(block, at, 12));
    if (map.length > MOST_NUMBERS) throw fault();
    if (block[end] === 0) return map;
  }
}

/** PAX forms 0.0 and 0.1 have it in their records, and 1.0 as lines before the content. */
export async function readPaxMap(records: [string, Bytes][], reader: ByteReader): Promise<number[]> {
  const valuesOf = (pattern: RegExp) =>
    records.filter(([key]) => pattern.test(key)).map(([, value]) => decodeUtf8(value));
  if (valuesOf(/^GNU\.sparse\.major$/)[0] !== '1') {
    return valuesOf(/^GNU\.sparse\.(map|offset|numbytes)$/).flatMap((value) => value.split(',').map(Number));
  }
  const numbers: number[] = [];
  for (let rest = ''; numbers.length <= (numbers[0] ?? 0) * 2;) {
    const lines = (rest + decodeUtf8(await reader.take(BLOCK_BYTES))).split('\n');
    rest = lines.pop() ?? '';
    numbers.push(...lines.map(Number));
    if (lines.length === 0 || numbers.length > MOST_NUMBERS) throw fault();
  }
  return numbers.slice(1, 1 + (numbers[0] ?? 0) * 2);
}

export function checkMap(map: readonly number[], storedSize: number, size: number): void {
  let [end, stored] = [0, 0];
  for (let index = 0; index < map.length; index += 2) {
    const [offset = NaN, length = NaN] = [map[index], map[index + 1]];
    if (!(Number.isInteger(offset) && Number.isInteger(length) && offset >= end && length >= 0)) throw fault();
    end = offset + length;
    stored += length;
  }
  if (stored !== storedSize || end > size) throw fault();
}

export async function* fillHoles(reader: ByteReader, map: readonly number[], size: number): ByteStream {
  for (let index = 0, position = 0; index <= map.length; index += 2) {
    const [offset = size, length = 0] = [map[index], map[index + 1]];
    for (; position < offset; position += HOLE_BYTES) yield new Uint8Array(Math.min(HOLE_BYTES, offset - position));
    yield* reader.stream(length);
    position = offset + length;
  }
}
