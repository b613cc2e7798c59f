import type { Bytes } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { decodeBase64 } from '~/formats/base64/base64';
import { type Data, DataNumber } from '~/formats/data/model';
import { readJson } from '~/formats/json/read';

// HAR 1.2 as exporters write it: any field may be missing, null or of another type.

export type Part = Data | undefined;
export type Pair = [name: string, value: string];

export function at(part: Part, ...keys: string[]): Part {
  return keys.reduce<Part>((inner, key) => (inner instanceof Map ? inner.get(key) : undefined), part);
}

export function textAt(part: Part, ...keys: string[]): string {
  const value = at(part, ...keys);
  return typeof value === 'string' ? value : value instanceof DataNumber ? value.spelling : '';
}

/** A size or a time. The format writes -1 for one that is not known. */
export function amountAt(part: Part, ...keys: string[]): number | undefined {
  const amount = Number.parseFloat(textAt(part, ...keys));
  return amount >= 0 && Number.isFinite(amount) ? amount : undefined;
}

export function listAt(part: Part, ...keys: string[]): Data[] {
  const value = at(part, ...keys);
  return Array.isArray(value) ? value : [];
}

export function pairsAt(part: Part, ...keys: string[]): Pair[] {
  return listAt(part, ...keys).map((pair) => [textAt(pair, 'name'), textAt(pair, 'value')]);
}

/** `name` is in lower case. */
export function headersOf(message: Part, name: string): string[] {
  return pairsAt(message, 'headers').flatMap(([key, value]) => (key.toLowerCase() === name ? [value] : []));
}

/** Nothing, if the text is not Base64. */
export function bytesOf(base64: string): Bytes | undefined {
  try {
    return decodeBase64(base64);
  } catch (error) {
    if (error instanceof OperationError) return undefined;
    throw error;
  }
}

/** Whether a body or a WebSocket message says that it is in Base64. Opcode 2 is a binary frame (RFC 6455, 5.2). */
export function isEncoded(holder: Part): boolean {
  const encoding = textAt(holder, 'encoding') || textAt(holder, '_encoding');
  return encoding.toLowerCase() === 'base64' || textAt(holder, 'opcode') === '2';
}

export function readCapture(text: string, { warn }: Context): { root: Data; entries: Data[] } {
  if (text.startsWith('PK\x03\x04')) {
    throw new OperationError('This is a ZIP archive. Unpack it, and open the .har file inside.');
  }
  const root = readJson(text, warn);
  const entries = at(root, 'log', 'entries');
  if (!Array.isArray(entries)) {
    throw new OperationError(
      'This is JSON, but not a HAR file: it has no list at log.entries. Export one from the Network panel of a browser.',
    );
  }
  return { root, entries };
}
