import { OperationError } from '~/engine/errors';
import { formatCount } from '~/engine/wording';
import type { Losses } from '../data/losses';
import type { Data } from '../data/model';
import { isScalar, type Scalar } from '../data/rich-data';
import { UniqueNames } from '../data/text-values';
import { writeJson } from '../json/write';
import { findRows } from './find-rows';

export interface Tabulating {
  /** The keys that lead to the list of rows, joined by dots. Empty text finds a list that stands alone. */
  rowsAt: string;
  /** A list inside a row takes a column for each item, or one cell of JSON. */
  lists: 'columns' | 'json';
}

/** A cell is absent where its row lacks the key. */
export type Cells = (Scalar | undefined)[];

export interface Table {
  columns: string[];
  /** False where the rows are lists, whose columns are only numbered. */
  hasNames: boolean;
  /** False where the data is no list, and so makes one row. */
  isList: boolean;
  count: number;
  /** `visit` is called for each cell while `losses` stands at its path. */
  row(index: number, visit?: (cell: Scalar, column: number) => Scalar): Cells;
}

/** Rows that share no keys make a table that grows with the square of their number. */
const MOST_CELLS = 200_000_000;

/** A place inside the rows. It gets a column once some row has a value there. */
interface Place {
  name: string;
  column?: number;
  inner: Map<string | number, Place>;
}

/** Lays data out as rows, with the union of their keys as columns and nested keys as `a.b`. */
export function tabulate(data: Data, { rowsAt, lists }: Tabulating, losses: Losses): Table {
  const { path, value: found } = findRows(data, rowsAt, losses);
  const isList = Array.isArray(found);
  const rows = isList ? found : [found];
  const hasNames = !rows.every((row) => Array.isArray(row));

  const top: Place = { name: 'value', inner: new Map() };
  const columns: string[] = [];
  const names = new UniqueNames();

  function walk(value: Data, place: Place, isSurvey: boolean, onCell: (cell: Scalar, place: Place) => void): void {
    if (isScalar(value)) return onCell(value, place);
    if (place !== top) {
      const isEmpty = Array.isArray(value) ? value.length === 0 : value.size === 0;
      if (isEmpty || !hasNames || (lists === 'json' && Array.isArray(value))) {
        if (isSurvey) losses.add('CSV has no nesting, so a list or an object was written as JSON in one cell');
        return onCell(isSurvey ? '' : writeJson(value, ''), place);
      }
      if (isSurvey) losses.add('CSV has no nesting, so nested values became columns named like "a.b"');
    }
    for (const [key, item] of value.entries()) {
      let inner = place.inner.get(key);
      if (!inner)
        place.inner.set(
          key,
          (inner = { name: place === top ? String(key) : `${place.name}.${key}`, inner: new Map() }),
        );
      losses.enter(key);
      walk(item, inner, isSurvey, onCell);
      losses.leave();
    }
  }

  function addColumn(_: Scalar, place: Place): void {
    if (place.column !== undefined) return;
    const name = names.claim(place.name);
    if (name !== place.name) losses.add('Two paths give the same column name, so the later one was numbered');
    place.column = columns.push(name) - 1;
    if (columns.length * rows.length > MOST_CELLS) {
      throw new OperationError(`The table would pass the limit of ${formatCount(MOST_CELLS)} cells.`);
    }
  }

  const inRow = (index: number, work: () => void) => losses.within(isList ? [...path, index] : path, work);
  for (const [index, row] of rows.entries()) inRow(index, () => walk(row, top, true, addColumn));

  return {
    columns,
    hasNames,
    isList,
    count: rows.length,
    row(index, visit = (cell) => cell) {
      const cells: Cells = new Array<undefined>(hasNames ? columns.length : 0).fill(undefined);
      const put = (cell: Scalar, { column = 0 }: Place) => void (cells[column] = visit(cell, column));
      inRow(index, () => walk(rows[index] ?? null, top, false, put));
      return cells;
    },
  };
}
