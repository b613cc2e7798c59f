import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import type { Losses } from '../data/losses';
import { type Address, cellName, columnLetters, columnOf, MOST_COLUMNS, rowOf } from './cell-address';
import { cellValue, type CellValue, type Lookups, type StoredCell } from './cell-value';
import { damaged } from './faults';
import { RichText } from './strings';
import { type Attributes, isTrue, MOST_TEXT_UNITS, type XmlHandler } from './xml-scanner';

/** The cells of a row that hold something, from left to right. */
export interface Row {
  /** From 1. */
  number: number;
  columns: number[];
  values: CellValue[];
}

const HIDDEN = 'Hidden rows and columns were read like the others';
const LINKS = 'A link’s text was read, and its address left out';
/** Both are drawn by the part that `legacyDrawing` names. */
const COMMENTS = 'Comments and form controls were left out';

/** Gathers the rows of a worksheet part that hold something. Its `dimension` is often wrong, so it is not used. */
export class SheetRows implements XmlHandler {
  private rows: Row[] = [];
  private row: Row = { number: 0, columns: [], values: [] };
  /** Of the last cell, or of the row that was opened since. */
  private readonly at: Address = { column: -1, row: 0 };
  private isRowHidden = false;
  private place: 'outside' | 'rows' | 'cell' | 'value' | 'inline' = 'outside';
  private readonly cell: StoredCell = { type: '', style: 0, hasFormula: false, value: '', inline: '' };
  private readonly rich = new RichText();

  constructor(
    private readonly lookups: Lookups,
    private readonly losses: Losses,
    private readonly onMerged: (range: string) => void,
  ) {}

  /** The rows that were completed since the last call. */
  take(): Row[] {
    const { rows } = this;
    this.rows = [];
    return rows;
  }

  open(name: string, attributes: Attributes): void {
    if (this.place === 'rows') {
      if (name === 'c') this.openCell(attributes);
      else if (name === 'row') this.openRow(attributes);
    } else if (this.place === 'cell') {
      if (name === 'v') {
        this.place = 'value';
        this.cell.value = '';
      } else if (name === 'f') this.cell.hasFormula = true;
      else if (name === 'is') this.place = 'inline';
    } else if (this.place === 'inline') this.rich.open(name);
    else if (name === 'sheetData') this.place = 'rows';
    else if (name === 'mergeCell') this.onMerged(attributes.get('ref') ?? '');
    else if (name === 'hyperlink') {
      const range = attributes.get('ref') ?? '';
      this.losses.addAt(LINKS, range, () => range);
    } else if (name === 'legacyDrawing') this.losses.addAt(COMMENTS, name, () => 'this sheet');
    else if (name === 'col' && isTrue(attributes.get('hidden'))) {
      const column = Math.min(MOST_COLUMNS, Math.max(1, parseInt(attributes.get('min') ?? '') || 1)) - 1;
      this.losses.addAt(HIDDEN, column, () => `column ${columnLetters(column)}`);
    }
  }

  text(text: string): void {
    if (this.place === 'inline') this.rich.text(text);
    if (this.place !== 'value') return;
    this.cell.value += text;
    checkSize(this.cell.value?.length ?? 0, MOST_TEXT_UNITS, 'One text in the workbook');
  }

  close(name: string): void {
    if (this.place === 'value') this.place = 'cell';
    else if (this.place === 'cell') {
      if (name === 'c') this.closeCell();
    } else if (this.place === 'inline') {
      if (name !== 'is') return this.rich.close(name);
      this.cell.inline = this.rich.take();
      this.place = 'cell';
    } else if (name === 'sheetData') {
      this.place = 'outside';
      this.startRow(Infinity);
    }
  }

  /** A row or a cell without an address follows the one before. */
  private openRow(attributes: Attributes): void {
    this.at.row = rowOf(attributes.get('r') ?? '') || this.at.row + 1;
    this.at.column = -1;
    this.isRowHidden = isTrue(attributes.get('hidden'));
  }

  private openCell(attributes: Attributes): void {
    const { at, cell } = this;
    const address = attributes.get('r') ?? '';
    const column = columnOf(address);
    at.column = column < 0 ? at.column + 1 : column;
    if (column >= 0) at.row = rowOf(address) || at.row;
    if (at.column >= MOST_COLUMNS) throw damaged(`row ${at.row} has a cell beyond the last column`);
    cell.type = attributes.get('t');
    cell.style = Number(attributes.get('s') ?? 0);
    cell.hasFormula = false;
    cell.value = cell.inline = undefined;
    this.place = 'cell';
  }

  /** A cell's own address says where it is: some writers open one row several times. */
  private closeCell(): void {
    this.place = 'rows';
    const value = cellValue(this.cell, this.lookups, this.doubt);
    if (value === null) return;
    const { column, row } = this.at;
    if (row < Math.max(1, this.row.number)) {
      throw new OperationError(
        `The cell ${cellName(this.at)} is stored out of order. Open the workbook in a spreadsheet, and save it again.`,
      );
    }
    if (row > this.row.number) {
      this.startRow(row);
      if (this.isRowHidden) this.losses.addAt(HIDDEN, -row, () => `row ${row}`);
    }
    putCell(this.row, column, value);
  }

  private startRow(number: number): void {
    if (this.row.columns.length > 0) this.rows.push(this.row);
    this.row = { number, columns: [], values: [] };
  }

  /** A column is named once, to leave room for others. */
  private readonly doubt = (what: string): void => this.losses.addAt(what, this.at.column, () => cellName(this.at));
}

/** Some writers give a row's cells in any order. Of two at one place the later holds, as in Excel. */
export function putCell({ columns, values }: Row, column: number, value: CellValue): void {
  let index = columns.length;
  while (index > 0 && (columns[index - 1] ?? 0) >= column) index--;
  if (index === columns.length) {
    columns.push(column);
    values.push(value);
  } else {
    const replaced = Number(columns[index] === column);
    columns.splice(index, replaced, column);
    values.splice(index, replaced, value);
  }
}
