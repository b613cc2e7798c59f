import { type Bytes, encodeUtf8 } from '~/engine/bytes';
import { checkSize, limits } from '~/engine/limits';
import { type Cells, tabulate } from '~/formats/csv/table';
import { Losses } from '~/formats/data/losses';
import { type Data, DataNumber } from '~/formats/data/model';
import { spell } from '~/formats/data/text-values';

/** Rows as text, stored outside the heap in blocks of JSON, so that any worker can read any of them. */
export interface TablePreview {
  columns: { title: string; width: number; align?: 'right' }[];
  /** Columns past the limit, which are not shown. */
  hiddenColumns: number;
  count: number;
  blocks: Blob;
  /** Where each block starts, and where the last one ends. */
  offsets: number[];
}

const BLOCK_ROWS = 500;
const MOST_COLUMNS = 500;
const LONGEST_CELL = 300;
const WIDEST_COLUMN = 40;

function spellCell(cell: Cells[number]): string {
  return cell === undefined ? '' : cell === null ? 'null' : spell(cell);
}

/** Data that is no list would make one very wide row, so it is turned to a row for each of its values. */
function gridOf(data: Data, rowsAt: string) {
  const table = tabulate(data, { rowsAt, lists: 'columns' }, new Losses());
  if (table.isList) return table;
  const values = table.row(0);
  return {
    columns: ['Path', 'Value'],
    count: values.length,
    row: (index: number) => [table.columns[index], values[index]],
  };
}

export function previewTable(data: Data, rowsAt: string, progress: (fraction: number) => void): TablePreview {
  const grid = gridOf(data, rowsAt);
  const rowsFrom = (first: number): Cells[] =>
    Array.from({ length: Math.min(BLOCK_ROWS, grid.count - first) }, (_, index) =>
      grid.row(first + index).slice(0, MOST_COLUMNS),
    );

  const parts: Bytes[] = [];
  const offsets = [0];
  for (let first = 0, size = 0; first < grid.count; first += BLOCK_ROWS) {
    const part = encodeUtf8(JSON.stringify(rowsFrom(first).map((cells) => cells.map(spellCell))));
    checkSize((size += part.length), limits.textBytes, 'The table');
    parts.push(part);
    offsets.push(size);
    progress(first / grid.count);
  }

  const sample = [...rowsFrom(0), ...rowsFrom(Math.max(0, grid.count - BLOCK_ROWS))];
  const columns = grid.columns.slice(0, MOST_COLUMNS).map((title, column) => {
    const cells = sample.map((row) => row[column]).filter((cell) => cell !== undefined && cell !== null);
    const longest = Math.max(4, title.length, ...cells.map((cell) => spell(cell).length));
    const isNumeric = cells.length > 0 && cells.every((cell) => cell instanceof DataNumber);
    const align = isNumeric ? ('right' as const) : undefined;
    return { title: title.slice(0, LONGEST_CELL), width: Math.min(longest, WIDEST_COLUMN), align };
  });
  return {
    columns,
    hiddenColumns: grid.columns.length - columns.length,
    count: grid.count,
    blocks: new Blob(parts),
    offsets,
  };
}

async function readBlock({ blocks, offsets }: TablePreview, block: number): Promise<string[][]> {
  const rows: unknown = JSON.parse(await blocks.slice(offsets[block], offsets[block + 1]).text());
  return Array.isArray(rows) ? rows.map((row) => (Array.isArray(row) ? row.map(String) : [])) : [];
}

/** The rows from `first` up to but not including `end`, with long cells cut short. */
export async function readRows({ table, first, end }: { table: TablePreview; first: number; end: number }) {
  const start = Math.floor(first / BLOCK_ROWS);
  const rows: string[][] = [];
  for (let block = start; block * BLOCK_ROWS < end; block++) rows.push(...(await readBlock(table, block)));

  const shorten = (cell: string) => (cell.length > LONGEST_CELL ? `${cell.slice(0, LONGEST_CELL)}…` : cell);
  return rows.slice(first - start * BLOCK_ROWS, end - start * BLOCK_ROWS).map((cells) => cells.map(shorten));
}

/** The indexes of the rows that hold a text, in either case. */
export async function findRows({ table, query }: { table: TablePreview; query: string }): Promise<Uint32Array> {
  const wanted = query.toLowerCase();
  const matches: number[] = [];
  for (let block = 0; block * BLOCK_ROWS < table.count; block++) {
    for (const [index, cells] of (await readBlock(table, block)).entries()) {
      if (cells.some((cell) => cell.toLowerCase().includes(wanted))) matches.push(block * BLOCK_ROWS + index);
    }
  }
  return Uint32Array.from(matches);
}
