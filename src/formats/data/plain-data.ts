import { type Data, DataNumber } from './model';

/** What `JSON.parse` gives. */
export type Plain = null | boolean | number | string | Plain[] | { [key: string]: Plain };

function toMembers(entries: Iterable<[unknown, unknown]>): Data {
  const members = new Map<string, Data>();
  for (const [key, value] of entries) if (value !== undefined) members.set(String(key), toData(value));
  return members;
}

/**
 * Converts as `JSON.stringify` would: a member that is `undefined` is left out, a date becomes its ISO text,
 * and a number that is not finite becomes `null`. A `bigint`, and `Data` at any depth, keep every digit.
 */
export function toData(plain: unknown): Data {
  if (plain === null || plain === undefined) return null;
  if (typeof plain === 'string' || typeof plain === 'boolean' || plain instanceof DataNumber) return plain;
  if (typeof plain === 'bigint') return new DataNumber(String(plain));
  if (typeof plain === 'number') return Number.isFinite(plain) ? new DataNumber(String(plain)) : null;
  if (typeof plain !== 'object') throw new TypeError(`A ${typeof plain} is not data.`);

  if (Array.isArray(plain)) return Array.from(plain, toData);
  if (plain instanceof Date) return plain.toJSON();
  return toMembers(plain instanceof Map ? plain : Object.entries(plain));
}

/** For libraries that take plain values. Numbers round to doubles, and integer-like keys move to the front. */
export function toPlain(data: Data): Plain {
  if (data instanceof DataNumber) return Number(data.spelling);
  if (Array.isArray(data)) return data.map(toPlain);
  if (data instanceof Map) return Object.fromEntries(Array.from(data, ([key, value]) => [key, toPlain(value)]));
  return data;
}
