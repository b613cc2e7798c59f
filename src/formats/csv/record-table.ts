import { gatherRecords, type Records } from '../data/batches';
import type { Losses } from '../data/losses';
import { type Scalar, withoutSpecials } from '../data/rich-data';
import { type Cells, tabulate, type Tabulating } from './table';

/** Records laid out for a format of rows and columns. */
export interface RecordTable {
  columns: string[];
  /** False where the rows are lists, whose columns are only numbered. */
  hasNames: boolean;
  count: number;
  /** Batches of rows, as often as they are asked for. `visit` is called for each cell while `losses` stands at its path. */
  rows(visit?: (cell: Scalar, column: number) => Scalar): AsyncIterable<Cells[]>;
}

/** Reads the records once for the union of their keys. Nested keys become columns named like `a.b`. */
export async function tabulateRecords(records: Records, layout: Tabulating, losses: Losses): Promise<RecordTable> {
  const table = tabulate(withoutSpecials(await gatherRecords(records), losses), layout, losses);
  return {
    columns: table.count === 0 ? [...(records.columns ?? [])] : table.columns,
    hasNames: table.hasNames || (table.count === 0 && records.columns !== undefined),
    count: table.count,
    async *rows(visit) {
      for (let start = 0; start < table.count; start += 1000) {
        yield Array.from({ length: Math.min(1000, table.count - start) }, (_, row) => table.row(start + row, visit));
      }
    },
  };
}
