import { gatherRecords, type Records, toRecords } from '../data/batches';
import type { Losses } from '../data/losses';
import type { Data } from '../data/model';
import { inPasses, type Passes } from '../data/rereading';
import { withoutSpecials } from '../data/rich-data';
import { findRows } from './find-rows';
import { LARGEST_LIST } from './largest-list';
import { type Cells, Grid, refuseChanged, type Tabulating, type Visit } from './table';

/** Records laid out for a format of rows and columns. */
export interface RecordTable {
  columns: string[];
  /** False where the rows are lists, whose columns are only numbered. */
  hasNames: boolean;
  /** False where the data is no list, and so makes one row. */
  isList: boolean;
  count: number;
  /** Batches of rows, as often as they are asked for. */
  rows(visit?: Visit): AsyncIterable<Cells[]>;
}

interface Rows {
  /** The keys that lead to them. */
  path: string[];
  isList: boolean;
  pass: Passes;
}

/** A list is its own rows, and streams. To find rows further inside the data takes all of it. */
async function openRows(records: Records, rowsAt: string, losses: Losses): Promise<Rows> {
  if (records.held === undefined && records.isList && ['', '$', LARGEST_LIST].includes(rowsAt)) {
    return { path: [], isList: true, pass: inPasses(records, losses) };
  }
  const { path, value } = findRows(withoutSpecials(await gatherRecords(records), losses), rowsAt, losses);
  return { path, isList: Array.isArray(value), pass: inPasses(toRecords(value), losses) };
}

/** Does some work on each row, while `losses` stands at its path. */
function eachRow<Result>({ path, isList }: Rows, losses: Losses, work: (row: Data) => Result) {
  let index = 0;
  const atIndex = (row: Data) => {
    losses.enter(index++);
    const result = work(row);
    losses.leave();
    return result;
  };
  return (batch: Data[]) => losses.within(path, () => batch.map(isList ? atIndex : work));
}

async function survey(rows: Rows, { lists, see }: Tabulating, losses: Losses): Promise<Grid> {
  const named = new Grid(true, lists, losses, see);
  let surveyBatch = eachRow(rows, losses, (row) => named.survey(row));
  // Rows that are all lists are laid out in another way, and whether they all are is known only at the end.
  let opensWithList: boolean | undefined;
  let hasNames = false;
  for await (const batch of rows.pass()) {
    if (batch.length > 0) opensWithList ??= Array.isArray(batch[0]);
    if (opensWithList) hasNames ||= !batch.every((row) => Array.isArray(row));
    else surveyBatch(batch);
  }
  if (opensWithList === false) return named;

  const grid = new Grid(hasNames, lists, losses, see);
  surveyBatch = eachRow(rows, losses, (row) => grid.survey(row));
  if (opensWithList) for await (const batch of rows.pass()) surveyBatch(batch);
  return grid;
}

/** Reads the records once for the union of their keys. Nested keys become columns named like `a.b`. */
export async function tabulateRecords(records: Records, tabulating: Tabulating, losses: Losses): Promise<RecordTable> {
  const rows = await openRows(records, tabulating.rowsAt, losses);
  const grid = await survey(rows, tabulating, losses);
  const declared = grid.count === 0 && records.columns?.length ? [...records.columns] : undefined;
  return {
    columns: declared ?? grid.columns,
    hasNames: grid.hasNames || declared !== undefined,
    isList: rows.isList,
    count: grid.count,
    async *rows(visit) {
      const layOut = eachRow(rows, losses, (row) => grid.cellsOf(row, visit));
      let count = 0;
      for await (const batch of rows.pass()) {
        count += batch.length;
        yield layOut(batch);
      }
      if (count !== grid.count) refuseChanged();
    },
  };
}
