// The file's structure is read and written by hand, since no library copies it exactly. @libpdf/core rounds reals to five
// places, respells names that are not UTF-8, skips a page that lacks its /Type and keeps a removed page that a link names.
import type { Bytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';

/** ISO 32000-2, section 7.3. A name is a `string` with a character for each byte, and a PDF string is `Bytes`. */
export type Direct = null | boolean | number | string | Bytes | PdfObject[] | Dict | Stream;
export type PdfObject = Direct | Ref;
export type Dict = Map<string, PdfObject>;

export class Stream {
  /** The data is as stored: decrypted, and still under its filters. */
  constructor(
    readonly dict: Dict,
    readonly data: Bytes,
  ) {}
}

/** An indirect object, which is read when it is first needed. It gets its number when it is written. */
export class Ref {
  constructor(
    private value: Direct = null,
    private load?: () => Direct,
  ) {}

  get target(): Direct {
    const { load } = this;
    if (!load) return this.value;
    // An object that needs itself to be read, as its own length, finds null.
    this.load = undefined;
    try {
      return (this.value = load());
    } catch (error) {
      this.load = load;
      throw error;
    }
  }

  set target(value: Direct) {
    this.value = value;
  }
}

export const damaged = (detail: string) => new OperationError(`This PDF is damaged: ${detail}.`);

export const resolve = (object: PdfObject | undefined): Direct =>
  object instanceof Ref ? object.target : (object ?? null);

export function dictOf(object: PdfObject | undefined): Dict | undefined {
  const value = resolve(object);
  return value instanceof Stream ? value.dict : value instanceof Map ? value : undefined;
}

export function listOf(object: PdfObject | undefined): PdfObject[] {
  const value = resolve(object);
  return Array.isArray(value) ? value : [];
}

/** The value at a path of keys, or null. */
export const at = (object: PdfObject | undefined, ...keys: string[]): Direct =>
  keys.reduce((value, key) => resolve(dictOf(value)?.get(key)), resolve(object));

export function numberAt(object: PdfObject | undefined, key: string): number | undefined {
  const value = at(object, key);
  return typeof value === 'number' ? value : undefined;
}

export function bytesAt(object: PdfObject | undefined, key: string): Bytes | undefined {
  const value = at(object, key);
  return value instanceof Uint8Array ? value : undefined;
}

/** A copy of `base` with some entries set. An entry that is `undefined` or null is taken out. */
export function makeDict(entries: Record<string, PdfObject | undefined>, base?: Dict): Dict {
  const dict: Dict = new Map(base);
  for (const [key, value] of Object.entries(entries)) {
    if (value === undefined || value === null) dict.delete(key);
    else dict.set(key, value);
  }
  return dict;
}

export const unlessEmpty = <T>(list: T[]) => (list.length > 0 ? list : undefined);

/** A character for each byte. `TextDecoder` has no such charset: its "latin1" is Windows-1252. */
export function toChars(bytes: Uint8Array, start = 0, end = bytes.length): string {
  let chars = '';
  for (let index = start; index < end; index++) chars += String.fromCharCode(bytes[index] ?? 0);
  return chars;
}

export function fromChars(chars: string): Bytes {
  const bytes = new Uint8Array(chars.length);
  for (let index = 0; index < chars.length; index++) bytes[index] = chars.charCodeAt(index);
  return bytes;
}
