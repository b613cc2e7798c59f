// BSON 1.1 as MongoDB Extended JSON 2. The `bson` package reorders keys such as "2", drops a repeated one unseen,
// loses dates past the year 275760, and splits a "$ref" at its dot.
import { encodeBase64 } from '../base64/base64';
import { DUPLICATE_KEY } from '../data/losses';
import type { RichData, RichObject } from '../data/rich-data';
import { encodeHex } from '../hex/hex';
import { type Cursor, Cut, type Grammar, hexByte } from '../packed/cursor';
import { float, floatSpelling, integer, object } from '../packed/values';
import { decimal128Text } from './decimal128';

const EMPTY_DOCUMENT_BYTES = 5;
const OLD_BINARY = 2;
const YEAR_10000 = 253_402_300_800_000n;
const KEEP_TYPES = [{ label: 'Keep every type', config: { extendedJson: 'canonical' } }];

const int32 = (cursor: Cursor) => cursor.view.getInt32(cursor.take(4), true);
const int64 = (cursor: Cursor) => cursor.view.getBigInt64(cursor.take(8), true);
const wrap = (name: string, value: RichData): RichObject => new Map<string, RichData>().set(name, value);
const objectId = (cursor: Cursor) => wrap('$oid', encodeHex(cursor.slice(12)));

function readLength(cursor: Cursor, least: number): number {
  const length = int32(cursor);
  if (length < least) throw cursor.damaged(`a length is ${length}`, 4);
  return length;
}

function readName(cursor: Cursor): string {
  const end = cursor.bytes.indexOf(0, cursor.at);
  const name = cursor.text((end < 0 ? cursor.bytes.length : end) - cursor.at);
  cursor.take(1);
  return name;
}

function readString(cursor: Cursor): string {
  const text = cursor.text(readLength(cursor, 1) - 1);
  if (cursor.byte() !== 0) throw cursor.damaged('a text does not end where its length says');
  return text;
}

function readBinary(cursor: Cursor): RichData {
  let length = readLength(cursor, 0);
  const subType = cursor.slice(1);
  if (subType[0] === OLD_BINARY && readLength(cursor, 0) !== (length -= 4)) {
    throw cursor.damaged('the two lengths of a binary value differ', 4);
  }
  return wrap('$binary', object({ base64: encodeBase64(cursor.slice(length)), subType: encodeHex(subType) }));
}

/** Some content after a length that counts itself. */
function sized<Content>(cursor: Cursor, read: () => Content): Content {
  const start = cursor.at;
  const length = readLength(cursor, EMPTY_DOCUMENT_BYTES);
  const content = read();
  if (cursor.at !== start + length) throw cursor.damaged('a document does not end where its length says');
  return content;
}

export function createGrammar(isCanonical: boolean): Grammar {
  function readElements(cursor: Cursor, depth: number, add: (name: string, type: number) => void): void {
    cursor.checkDepth(depth);
    cursor.budget.addCollection();
    sized(cursor, () => {
      for (let type = cursor.byte(); type !== 0; type = cursor.byte()) add(readName(cursor), type);
    });
  }

  function readDocument(cursor: Cursor, depth: number): RichObject {
    const document: RichObject = new Map();
    readElements(cursor, depth, (name, type) => {
      cursor.onKey?.(name);
      cursor.losses.enter(name);
      if (document.has(name)) cursor.losses.add(DUPLICATE_KEY);
      document.set(name, readValue(cursor, type, depth + 1));
      cursor.losses.leave();
    });
    return document;
  }

  function readArray(cursor: Cursor, depth: number): RichData[] {
    const list: RichData[] = [];
    readElements(cursor, depth, (name, type) => {
      cursor.losses.enter(list.length);
      if (name !== String(list.length))
        cursor.losses.add('The keys of an array do not count from 0, and were left out');
      list.push(readValue(cursor, type, depth + 1));
      cursor.losses.leave();
    });
    return list;
  }

  function readValue(cursor: Cursor, type: number, depth: number): RichData {
    const value = readTyped(cursor, type, depth);
    cursor.budget.addValues(value instanceof Map ? 2 : 1);
    return value;
  }

  function readTyped(cursor: Cursor, type: number, depth: number): RichData {
    const { view } = cursor;
    switch (type) {
      case 0x01: {
        const value = view.getFloat64(cursor.take(8), true);
        return isCanonical || !Number.isFinite(value) ? wrap('$numberDouble', floatSpelling(value)) : float(value);
      }
      case 0x02:
        return readString(cursor);
      case 0x03:
        return readDocument(cursor, depth);
      case 0x04:
        return readArray(cursor, depth);
      case 0x05:
        return readBinary(cursor);
      case 0x06:
        return wrap('$undefined', true);
      case 0x07:
        return objectId(cursor);
      case 0x08: {
        const byte = cursor.byte();
        if (byte > 1) throw cursor.damaged(`a boolean is ${byte}`);
        return byte === 1;
      }
      case 0x09: {
        const time = int64(cursor);
        if (isCanonical || time < 0n || time >= YEAR_10000) return wrap('$date', wrap('$numberLong', String(time)));
        return wrap('$date', new Date(Number(time)).toISOString().replace('.000Z', 'Z'));
      }
      case 0x0a:
        return null;
      case 0x0b: {
        const [pattern, flags] = [readName(cursor), readName(cursor)];
        return wrap('$regularExpression', object({ pattern, options: Array.from(flags).sort().join('') }));
      }
      case 0x0c:
        return wrap('$dbPointer', object({ $ref: readString(cursor), $id: objectId(cursor) }));
      case 0x0d:
        return wrap('$code', readString(cursor));
      case 0x0e:
        return wrap('$symbol', readString(cursor));
      case 0x0f:
        return sized(cursor, () => object({ $code: readString(cursor), $scope: readDocument(cursor, depth + 1) }));
      case 0x10:
        return isCanonical ? wrap('$numberInt', String(int32(cursor))) : integer(int32(cursor));
      case 0x11: {
        const at = cursor.take(8);
        const [t, i] = [integer(view.getUint32(at + 4, true)), integer(view.getUint32(at, true))];
        return wrap('$timestamp', object({ t, i }));
      }
      case 0x12: {
        const value = int64(cursor);
        if (isCanonical) return wrap('$numberLong', String(value));
        if (BigInt.asIntN(32, value) === value) {
          cursor.losses.add('A small 64-bit integer can no longer be told from a 32-bit one', KEEP_TYPES);
        }
        return integer(value);
      }
      case 0x13: {
        const at = cursor.take(16);
        const bits = (view.getBigUint64(at + 8, true) << 64n) | view.getBigUint64(at, true);
        return wrap('$numberDecimal', decimal128Text(bits));
      }
      case 0x7f:
        return wrap('$maxKey', integer(1));
      case 0xff:
        return wrap('$minKey', integer(1));
      default:
        throw cursor.damaged(`a value has the unknown type ${hexByte(type)}`, 0);
    }
  }

  return {
    label: 'BSON',
    isSequence: true,
    skip: (cursor) => void cursor.take(readLength(cursor, EMPTY_DOCUMENT_BYTES) - 4),
    read(cursor) {
      const start = cursor.at;
      try {
        return readDocument(cursor, 0);
      } catch (error) {
        const isWhole =
          start + 4 <= cursor.bytes.length && start + cursor.view.getInt32(start, true) <= cursor.bytes.length;
        throw error instanceof Cut && isWhole ? cursor.damaged('a value goes past the end of its document', 0) : error;
      }
    },
  };
}
