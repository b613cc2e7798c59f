// By RFC 8949. In a sequence, `cbor2` takes a float that is cut short for a whole one: f9 3c gives 1.
import { concatBytes } from '~/engine/bytes';
import type { RichData } from '../data/rich-data';
import { type Cursor, type Grammar, hexByte, LIST_END } from '../packed/cursor';
import { binary, float, integer, object, readList, readMap } from '../packed/values';
import { MAJOR, TAG } from './heads';
import { fromTaggedBytes, fromTaggedValue } from './tags';

const INDEFINITE = 31;
const SELF_DESCRIBED = [0xd9, 0xd9, 0xf7];

/** What follows a head's first byte. An indefinite length is infinite. */
function argumentOf(cursor: Cursor, first: number): number | bigint {
  const [major, info] = [first >> 5, first & 31];
  if (info < 24) return info;
  if (info < 28) return cursor.unsigned(1 << (info - 24));
  if (info === INDEFINITE && major >= MAJOR.bytes && major <= MAJOR.map) return Infinity;
  throw cursor.damaged(`the byte ${hexByte(first)} starts no value`);
}

/** The bytes of a string, whole or in chunks. */
function readString(cursor: Cursor, major: number, length: number): Uint8Array {
  if (length !== Infinity) return cursor.slice(length);
  const chunks: Uint8Array[] = [];
  while (!cursor.accept(LIST_END)) {
    const first = cursor.byte();
    if (first >> 5 !== major || (first & 31) === INDEFINITE)
      throw cursor.damaged('a string has a part of another type');
    cursor.budget.addValues();
    chunks.push(cursor.slice(Number(argumentOf(cursor, first))));
  }
  return concatBytes(chunks);
}

function skip(cursor: Cursor, depth = 0): void {
  for (let left = 1; left > 0; left--) {
    const first = cursor.byte();
    const major = first >> 5;
    const count = Number(argumentOf(cursor, first));
    if (count === Infinity) {
      cursor.checkDepth(depth);
      while (!cursor.accept(LIST_END)) skip(cursor, depth + 1);
    } else if (major === MAJOR.bytes || major === MAJOR.text) cursor.take(count);
    else if (major === MAJOR.list) left += count;
    else if (major === MAJOR.map) left += 2 * count;
    else if (major === MAJOR.tag) left++;
  }
}

/** Appendix D. */
function halfFloat(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 31, bits & 1023];
  const sign = bits >> 15 ? -1 : 1;
  if (exponent === 31) return fraction === 0 ? sign * Infinity : NaN;
  return sign * (exponent === 0 ? fraction * 2 ** -24 : (fraction + 1024) * 2 ** (exponent - 25));
}

function readSimple(cursor: Cursor, info: number, value: number): RichData {
  if (info === 25) return float(halfFloat(value));
  if (info === 26) return float(cursor.view.getFloat32(cursor.at - 4));
  if (info === 27) return float(cursor.view.getFloat64(cursor.at - 8));
  if (info === 24 && value < 32) throw cursor.damaged('a simple value below 32 takes two bytes', 2);
  if (value === 20 || value === 21) return value === 21;
  if (value === 23) cursor.losses.add('Undefined became null');
  if (value === 22 || value === 23) return null;
  cursor.losses.add('A simple value became an object of its number');
  cursor.budget.addCollection();
  return object({ simple: integer(value) });
}

function readTagged(cursor: Cursor, tag: number | bigint, depth: number): RichData {
  cursor.checkDepth(depth);
  if (Number(tag) === TAG.selfDescribed) return read(cursor, depth + 1);
  const first = cursor.byte();
  let value: RichData;
  if (first >> 5 === MAJOR.bytes) {
    const bytes = readString(cursor, MAJOR.bytes, Number(argumentOf(cursor, first)));
    const known = fromTaggedBytes(Number(tag), bytes, cursor);
    if (known !== undefined) return known;
    value = binary(bytes, cursor);
  } else {
    cursor.at--;
    value = read(cursor, depth + 1);
    const known = fromTaggedValue(Number(tag), value, cursor);
    if (known !== undefined) return known;
  }
  cursor.losses.add('A tagged value became an object of its tag and its value');
  cursor.budget.addCollection();
  return object({ tag: integer(tag), value });
}

function read(cursor: Cursor, depth = 0): RichData {
  cursor.budget.addValues();
  const first = cursor.byte();
  const argument = argumentOf(cursor, first);
  const count = Number(argument);
  switch (first >> 5) {
    case MAJOR.unsigned:
      return integer(argument);
    case MAJOR.negative:
      return integer(typeof argument === 'bigint' ? -1n - argument : -1 - argument);
    case MAJOR.bytes:
      return binary(readString(cursor, MAJOR.bytes, count), cursor);
    case MAJOR.text:
      return count === Infinity ? cursor.textOf(readString(cursor, MAJOR.text, count)) : cursor.text(count);
    case MAJOR.list:
      return readList(cursor, count, depth, read);
    case MAJOR.map:
      return readMap(cursor, count, depth, read);
    case MAJOR.tag:
      return readTagged(cursor, argument, depth);
    default:
      return readSimple(cursor, first & 31, count);
  }
}

/** Section 3.4.6. No text starts so. */
export const isSelfDescribed = (head: Uint8Array) => SELF_DESCRIBED.every((byte, index) => head[index] === byte);

export const grammar: Grammar = {
  label: 'CBOR',
  skip,
  read,
  openList(cursor) {
    if (isSelfDescribed(cursor.bytes)) cursor.take(SELF_DESCRIBED.length);
    const first = cursor.byte();
    return first >> 5 === MAJOR.list ? Number(argumentOf(cursor, first)) : undefined;
  },
};
