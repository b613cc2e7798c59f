import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { formatSize, plural } from '~/engine/wording';
import { type Data, DataNumber } from '~/formats/data/model';
import type { ValueBudget } from '~/formats/data/value-budget';
import type { Path } from '~/formats/json/path';
import { readJson } from '~/formats/json/read';
import { writeJson } from '~/formats/json/write';

export type Kind = 'null' | 'boolean' | 'number' | 'string' | 'array' | 'object';
export type Warn = (message: string) => void;

/** A document as a model takes about ten times its size in memory. */
export const MOST_MODEL_BYTES = 150_000_000;
const MOST_RESULT_BYTES = 400_000_000;

export function readDocument(text: string, warn?: Warn, budget?: ValueBudget): Data {
  checkSize(text.length, MOST_MODEL_BYTES);
  return readJson(text, warn, budget);
}

/** Writes values that may repeat one another, and so be far larger than the document they come from. */
export function writeList(values: readonly Data[]): string {
  let size = 0;
  const parts = values.map((value) => {
    const part = writeJson(value).replaceAll('\n', '\n  ');
    size += part.length;
    if (size <= MOST_RESULT_BYTES) return part;
    throw new OperationError(`The result is over the size limit of ${formatSize(MOST_RESULT_BYTES)}. Select less.`);
  });
  return parts.length === 0 ? '[]' : `[\n  ${parts.join(',\n  ')}\n]`;
}

export function kindOf(data: Data): Kind {
  if (data === null) return 'null';
  if (data instanceof DataNumber) return 'number';
  if (data instanceof Map) return 'object';
  if (Array.isArray(data)) return 'array';
  return typeof data === 'string' ? 'string' : 'boolean';
}

/** An array's items, an object's values, or nothing. */
export function childrenOf(data: Data): Iterable<Data> {
  return data instanceof Map ? data.values() : Array.isArray(data) ? data : [];
}

export function shorten(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** The start of a value as JSON on one line, at a cost that does not grow with the value. */
export function excerpt(data: Data, length = 60): string {
  let text = '';
  function write(value: Data): void {
    if (value instanceof DataNumber) text += value.spelling.slice(0, length + 1);
    else if (typeof value === 'string') text += JSON.stringify(value.slice(0, length));
    else if (value === null || typeof value === 'boolean') text += String(value);
    else {
      let separator = '';
      text += value instanceof Map ? '{' : '[';
      for (const [key, item] of value.entries()) {
        if (text.length > length) return;
        text += typeof key === 'string' ? `${separator}${JSON.stringify(key.slice(0, length))}: ` : separator;
        separator = ', ';
        write(item);
      }
      text += value instanceof Map ? '}' : ']';
    }
  }
  write(data);
  return shorten(text, length);
}

/** "3 items", "1 key", or nothing for a scalar. */
export function describeSize(data: Data): string | undefined {
  if (data instanceof Map) return plural(data.size, 'key');
  return Array.isArray(data) ? plural(data.length, 'item') : undefined;
}

/** RFC 6901. */
export function toPointer(path: Path): string {
  return path.map((key) => `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
}
