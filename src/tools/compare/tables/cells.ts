// A row is held as one string, since a million rows of separate cells would take gigabytes.
import { Losses } from '~/formats/data/losses';
import { type Data, DataNumber } from '~/formats/data/model';
import { type RichData, Special, withoutSpecials } from '~/formats/data/rich-data';
import { readJson } from '~/formats/json/read';
import { writeJson } from '~/formats/json/write';

/** Text as it is, or a mark followed by a date or by the JSON of any other value. */
export type Cell = string;
/** Its cells, joined. It may lack the last ones. */
export type Row = string;

export interface Table {
  columns: string[];
  rows: Row[];
  /** The columns that hold a number, a date, a boolean or a nested value. */
  typed: Set<number>;
}

const BETWEEN = '\0';
const JSON_MARK = '\x01';
const DATE_MARK = '\x02';

/** Where a row lacks the column. */
export const ABSENT: Cell = JSON_MARK;
const NULL: Cell = `${JSON_MARK}null`;

export const isText = (cell: Cell) => cell === '' || cell.charCodeAt(0) > 2;
export const isDate = (cell: Cell) => cell.startsWith(DATE_MARK);
export const isEmpty = (cell: Cell) => cell === '' || cell === ABSENT || cell === NULL;

/** Whether a text is, letter for letter, the number, boolean or date that another cell holds. */
export function spells(text: Cell, cell: Cell): boolean {
  return (
    cell.length === text.length + 1 && !isText(cell) && !isEmpty(cell) && !text.startsWith('"') && cell.endsWith(text)
  );
}

export function toCell(value: RichData): Cell {
  if (typeof value === 'string' && isText(value) && !value.includes(BETWEEN)) return value;
  if (value instanceof DataNumber) return JSON_MARK + value.spelling;
  if (value instanceof Special) return value.kind === 'date' ? DATE_MARK + value.text : toCell(value.text);
  const isNested = value instanceof Map || Array.isArray(value);
  return JSON_MARK + (isNested ? writeJson(withoutSpecials(value, new Losses()), '') : JSON.stringify(value));
}

export const toRow = (cells: readonly Cell[]): Row => cells.join(BETWEEN);
export const cellsOf = (row: Row | undefined): Cell[] => row?.split(BETWEEN) ?? [];

export function cellAt(row: Row, column: number): Cell {
  let start = 0;
  for (let passed = 0; passed < column; passed++) if ((start = row.indexOf(BETWEEN, start) + 1) === 0) return ABSENT;
  const end = row.indexOf(BETWEEN, start);
  return row.slice(start, end < 0 ? undefined : end);
}

export function jsonOf(cell: Cell): string {
  if (cell === ABSENT) return 'null';
  return cell.startsWith(JSON_MARK) ? cell.slice(1) : JSON.stringify(isDate(cell) ? cell.slice(1) : cell);
}

export function valueOf(cell: Cell): Data {
  if (isText(cell)) return cell;
  if (isDate(cell)) return cell.slice(1);
  if (isEmpty(cell)) return null;
  return /[-\d]/.test(cell.charAt(1)) ? new DataNumber(cell.slice(1)) : readJson(cell.slice(1));
}

/** As a spreadsheet shows it. */
export function textOf(cell: Cell): string {
  if (isText(cell)) return cell;
  if (isEmpty(cell)) return '';
  return cell.startsWith(`${JSON_MARK}"`) ? String(JSON.parse(cell.slice(1))) : cell.slice(1);
}
