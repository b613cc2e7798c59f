import { type Bytes, encodeUtf8 } from '~/engine/bytes';
import { checkSize, limits } from '~/engine/limits';
import { tabulateRecords } from '~/formats/csv/record-table';
import type { Cells } from '~/formats/csv/table';
import type { Records } from '~/formats/data/batches';
import { Losses } from '~/formats/data/losses';
import { DataNumber } from '~/formats/data/model';
import { spell } from '~/formats/data/text-values';

/** Rows as text, stored outside the heap in blocks of JSON, so that any worker can read any of them. */
export interface TablePreview {
  columns: { title: string; width: number; align?: 'right' }[];
  /** Columns past the limit, which are not shown. */
  hiddenColumns: number;
  count: number;
  /** These are only the first rows of the input. */
  isCut?: boolean;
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
async function gridOf(records: Records, rowsAt: string) {
  const table = await tabulateRecords(records, { rowsAt, lists: 'columns' }, new Losses());
  if (table.isList) return { columns: table.columns, batches: table.rows() };
  async function* batches(): AsyncIterable<Cells[]> {
    for await (const [values = []] of table.rows()) yield values.map((value, index) => [table.columns[index], value]);
  }
  return { columns: ['Path', 'Value'], batches: batches() };
}

async function* inBlocks(batches: AsyncIterable<Cells[]>): AsyncIterable<Cells[]> {
  let block: Cells[] = [];
  for await (const rows of batches) {
    for (const cells of rows) {
      if (block.push(cells.slice(0, MOST_COLUMNS)) < BLOCK_ROWS) continue;
      yield block;
      block = [];
    }
  }
  if (block.length > 0) yield block;
}

export async function previewTable(records: Records, rowsAt: string): Promise<TablePreview> {
  const grid = await gridOf(records, rowsAt);
  const parts: Bytes[] = [];
  const offsets = [0];
  // The columns are sized by the first block and the last.
  const ends: Cells[][] = [];
  let count = 0;
  let size = 0;
  for await (const rows of inBlocks(grid.batches)) {
    const part = encodeUtf8(JSON.stringify(rows.map((cells) => cells.map(spellCell))));
    checkSize((size += part.length), limits.textBytes, 'The table');
    parts.push(part);
    offsets.push(size);
    ends[Math.min(ends.length, 1)] = rows;
    count += rows.length;
  }

  const sample = ends.flat();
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
    count,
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
