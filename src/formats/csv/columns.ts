import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { Losses } from '../data/losses';
import { UniqueNames } from '../data/text-values';
import { RowReader } from './rows';
import type { Table } from './table';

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

/** Rows that are lists take the names by position. */
function nameColumns(table: Table, names: string[], losses: Losses): Table {
  const columns = [...names];
  const unique = new UniqueNames(new Set(names));
  for (const name of names) unique.claim(name);
  while (columns.length < table.columns.length) columns.push(unique.claim(`column_${columns.length + 1}`));
  if (columns.length > names.length)
    losses.add('Some rows have more cells than "columns" names, so those were numbered');

  const row: Table['row'] = (index, visit) => {
    const cells = table.row(index, visit);
    return columns.map((_, column) => cells[column]);
  };
  return { ...table, columns, hasNames: true, row };
}

/** Puts the named columns first, in their order. The others follow, so no value is lost. */
export function orderColumns(table: Table, names: string[], losses: Losses): Table {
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
  return {
    ...table,
    columns: order.map((source, index) => table.columns[source] ?? names[index] ?? ''),
    row(index, visit) {
      const cells = table.row(index, visit);
      return order.map((source) => cells[source]);
    },
  };
}
