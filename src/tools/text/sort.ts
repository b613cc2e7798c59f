import { type Bytes, decodeUtf8 } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { checkSize, limits } from '~/engine/limits';
import { plural, quote } from '~/engine/wording';
import { countGraphemes } from '~/formats/text/grapheme-clusters';
import type { Items } from './items';
import { reorderLines, Tally, type Warn } from './reorder';
import { sortUtf8Lines } from './sort-utf8';

interface Sorting {
  items: Items;
  direction: 'asc' | 'desc';
  order: 'codepoint' | 'natural' | 'numeric' | 'locale' | 'length' | 'ip' | 'hex';
  ignoreCase: boolean;
  unique: boolean;
  locale: string;
}

type Magnitude = number | bigint;

const compare = <T extends Magnitude | string>(a: T, b: T) => (a < b ? -1 : a > b ? 1 : 0);

/** Moves surrogates above U+E000 to U+FFFF, so that comparing UTF-16 units compares code points. */
function codePointKey(line: string): string {
  return line.replace(/[\ud800-\uffff]/g, (unit) => {
    const code = unit.charCodeAt(0);
    return String.fromCharCode(code < 0xe000 ? code + 0x2000 : code - 0x800);
  });
}

/** Each run of digits is led by its length, so that numbers of any size compare by value. */
function naturalKey(line: string): string {
  return codePointKey(line).replace(/\d+/g, (run) => {
    const digits = run.replace(/^0+/, '');
    return `0${String.fromCharCode(digits.length >> 16, digits.length & 0xffff)}${digits}`;
  });
}

function leadingNumber(line: string): Magnitude | undefined {
  const number = /^[+-]?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?/i.exec(line.trimStart())?.[0];
  if (number === undefined) return undefined;
  return /^[+-]?\d{16,}$/.test(number) ? BigInt(number) : Number(number);
}

function leadingHex(line: string): Magnitude | undefined {
  const digits = /^(?:0x|#)?([\da-f]+)\b/i.exec(line.trimStart())?.[1];
  return digits === undefined ? undefined : BigInt(`0x${digits}`);
}

const MAGNITUDES = {
  numeric: { read: leadingNumber, name: 'a number' },
  hex: { read: leadingHex, name: 'a hexadecimal number' },
  length: { read: countGraphemes, name: 'a character' },
};

interface Measure {
  read: (line: string) => Magnitude | string | undefined;
  /** What a line that cannot be read lacks. */
  name?: string;
}

async function measureFor(order: Exclude<Sorting['order'], 'locale'>, ignoreCase: boolean): Promise<Measure> {
  if (order === 'ip') return { read: (await import('./leading-address')).leadingAddress, name: 'an IP address' };
  if (order !== 'codepoint' && order !== 'natural') return MAGNITUDES[order];
  const keyOf = order === 'natural' ? naturalKey : codePointKey;
  return { read: (line) => keyOf(ignoreCase ? line.toLowerCase() : line) };
}

function collatorFor({ locale, ignoreCase }: Sorting): Intl.Collator {
  try {
    if (Intl.Collator.supportedLocalesOf(locale).length > 0) {
      return new Intl.Collator(locale, { sensitivity: ignoreCase ? 'accent' : 'variant' });
    }
  } catch {
    // A malformed tag gets the same advice as an unknown one.
  }
  throw new OperationError(`The language ${quote(locale)} is not known. Use a tag such as en, de or sv.`, {
    option: 'locale',
  });
}

async function sorterFor(sorting: Sorting, warn: Warn): Promise<(lines: string[]) => string[]> {
  const sign = sorting.direction === 'asc' ? 1 : -1;
  if (sorting.order === 'locale') {
    const collator = collatorFor(sorting);
    return (lines) => lines.sort((a, b) => sign * collator.compare(a, b));
  }

  const { read, name } = await measureFor(sorting.order, sorting.ignoreCase);
  return (lines) => {
    const keyed: { line: string; key: Magnitude | string }[] = [];
    const others: string[] = [];
    for (const line of lines) {
      const key = read(line);
      if (key === undefined) others.push(line);
      else keyed.push({ line, key });
    }
    if (others.length > 0) warn(`${plural(others.length, 'line')} did not start with ${name}, and went to the end.`);
    return [...keyed.sort((a, b) => sign * compare(a.key, b.key)).map(({ line }) => line), ...others];
  };
}

/** Lines that compare as equal stay in the order in which they came. */
export async function sortLines(bytes: Bytes, sorting: Sorting, warn: Warn): Promise<string | Bytes> {
  checkSize(bytes.length, limits.textBytes, 'The text');
  const { items, order, ignoreCase, unique, direction } = sorting;
  if (items === 'lines' && order === 'codepoint' && !ignoreCase)
    return sortUtf8Lines(bytes, { unique, descending: direction === 'desc' }, warn);

  const sort = await sorterFor(sorting, warn);
  const distinct = (lines: string[]) => (unique ? new Tally(ignoreCase).add(lines).lines : lines);
  return reorderLines(decodeUtf8(bytes), items, (lines) => sort(distinct(lines)), warn);
}
