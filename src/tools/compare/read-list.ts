import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { type Lines, splitLines } from '~/engine/lines';
import { readAs, type Value } from '~/engine/values';
import { quote } from '~/engine/wording';
import { refuseBinary } from '~/formats/data/binary-input';
import type { ListOptions } from './options';
import { checkHeld, onSide, rereadable, type Side } from './sides';
import { cellAt, textOf } from './tables/cells';
import { findColumn, listNames } from './tables/columns';
import { isBinaryTable, loadTable } from './tables/read';

export type List = Omit<Lines, 'isMixed'>;

const MOST_OFFERED = 3;

async function readLines(value: Value, { charset }: ListOptions, context: Context): Promise<List> {
  const source = await readAs('lines', value, context, (head) => {
    refuseBinary(head, charset);
    return charset === 'auto' ? undefined : charset;
  });
  const list: List = { lines: [], ending: '\n', hasFinalNewline: false };
  let units = 0;
  for await (const batch of source.batches()) {
    const { lines, ending, hasFinalNewline } = splitLines(units === 0 ? batch.replace(/^\ufeff/, '') : batch);
    if (units === 0) list.ending = ending;
    list.hasFinalNewline = hasFinalNewline;
    for (const line of lines) list.lines.push(line);
    checkHeld(list.lines.length, (units += batch.length));
  }
  return list;
}

async function readColumn(side: Side, options: ListOptions, context: Context): Promise<List> {
  const option = side.name === 'first' ? 'column' : 'againstColumn';
  const { columns, rows } = await loadTable(side, options, context);
  const wanted = options[option];
  const index = wanted === '' ? 0 : findColumn(columns, wanted);
  if (index < 0) {
    throw new OperationError(`There is no column ${quote(wanted)}. There are ${listNames(columns)}.`, { option });
  }
  if (wanted === '') {
    const fixes = columns
      .slice(1, 1 + MOST_OFFERED)
      .map((name) => ({ label: `Take ${quote(name)}`, config: { [option]: name } }));
    context.warn(`The list is the column ${quote(columns[0] ?? '')}, without its header.`, fixes);
  }
  const lines = rows.map((row) => textOf(cellAt(row, index)));
  if (lines.some((line) => /[\r\n]/.test(line))) {
    context.warn('Some cells hold a line break. Each is compared whole, but takes several lines of the result.');
  }
  return { lines, ending: '\n', hasFinalNewline: true };
}

/** The lines of a text, or one column of a table. */
export function readList(side: Side, options: ListOptions, context: Context): Promise<List> {
  return onSide(side, 'list', context, async (heard) => {
    const value = await rereadable(side.value);
    const isTable =
      (side.name === 'first' ? options.column : options.againstColumn) !== '' || (await isBinaryTable(value));
    return isTable ? readColumn({ ...side, value }, options, heard) : readLines(value, options, heard);
  });
}
