// The values of binary formats in the lossless model.
import { OperationError } from '~/engine/errors';
import { formatCount } from '~/engine/wording';
import { encodeBase64 } from '../base64/base64';
import { DUPLICATE_KEY, Losses } from '../data/losses';
import { DataNumber } from '../data/model';
import { type RichData, type RichObject, Special, withoutSpecials } from '../data/rich-data';
import { writeJson } from '../json/write';
import { timestamps } from '../parquet/spellings';
import { type Cursor, LIST_END } from './cursor';

/** Each level of keys inside keys doubles the backslashes of their JSON. */
const LONGEST_BUILT_KEY = 10_000;

export const integer = (value: number | bigint) => new DataNumber(String(value));

/** A whole float keeps a fraction, so that it is still a float when it is written again. */
export function floatSpelling(value: number): string {
  const spelling = Object.is(value, -0) ? '-0' : String(value);
  return Number.isInteger(value) && !spelling.includes('e') ? `${spelling}.0` : spelling;
}

export function float(value: number): DataNumber | Special {
  return Number.isFinite(value) ? new DataNumber(floatSpelling(value)) : new Special('float', String(value));
}

export function binary(bytes: Uint8Array, { losses }: Cursor): string {
  losses.add('Binary values became Base64');
  return encodeBase64(bytes);
}

const fromNanoseconds = timestamps(9, true);

export function moment(nanoseconds: bigint, { losses }: Cursor): Special | string {
  const value = fromNanoseconds(nanoseconds);
  if (typeof value === 'string') losses.add('A time outside the years 0 to 9999 became text');
  return value;
}

export function object(members: Record<string, RichData>): RichObject {
  return new Map(Object.entries(members));
}

type Read = (cursor: Cursor, depth: number) => RichData;

const hasMore = (cursor: Cursor, done: number, count: number) =>
  count === Infinity ? !cursor.accept(LIST_END) : done < count;

export function readList(cursor: Cursor, count: number, depth: number, read: Read): RichData[] {
  cursor.checkDepth(depth);
  cursor.budget.addCollection();
  const list: RichData[] = [];
  while (hasMore(cursor, list.length, count)) {
    cursor.losses.enter(list.length);
    list.push(read(cursor, depth + 1));
    cursor.losses.leave();
  }
  return list;
}

function keyText(key: RichData): string {
  const plain = withoutSpecials(key, new Losses());
  const text = typeof plain === 'string' ? plain : writeJson(plain, '');
  if (text.length <= LONGEST_BUILT_KEY) return text;
  throw new OperationError(`A key that is not text is over the limit of ${formatCount(LONGEST_BUILT_KEY)} characters.`);
}

export function readMap(cursor: Cursor, count: number, depth: number, read: Read): RichObject {
  const { losses } = cursor;
  cursor.checkDepth(depth);
  cursor.budget.addCollection();
  const map: RichObject = new Map();
  let built: Set<string> | undefined;
  for (let done = 0; hasMore(cursor, done, count); done++) {
    const start = cursor.at;
    const key = read(cursor, depth + 1);
    const isText = typeof key === 'string';
    // The Base64 of bytes is no shorter than they are with their head.
    cursor.onKey?.(isText && key.length < cursor.at - start ? key : undefined);
    let name = isText ? key : keyText(key);
    losses.enter(name);
    if (!isText) losses.add('Keys that are not text became text');
    if (map.has(name)) {
      if (isText && !built?.has(name)) losses.add(DUPLICATE_KEY);
      else {
        losses.add('Two keys give the same text, so the later one got its place as a suffix');
        do name += `_${done + 1}`;
        while (map.has(name));
      }
    }
    if (name !== key) (built ??= new Set()).add(name);
    map.set(name, read(cursor, depth + 1));
    losses.leave();
  }
  return map;
}
