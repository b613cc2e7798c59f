// By the MessagePack specification. `@msgpack/msgpack` reorders keys, merges 1 with "1" and rounds 64-bit integers.
import { encodeBase64 } from '../base64/base64';
import type { RichData } from '../data/rich-data';
import type { Cursor, Grammar } from '../packed/cursor';
import { binary, float, integer, moment, object, readList, readMap } from '../packed/values';

const TIMESTAMP = -1;
const BILLION = 1_000_000_000n;

/** The types of a family follow each other, and each has twice the size of the one before. */
const sizeOf = (type: number, first: number) => 1 << (type - first);
const lengthOf = (cursor: Cursor, size: number) => Number(cursor.unsigned(size));
const unused = (cursor: Cursor) => cursor.damaged('the byte 0xC1 starts no value');

/** How many items a list has, or how many entries a map. */
function countOf(cursor: Cursor, type: number): number {
  return type < 0xa0 ? type & 0x0f : lengthOf(cursor, type & 1 ? 4 : 2);
}

const isList = (type: number) => type >> 4 === 0x9 || type === 0xdc || type === 0xdd;
const isMap = (type: number) => type >> 4 === 0x8 || type === 0xde || type === 0xdf;

/** The length of what follows the head of a value that holds no others. An extension's includes its type. */
function bodyLength(cursor: Cursor, type: number): number {
  if (type < 0x80 || type >= 0xe0) return 0;
  if (type < 0xc0) return type & 0x1f;
  if (type === 0xc1) throw unused(cursor);
  if (type < 0xc4) return 0;
  if (type < 0xc7) return lengthOf(cursor, sizeOf(type, 0xc4));
  if (type < 0xca) return lengthOf(cursor, sizeOf(type, 0xc7)) + 1;
  if (type < 0xcc) return sizeOf(type, 0xc8);
  if (type < 0xd4) return 1 << (type & 3);
  return type < 0xd9 ? sizeOf(type, 0xd4) + 1 : lengthOf(cursor, sizeOf(type, 0xd9));
}

function skip(cursor: Cursor): void {
  for (let left = 1; left > 0; left--) {
    const type = cursor.byte();
    if (isList(type)) left += countOf(cursor, type);
    else if (isMap(type)) left += 2 * countOf(cursor, type);
    else cursor.take(bodyLength(cursor, type));
  }
}

/** Nanoseconds since 1970, if the data is a timestamp in one of its three forms. */
function timestampOf(data: Uint8Array): bigint | undefined {
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  if (data.length === 4) return BigInt(view.getUint32(0)) * BILLION;
  if (data.length !== 8 && data.length !== 12) return undefined;
  const isWide = data.length === 12;
  const nanoseconds = BigInt(isWide ? view.getUint32(0) : view.getUint32(0) >>> 2);
  const seconds = isWide ? view.getBigInt64(4) : BigInt.asUintN(34, view.getBigUint64(0));
  return nanoseconds < BILLION ? seconds * BILLION + nanoseconds : undefined;
}

function readExtension(cursor: Cursor, length: number): RichData {
  const type = cursor.view.getInt8(cursor.take(1));
  const data = cursor.slice(length - 1);
  const time = type === TIMESTAMP ? timestampOf(data) : undefined;
  if (time !== undefined) return moment(time, cursor);
  cursor.losses.add('An extension value became an object of its type and its Base64');
  cursor.budget.addCollection();
  return object({ extension: integer(type), base64: encodeBase64(data) });
}

function read(cursor: Cursor, depth = 0): RichData {
  cursor.budget.addValues();
  const type = cursor.byte();
  if (type < 0x80 || type >= 0xe0) return integer((type << 24) >> 24);
  if (isMap(type)) return readMap(cursor, countOf(cursor, type), depth, read);
  if (isList(type)) return readList(cursor, countOf(cursor, type), depth, read);

  const length = bodyLength(cursor, type);
  if (type < 0xc0 || type >= 0xd9) return cursor.text(length);
  if (type < 0xc4) return type === 0xc0 ? null : type === 0xc3;
  if (type < 0xc7) return binary(cursor.slice(length), cursor);
  if (type < 0xca || type >= 0xd4) return readExtension(cursor, length);
  if (type === 0xca) return float(cursor.view.getFloat32(cursor.take(length)));
  if (type === 0xcb) return float(cursor.view.getFloat64(cursor.take(length)));
  const bits = cursor.unsigned(length);
  return integer(type < 0xd0 ? bits : BigInt.asIntN(length * 8, BigInt(bits)));
}

export const grammar: Grammar = {
  label: 'MessagePack',
  skip,
  read,
  openList(cursor) {
    const type = cursor.byte();
    return isList(type) ? countOf(cursor, type) : undefined;
  },
};
