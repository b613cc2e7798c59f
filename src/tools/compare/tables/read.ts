import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { resolveOptions } from '~/engine/options';
import { readAs, type Value } from '~/engine/values';
import { findRows } from '~/formats/csv/find-rows';
import { LARGEST_LIST } from '~/formats/csv/largest-list';
import { SIGNATURE_BYTES } from '~/formats/data/data-format';
import { findBinaryFormat } from '~/formats/data/guess-format';
import { Losses } from '~/formats/data/losses';
import type { Data } from '~/formats/data/model';
import { readRecords, type Records } from '~/formats/data/records';
import { type RichData, withoutSpecials } from '~/formats/data/rich-data';
import { readingOptions } from '~/formats/data/table-options';
import type { TableReading } from '../options';
import { checkHeld, onSide, rereadable, type Side } from '../sides';
import { ABSENT, type Cell, isEmpty, isText, type Table, toCell, toRow } from './cells';

export async function isBinaryTable(value: Value): Promise<boolean> {
  if (value.format !== 'bytes') return false;
  const head = await (await readAs('seekable', value)).read(0, SIGNATURE_BYTES);
  return (await findBinaryFormat(head, value.fileName)) !== undefined;
}

async function openRecords({ name, value }: Side, options: TableReading, context: Context): Promise<Records> {
  const { charset, delimiter, header, skipLines, trim } = options;
  const isSecond = name === 'second';
  const named = isSecond && options.againstFrom !== 'auto' ? options.againstFrom : options.from;
  const sheet = (isSecond && options.againstSheet) || options.sheet;
  const reading = resolveOptions(readingOptions, { charset, delimiter, header, skipLines, trim, sheet });
  // A format that is named for one side must not keep a workbook on the other from being read.
  const from = (await isBinaryTable(value)) ? 'auto' : named;
  try {
    return await readRecords(value, { ...reading, from }, context);
  } catch (error) {
    // A table of one column has no delimiter to be known by.
    const isUnknown = error instanceof OperationError && error.message.includes('was not recognised');
    if (from !== 'auto' || !isUnknown) throw error;
    context.note('Read as', 'CSV');
    return readRecords(value, { ...reading, from: 'csv' }, context);
  }
}

/** The rows of data that is one value: a list inside it, or else a row for each of its keys. */
function rowsInside(data: RichData, rowsAt: string, { warn }: Context): Data[] {
  const losses = new Losses();
  const { value } = findRows(withoutSpecials(data, new Losses()), rowsAt || LARGEST_LIST, losses);
  losses.report(warn);
  if (!(value instanceof Map)) return Array.isArray(value) ? value : [value];

  warn('The data is no list, so each of its keys became a row.');
  return Array.from(value, ([key, member]) => {
    const cells = member instanceof Map && !member.has('key') ? member : [['value', member] as const];
    return new Map<string, Data>([['key', key], ...cells]);
  });
}

/** The value must be one that can be read twice. */
export async function loadTable(side: Side, options: TableReading, context: Context): Promise<Table> {
  const { isList, columns = [], batches } = await openRecords(side, options, context);
  const table: Table = { columns: [...columns], rows: [], typed: new Set() };
  const places = new Map(columns.map((name, place) => [name, place]));
  let units = 0;

  function addRow(cells: Cell[]): void {
    const row = toRow(cells);
    checkHeld(table.rows.push(row), (units += row.length));
  }

  function addRecord(record: RichData): void {
    const cells = new Array<Cell>(table.columns.length || 1).fill(ABSENT);
    function put(value: RichData, key: string | number): void {
      const name = typeof key === 'number' ? `column_${key + 1}` : key;
      let place = places.get(name);
      if (place === undefined) places.set(name, (place = table.columns.push(name) - 1));
      const cell = (cells[place] = toCell(value));
      if (!isText(cell) && !isEmpty(cell)) table.typed.add(place);
    }
    if (record instanceof Map || Array.isArray(record)) record.forEach(put);
    else put(record, 'value');
    addRow(cells);
  }

  if (batches.flat) {
    for await (const rows of batches.flat.batches) for (const cells of rows) addRow(cells.map(toCell));
    return { ...table, columns: [...batches.flat.names] };
  }
  for await (const batch of batches) {
    (isList ? batch : rowsInside(batch[0] ?? null, options.rowsAt, context)).forEach(addRecord);
  }
  return table;
}

export function readTable(side: Side, options: TableReading, context: Context): Promise<Table> {
  return onSide(side, 'table', context, async (heard) => {
    if (side.name === 'second' && side.value.data === '') {
      throw new OperationError('There is none. Give it as "against", or give two files.');
    }
    return loadTable({ ...side, value: await rereadable(side.value) }, options, heard);
  });
}
