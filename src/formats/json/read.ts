import { type Bytes, encodeUtf8 } from '~/engine/bytes';
import { decodeText } from '~/engine/decode-text';
import { limits } from '~/engine/limits';
import type { Data } from '../data/model';
import { ValueBudget } from '../data/value-budget';
import { refuseJson } from './grammar';
import { DuplicateKeys } from './path';
import { JsonReader, NotJson } from './reader';

export const LAST_VALUE_KEPT = 'Only its last value was kept.';

/** The one value of a text, or an error that says where it stops being JSON. */
export function readDocument(reader: JsonReader, text: string): Data {
  try {
    return reader.document(text);
  } catch (error) {
    if (error instanceof NotJson) refuseJson(encodeUtf8(text), limits.nesting);
    throw error;
  }
}

/**
 * Reads strict RFC 8259 JSON, keeping key order and the spelling of numbers, which `JSON.parse` loses.
 * Of duplicate keys the last value wins, with a warning.
 */
export function readJson(source: string | Bytes, warn?: (message: string) => void, budget = new ValueBudget()): Data {
  const { text, warning } = typeof source === 'string' ? { text: source, warning: undefined } : decodeText(source);
  if (warning) warn?.(warning);

  const duplicates = new DuplicateKeys();
  const data = readDocument(new JsonReader(text, budget, (path) => duplicates.add(() => path)), text);
  duplicates.report(LAST_VALUE_KEPT, warn);
  return data;
}
