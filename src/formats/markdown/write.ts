import type { ByteStream } from '~/engine/bytes';
import { tabulateRecords } from '../csv/record-table';
import type { Records } from '../data/batches';
import type { RecordWriting } from '../data/data-format';
import { DataNumber } from '../data/model';
import type { Scalar } from '../data/rich-data';
import { spell } from '../data/text-values';
import { TextWriter } from '../data/text-writer';
import { escapeCell } from './cells';

/** One long cell must not pad every row. */
const WIDTH = { least: 3, most: 40 };
/** No entity spells these, and a renderer replaces the one and trims the other. */
const UNSPELLABLE = /\0|^\v|\v$/g;

interface Column {
  width: number;
  hasNumber: boolean;
  hasOther: boolean;
}

const toCell = (value: Scalar) => (typeof value === 'string' ? escapeCell(value) : spell(value));

/** Columns are padded to line up, and those of numbers are aligned to the right. */
export async function* writeMarkdown(
  records: Records,
  { rowsAt }: { rowsAt: string },
  writing: RecordWriting,
): ByteStream {
  const { losses, warn } = writing;
  const seen: Column[] = [];
  const columnAt = (index: number) => (seen[index] ??= { width: WIDTH.least, hasNumber: false, hasOther: false });
  function widen(column: Column, value: Scalar): void {
    const { length } = spell(value).length > WIDTH.most ? '' : toCell(value);
    if (length <= WIDTH.most) column.width = Math.max(column.width, length);
  }
  function see(value: Scalar, index: number): void {
    const column = columnAt(index);
    widen(column, value);
    if (value instanceof DataNumber) column.hasNumber = true;
    else if (value !== null) column.hasOther = true;
  }
  function check(value: Scalar): Scalar {
    if (value === null) losses.add('Null became an empty cell');
    if (typeof value !== 'string' || value.search(UNSPELLABLE) < 0) return value;
    losses.add('A control character that Markdown cannot hold became U+FFFD');
    return value.replace(UNSPELLABLE, '\ufffd');
  }

  const table = await tabulateRecords(records, { rowsAt, lists: 'columns', see }, losses);
  if (table.columns.length === 0) return losses.add('The data has no columns, so no table was written');
  const names = table.columns.map((name, index) => check(table.hasNames ? name : `column_${index + 1}`));
  const columns = names.map((name, index) => {
    const column = columnAt(index);
    widen(column, name);
    return { width: column.width, isRight: column.hasNumber && !column.hasOther };
  });

  const out = new TextWriter(warn);
  const writeLine = (cells: string[]) => out.write(`| ${cells.join(' | ')} |\n`);
  function writeRow(values: (Scalar | undefined)[]): void {
    writeLine(
      columns.map(({ width, isRight }, index) => {
        const cell = toCell(values[index] ?? null);
        return isRight ? cell.padStart(width) : cell.padEnd(width);
      }),
    );
  }

  writeRow(names);
  writeLine(columns.map(({ width, isRight }) => (isRight ? ':' : '').padStart(width, '-')));
  for await (const rows of table.rows(check)) {
    for (const values of rows) writeRow(values);
    yield* out.take();
  }
  yield* out.take();
}
