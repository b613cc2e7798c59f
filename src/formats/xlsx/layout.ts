// Turns a sheet's rows into records, by the rules for CSV.
import type { Context } from '~/engine/context';
import { plural, quote } from '~/engine/wording';
import { findHeaderRow } from '../csv/dialect';
import type { Losses } from '../data/losses';
import { type RichData, type RichObject, Special } from '../data/rich-data';
import { spell, UniqueNames } from '../data/text-values';
import { columnLetters } from './cell-address';
import type { CellValue } from './cell-value';
import type { Row } from './sheet-rows';

const MOST_RENAMES_NAMED = 5;
const TITLE_SAMPLE_ROWS = 200;

export interface Layout {
  columns?: string[];
  /** How many cells a record has by now. */
  width(): number;
  toRecord(row: Row): RichData;
}

const textOf = (value: CellValue) => (value instanceof Special ? value.text : spell(value));
const widthOf = ({ columns }: Row) => (columns.at(-1) ?? -1) + 1;

/** The number of the header's row, where the rows above it read as a title. */
export function findHeader(sample: readonly Row[]): number | undefined {
  const rows = sample.slice(0, TITLE_SAMPLE_ROWS);
  const used = [...new Set(rows.flatMap(({ columns }) => columns))].sort((one, other) => one - other);
  const places = new Map(used.map((column, place) => [column, place]));
  const lines = rows.map((row, index) => {
    // Types tell what CSV cannot: above a row of text, a lone cell is a title and no header that lacks a name.
    const isAboveText = rows[index + 1]?.values.every((value) => typeof value === 'string');
    const width = (places.get(widthOf(row) - 1) ?? 0) + 1;
    const cells = new Array<string>(isAboveText ? width : Math.max(2, width)).fill('');
    for (const [at, value] of row.values.entries()) {
      // Only text names a column, so the letters of a date or a boolean do not count.
      cells[places.get(row.columns[at] ?? 0) ?? 0] = typeof value === 'string' ? value : '0';
    }
    return { cells, line: row.number, followsBlank: row.number > (rows[index - 1]?.number ?? Infinity) + 1 };
  });
  return findHeaderRow(lines);
}

/** Each row is a list from column A on, at least as long as any before it. */
export function listLayout(sample: readonly Row[]): Layout {
  let width = Math.max(0, ...sample.map(widthOf));
  return {
    width: () => width,
    toRecord(row) {
      width = Math.max(width, widthOf(row));
      const list = new Array<RichData>(width).fill(null);
      for (const [index, column] of row.columns.entries()) list[column] = row.values[index] ?? null;
      return list;
    },
  };
}

/** A column with no header is left out for as long as it has no value. */
export function recordLayout(header: Row, sample: readonly Row[], losses: Losses, { warn }: Context): Layout {
  const titles = new Map(header.columns.map((column, index) => [column, textOf(header.values[index] ?? null)]));
  const unique = new UniqueNames(new Set(titles.values()));
  const names = new Map<number, string>();
  let renames = 0;

  const used = new Set([...header.columns, ...sample.flatMap(({ columns }) => columns)]);
  for (const column of [...used].sort((one, other) => one - other)) {
    const title = titles.get(column);
    const name = unique.claim(title || `column_${column + 1}`);
    names.set(column, name);
    if (name !== title && renames++ < MOST_RENAMES_NAMED) {
      const fault = title ? `repeats the header ${quote(title)}` : 'has no header';
      warn(`Column ${columnLetters(column)} ${fault}, so it was named ${quote(name)}.`);
    }
  }
  if (renames > MOST_RENAMES_NAMED) warn(`${plural(renames, 'column')} were renamed in all.`);

  function nameLate(column: number, row: number): string {
    const name = unique.claim(`column_${column + 1}`);
    names.set(column, name);
    const what = 'A column without a header starts far down, so the rows above lack its key';
    losses.addAt(what, column, () => `${quote(name)} from row ${row}`);
    return name;
  }

  const [order, columns] = [[...names.keys()], [...names.values()]];
  return {
    columns,
    width: () => names.size,
    toRecord(row) {
      const record: RichObject = new Map();
      let next = 0;
      for (let place = 0; place < order.length; place++) {
        record.set(columns[place] ?? '', row.columns[next] === order[place] ? (row.values[next++] ?? null) : null);
      }
      if (next === row.columns.length && names.size === order.length) return record;

      for (const name of names.values()) if (!record.has(name)) record.set(name, null);
      for (; next < row.columns.length; next++) {
        const column = row.columns[next] ?? 0;
        record.set(names.get(column) ?? nameLate(column, row.number), row.values[next] ?? null);
      }
      return record;
    },
  };
}
