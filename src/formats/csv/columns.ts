import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { Losses } from '../data/losses';
import { UniqueNames } from '../data/text-values';
import type { RecordTable } from './record-table';
import { RowReader } from './rows';
import type { Cells } from './table';

/** The names in the `columns` option, which is itself CSV: a name that holds a comma goes in double quotes. */
export function parseColumns(text: string): string[] {
  const reader = new RowReader(text, ',', new Losses());
  const names: string[] = [];
  try {
    for (let cells = reader.next(); cells; cells = reader.next()) {
      if (!reader.isBlank) for (const cell of cells) names.push(cell.trim());
    }
  } catch (error) {
    if (!(error instanceof OperationError)) throw error;
    throw new OperationError(error.message, { option: 'columns' });
  }
  return names;
}

/** `order` gives the place in the table that each of the new columns takes its cells from. */
function rearranged(table: RecordTable, columns: string[], order: number[]): RecordTable {
  const pick = (cells: Cells) => order.map((source) => cells[source]);
  return {
    ...table,
    columns,
    async *rows(visit) {
      for await (const rows of table.rows(visit)) yield rows.map(pick);
    },
  };
}

/** Rows that are lists take the names by position. */
function nameColumns(table: RecordTable, names: string[], losses: Losses): RecordTable {
  const columns = [...names];
  const unique = new UniqueNames(new Set(names));
  for (const name of names) unique.claim(name);
  while (columns.length < table.columns.length) columns.push(unique.claim(`column_${columns.length + 1}`));
  if (columns.length > names.length)
    losses.add('Some rows have more cells than "columns" names, so those were numbered');

  return { ...rearranged(table, columns, [...columns.keys()]), hasNames: true };
}

/** Puts the named columns first, in their order. The others follow, so no value is lost. */
export function orderColumns(table: RecordTable, names: string[], losses: Losses): RecordTable {
  if (names.length === 0) return table;
  if (!table.hasNames) return nameColumns(table, names, losses);

  const trimmed = table.columns.map((name, index) => [name.trim(), index] as const);
  const places = new Map([...trimmed, ...table.columns.map((name, index) => [name, index] as const)]);
  const missing = names.filter((name) => !places.has(name));
  if (missing.length > 0) {
    losses.add(
      `No row has ${missing
        .slice(0, 5)
        .map((name) => quote(name))
        .join(' or ')}, so "columns" added empty cells`,
    );
  }

  const first = names.map((name) => places.get(name) ?? -1);
  const taken = new Set(first);
  const order = [...first, ...[...table.columns.keys()].filter((index) => !taken.has(index))];
  const columns = order.map((source, index) => table.columns[source] ?? names[index] ?? '');
  return rearranged(table, columns, order);
}
