import { OperationError } from '~/engine/errors';
import { formatCount } from '~/engine/wording';
import type { Losses } from '../data/losses';
import type { Data, DataObject } from '../data/model';
import { isScalar, type Scalar } from '../data/rich-data';
import { UniqueNames } from '../data/text-values';
import { writeJson } from '../json/write';

export interface Tabulating {
  /** The keys that lead to the list of rows, joined by dots. Empty text finds a list that stands alone. */
  rowsAt: string;
  /** A list inside a row takes a column for each item, or one cell of JSON. */
  lists: 'columns' | 'json';
  /** Hears of each cell while the columns are being found. */
  see?: (cell: Scalar, column: number) => void;
}

/** A cell is absent where its row lacks the key. */
export type Cells = (Scalar | undefined)[];

/** Called for each cell of a row while `losses` stands at its path. It gives what the cell becomes. */
export type Visit = (cell: Scalar, column: number) => Scalar;

/** Rows that share no keys make a table that grows with the square of their number. */
const MOST_CELLS = 200_000_000;
/** A table may have this many more cells for each one that holds a value. */
const MOST_SPARSENESS = 100;

/** A place inside the rows. It gets a column once some row has a value there. */
interface Place {
  name: string;
  column?: number;
  inner: Map<string | number, Place>;
}

/** Finds the columns of rows, as the union of their keys with nested keys as `a.b`, and then lays the rows out. */
export class Grid {
  readonly columns: string[] = [];
  count = 0;
  private filled = 0;
  private readonly top: Place = { name: 'value', inner: new Map() };
  private readonly names = new UniqueNames();

  /** Without `hasNames` the rows are lists, whose columns are only numbered. */
  constructor(
    readonly hasNames: boolean,
    private readonly lists: Tabulating['lists'],
    private readonly losses: Losses,
    private readonly see?: Tabulating['see'],
  ) {}

  /** Every row is surveyed before any is laid out. */
  survey(row: Data): void {
    this.count++;
    this.surveyAt(row, this.top);
    if (this.columns.length * this.count > MOST_CELLS + this.filled * MOST_SPARSENESS) {
      throw new OperationError(
        `The table would pass the limit of ${formatCount(MOST_CELLS)} cells, nearly all of them empty.`,
      );
    }
  }

  cellsOf(row: Data, visit?: Visit): Cells {
    const cells: Cells = new Array<undefined>(this.hasNames ? this.columns.length : 0).fill(undefined);
    this.put(row, this.top, cells, visit);
    return cells;
  }

  private takesOneCell(value: Data[] | DataObject, place: Place): boolean {
    if (place === this.top) return false;
    return !this.hasNames || (Array.isArray(value) ? value.length === 0 || this.lists === 'json' : value.size === 0);
  }

  private surveyAt(value: Data, place: Place): void {
    const { losses, top } = this;
    if (isScalar(value)) return this.addCell(place, value);
    if (this.takesOneCell(value, place)) {
      losses.add('A table has no nesting, so a list or an object was written as JSON in one cell');
      return this.addCell(place, value);
    }
    if (place !== top) losses.add('A table has no nesting, so nested values became columns named like "a.b"');
    value.forEach((item: Data, key: string | number) => {
      let inner = place.inner.get(key);
      if (!inner) {
        inner = { name: place === top ? String(key) : `${place.name}.${key}`, inner: new Map() };
        place.inner.set(key, inner);
      }
      losses.enter(key);
      this.surveyAt(item, inner);
      losses.leave();
    });
  }

  private addCell(place: Place, value: Data): void {
    this.filled++;
    place.column ??= this.addColumn(place);
    this.see?.(isScalar(value) ? value : writeJson(value, ''), place.column);
  }

  private addColumn(place: Place): number {
    const name = this.names.claim(place.name);
    if (name !== place.name) this.losses.add('Two paths give the same column name, so the later one was numbered');
    return this.columns.push(name) - 1;
  }

  private put(value: Data, place: Place, cells: Cells, visit?: Visit): void {
    if (isScalar(value) || this.takesOneCell(value, place)) {
      const cell = isScalar(value) ? value : writeJson(value, '');
      const column = place.column ?? refuseChanged();
      cells[column] = visit ? visit(cell, column) : cell;
      return;
    }
    value.forEach((item: Data, key: string | number) => {
      this.losses.enter(key);
      this.put(item, place.inner.get(key) ?? refuseChanged(), cells, visit);
      this.losses.leave();
    });
  }
}

export function refuseChanged(): never {
  throw new OperationError('The file changed while it was being read. Convert it again.');
}
