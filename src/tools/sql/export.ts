import type { Context } from '~/engine/context';
import type { Output } from '~/engine/values';
import { findInvalidUtf8 } from '~/engine/utf8';
import { quote } from '~/engine/wording';
import { encodeBase64 } from '~/formats/base64/base64';
import { DataNumber } from '~/formats/data/model';
import { type RichData, type RichObject, specialFloat } from '~/formats/data/rich-data';
import { UniqueNames } from '~/formats/data/text-values';
import { writeRecords } from '~/formats/data/write-records';
import { spellReal } from './numbers';
import type { Exporting } from './options';
import { CellReader } from './packed-rows';
import type { Result, ResultColumn } from './run';

/** A record cannot have a key twice. */
function keysOf(columns: readonly ResultColumn[], { warn }: Context): string[] {
  const unique = new UniqueNames(new Set(columns.map(({ name }) => name)));
  return columns.map(({ name }) => {
    const key = unique.claim(name);
    if (key !== name) warn(`The result has the column ${quote(name)} again, so that one is written as ${quote(key)}.`);
    return key;
  });
}

function toData(cells: CellReader, { name, isBoolean }: ResultColumn, { warn }: Context): RichData {
  const value = cells.value();
  if (value === null) return null;
  if (typeof value === 'bigint') return isBoolean && value >> 1n === 0n ? value === 1n : new DataNumber(String(value));
  if (typeof value === 'number') {
    return Number.isFinite(value) ? new DataNumber(spellReal(value)) : specialFloat(String(value));
  }
  if (typeof value !== 'string') {
    warn(`The BLOBs of ${quote(name)} are written as Base64. hex() gives hexadecimal, and CAST(… AS TEXT) text.`);
    return encodeBase64(value);
  }
  if (value.includes('\ufffd') && findInvalidUtf8(cells.bytes.subarray(cells.start, cells.end)) >= 0) {
    warn(`Text in ${quote(name)} is not UTF-8, so some of its bytes became U+FFFD. hex() gives them all.`);
  }
  return value;
}

/** A result in any format that `convert` writes. */
export function exportResult({ columns, rows }: Result, options: Exporting, context: Context): Promise<Output> {
  const keys = keysOf(columns, context);
  async function* batches(): AsyncIterable<RichData[]> {
    for (const { first, count, bytes } of rows.blocks()) {
      const cells = new CellReader(bytes);
      yield Array.from({ length: count }, () => {
        const record: RichObject = new Map();
        for (let index = 0; cells.next(); index++) {
          const column = columns[index];
          if (column) record.set(keys[index] ?? '', toData(cells, column, context));
        }
        return record;
      });
      context.progress((first + count) / rows.count);
    }
  }
  const records = { isList: true, columns: keys, batches: batches(), again: batches };
  return writeRecords(records, { ...options, rowsAt: '' }, context);
}
