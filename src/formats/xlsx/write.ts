import type { ByteStream } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { formatCount } from '~/engine/wording';
import { type RecordTable, tabulateRecords } from '../csv/record-table';
import type { Cells } from '../csv/table';
import type { Records } from '../data/batches';
import type { Losses } from '../data/losses';
import type { RichData, Scalar } from '../data/rich-data';
import { spell } from '../data/text-values';
import { columnLetters, MOST_COLUMNS, MOST_ROWS } from './cell-address';
import { cellXml, DateCell, fitCell, textCell, withDateCells } from './write-cells';
import { writePackage } from './write-package';
import { FIXED_PARTS, SHEET_PART, SHEET_START, STYLE } from './write-parts';

export interface SheetWriting {
  outputHeader: boolean;
  rowsAt: string;
  /** Writes a number of more than 15 digits as a number all the same. */
  roundNumbers: boolean;
}

/** In characters. A date that does not fit shows as ####. */
const WIDTH = { least: 8, most: 60, margin: 2, date: 10, time: 12, datetime: 23 };
const PIECE_UNITS = 1 << 16;
const FROZEN_HEADER =
  '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';

function keepingDates(records: Records): Records {
  const { again, held, isList } = records;
  async function* replace(batches: AsyncIterable<RichData[]>): AsyncIterable<RichData[]> {
    for await (const batch of batches) yield batch.map((record) => withDateCells(record, isList));
  }
  return {
    ...records,
    batches: replace(records.batches),
    again: again && (() => replace(again())),
    held: held && withDateCells(held, false),
  };
}

function checkLimit(count: number, most: number, what: string): void {
  if (count <= most) return;
  throw new OperationError(
    `The sheet would have ${formatCount(count)} ${what}, and Excel's limit is ${formatCount(most)}. Write CSV, or split the data.`,
  );
}

function columnsXml(names: string[], first: Cells[]): string {
  const widthOf = (cell: Scalar = null) => (cell instanceof DateCell ? WIDTH[cell.serial.kind] : spell(cell).length);
  const columns = names.map((name, index) => {
    const longest = first.reduce((most, cells) => Math.max(most, widthOf(cells[index])), name.length);
    const width = Math.min(WIDTH.most, Math.max(WIDTH.least, longest)) + WIDTH.margin;
    return `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`;
  });
  return columns.length > 0 ? `<cols>${columns.join('')}</cols>` : '';
}

async function* sheetXml(table: RecordTable, hasHeader: boolean, fit: (cell: Scalar) => Scalar): AsyncIterable<string> {
  const letters = table.columns.map((_, index) => columnLetters(index));
  let row = Number(hasHeader);

  function opening(first: Cells[]): string {
    const corner = `${letters.at(-1) ?? 'A'}${Math.max(1, row + table.count)}`;
    const layout = `<dimension ref="A1:${corner}"/>${hasHeader ? FROZEN_HEADER : ''}${columnsXml(table.columns, first)}`;
    const names = hasHeader
      ? table.columns.map((name, index) => textCell(`${letters[index]}1`, name, STYLE.header))
      : [];
    return `${SHEET_START}${layout}<sheetData>${hasHeader ? `<row r="1">${names.join('')}</row>` : ''}`;
  }

  let xml: string | undefined;
  for await (const batch of table.rows(fit)) {
    xml ??= opening(batch);
    for (const cells of batch) {
      const number = String(++row);
      xml += `<row r="${number}">`;
      for (let index = 0; index < cells.length; index++) xml += cellXml(`${letters[index]}${number}`, cells[index]);
      xml += '</row>';
      if (xml.length < PIECE_UNITS) continue;
      yield xml;
      xml = '';
    }
  }
  yield `${xml ?? opening([])}</sheetData></worksheet>`;
}

export async function writeXlsx(records: Records, options: SheetWriting, losses: Losses): Promise<ByteStream> {
  const table = await tabulateRecords(keepingDates(records), { rowsAt: options.rowsAt, lists: 'columns' }, losses);
  const hasHeader = options.outputHeader && table.hasNames && table.columns.length > 0;
  checkLimit(table.count + Number(hasHeader), MOST_ROWS, 'rows');
  checkLimit(table.columns.length, MOST_COLUMNS, 'columns');
  const texts = sheetXml(table, hasHeader, (cell) => fitCell(cell, options.roundNumbers, losses));
  return writePackage([...FIXED_PARTS, { name: SHEET_PART, texts }]);
}
