// For the formats whose every value is text: CSV, XML, INI, .env and query strings.
import type { Losses } from './losses';
import { type Data, DataNumber } from './model';
import { isScalar, type Scalar } from './rich-data';

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
const WORDS = new Map<string, Scalar>([
  ...['true', 'True', 'TRUE'].map((word) => [word, true] as const),
  ...['false', 'False', 'FALSE'].map((word) => [word, false] as const),
  ['null', null],
  ['', null],
]);

export function isJsonNumber(text: string): boolean {
  return NUMBER.test(text);
}

/** Null is empty text. */
export function spell(value: Scalar): string {
  return value instanceof DataNumber ? value.spelling : String(value ?? '');
}

/** Spells a value, and records the loss of its type. */
export function toText(value: Scalar, losses: Losses): string {
  if (value === null) losses.add('Null became empty text');
  else if (typeof value !== 'string') losses.add('Numbers and booleans became text');
  return spell(value);
}

/** Gives a type to text that spells a JSON number, a boolean or null. `007` and `+41` stay text. */
export function inferScalar(text: string): Scalar {
  if (isJsonNumber(text)) return new DataNumber(text);
  const word = text.length <= 5 ? WORDS.get(text) : undefined;
  return word === undefined ? text : word;
}

/** `inferScalar` for every text in the data, in place. */
export function inferTypes(data: Data): Data {
  if (typeof data === 'string') return inferScalar(data);
  if (Array.isArray(data)) for (const [index, item] of data.entries()) data[index] = inferTypes(item);
  else if (!isScalar(data)) for (const [key, item] of data) data.set(key, inferTypes(item));
  return data;
}

/** Makes names unique by numbering the repeats: `id`, `id_2`, `id_3`. */
export class UniqueNames {
  private readonly counts = new Map<string, number>();

  /** A numbered name never takes one of the `reserved` names, which may still be claimed. */
  constructor(private readonly reserved: ReadonlySet<string> = new Set()) {}

  claim(name: string): string {
    let count = this.counts.get(name) ?? 0;
    let unique = name;
    if (count > 0) {
      do unique = `${name}_${++count}`;
      while (this.counts.has(unique) || this.reserved.has(unique));
      this.counts.set(name, count);
    }
    this.counts.set(unique, 1);
    return unique;
  }
}
