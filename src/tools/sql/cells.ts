import { formatSize } from '~/engine/wording';
import { encodeHex } from '~/formats/hex/hex';
import { spellReal } from './numbers';
import type { SqlValue } from './sqlite/database';

/** A value as the page draws it. `other` is whatever must not be taken for text: NULL, a boolean, a BLOB. */
export interface Cell {
  text: string;
  kind: 'text' | 'number' | 'other';
}

const MOST_SHOWN = 1000;
const MOST_SHOWN_BYTES = 16;

export function showCell(value: SqlValue, isBoolean = false): Cell {
  if (value === null) return { text: 'NULL', kind: 'other' };
  if (isBoolean && (value === 0n || value === 1n)) return { text: String(value === 1n), kind: 'other' };
  if (typeof value === 'bigint') return { text: String(value), kind: 'number' };
  if (typeof value === 'number') return { text: spellReal(value), kind: 'number' };
  if (typeof value === 'string') {
    const text = value.length > MOST_SHOWN ? `${value.slice(0, MOST_SHOWN)}…` : value;
    return { text: text.replace(/\r\n?|\n/g, '↵'), kind: 'text' };
  }
  const hex = encodeHex(value.subarray(0, MOST_SHOWN_BYTES));
  const text = value.length > MOST_SHOWN_BYTES ? `${formatSize(value.length)}: x'${hex}…` : `x'${hex}'`;
  return { text, kind: 'other' };
}
