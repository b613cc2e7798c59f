import type { ByteStream } from '~/engine/bytes';
import type { Records } from '../data/batches';
import type { RecordWriting } from '../data/data-format';
import type { Losses } from '../data/losses';
import type { Scalar } from '../data/rich-data';
import { isJsonNumber, spell } from '../data/text-values';
import { TextWriter } from '../data/text-writer';
import { orderColumns, parseColumns } from './columns';
import { tabulateRecords } from './record-table';
import type { Cells, Tabulating } from './table';

export interface CsvLayout extends Tabulating {
  delimiter: string;
  header: boolean;
  /** The names of the first columns, parted by commas. */
  columns?: string;
  escapeFormulas: boolean;
  rowEnding: string;
  finalNewline: boolean;
  bom: boolean;
}

/** A spreadsheet passes over a leading tab or line break, and then runs what follows. */
const FORMULA = /^[\t\r\n]*[=+\-@]/;
/** A signed number as locales write it, with a currency or percent sign. It holds no operator, name or bracket to run. */
const SIGNED_NUMBER =
  /^[-+] ?\p{Sc}?(?=[.,]?\d)[\d.,'’]*(?:\s\d{3}){0,9}(?:(?<=\s\d{3})[.,]\d+)?(?:[eE][-+]?\d+)?\s?[%\p{Sc}]? *$/u;
/** Dashes stand for a missing value, and a spreadsheet shows them as they are. */
const ONLY_SIGNS = /^[-+]+ *$/;
const KEEP_FORMULAS = [{ label: 'Write it unchanged', config: { escapeFormulas: false } }];

/** Keeps a spreadsheet from running text as a formula. */
export function escapeFormula(text: string, losses: Losses): string {
  if (!FORMULA.test(text) || SIGNED_NUMBER.test(text) || ONLY_SIGNS.test(text)) return text;
  losses.add('Text that a spreadsheet would run as a formula got a leading apostrophe', KEEP_FORMULAS);
  return `'${text}`;
}

/** Quotes by RFC 4180, and also where a reader could take the cell's content for padding or for another delimiter. */
export function csvRowWriter(delimiter: string): (cells: Cells) => string {
  const parts = Array.from(delimiter, (part) => `\\u{${part.codePointAt(0)?.toString(16)}}`).join('');
  const needsQuotes = new RegExp(`["\\r\\n\\t;${parts}]|^\\s|\\s$`, 'u');
  return (cells) => {
    let row = '';
    for (let index = 0; index < cells.length; index++) {
      const text = spell(cells[index] ?? null);
      if (index > 0) row += delimiter;
      row += needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
    }
    // Readers skip a row that holds nothing but delimiters.
    return row.length > Math.max(0, cells.length - 1) * delimiter.length ? row : `""${row}`;
  };
}

export async function* writeCsv(records: Records, { losses, warn }: RecordWriting, layout: CsvLayout): ByteStream {
  const table = orderColumns(
    await tabulateRecords(records, layout, losses),
    parseColumns(layout.columns ?? ''),
    losses,
  );
  if (table.columns.length === 0)
    return table.count > 0 ? losses.add('The rows are empty, so none was written') : undefined;

  const escape = (text: string) => (layout.escapeFormulas ? escapeFormula(text, losses) : text);
  const seen = table.columns.map(() => ({ typed: false, lookalike: false }));

  function check(cell: Scalar, column: number): Scalar {
    const kinds = seen[column];
    if (cell === null) losses.add('Null became an empty cell');
    else if (kinds && !(kinds.typed && kinds.lookalike)) {
      if (typeof cell !== 'string') kinds.typed = true;
      else if (isJsonNumber(cell) || cell === 'true' || cell === 'false') kinds.lookalike = true;
      if (kinds.typed && kinds.lookalike)
        losses.add('A column mixes numbers or booleans with text that looks the same');
    }
    return typeof cell === 'string' ? escape(cell) : cell;
  }

  const out = new TextWriter(warn);
  const csvRow = csvRowWriter(layout.delimiter);
  let lead = layout.bom ? '\ufeff' : '';
  function writeRow(cells: Cells): void {
    out.write(lead + csvRow(cells));
    lead = layout.rowEnding;
  }

  if (layout.header && table.hasNames) writeRow(table.columns.map((name) => losses.within([name], () => escape(name))));
  for await (const rows of table.rows(check)) {
    for (const cells of rows) writeRow(cells);
    yield* out.take();
  }
  if (layout.finalNewline) out.write(layout.rowEnding);
  yield* out.take();
}
