import type { Losses } from '../data/losses';
import type { Data } from '../data/model';
import type { Scalar } from '../data/rich-data';
import { isJsonNumber, spell } from '../data/text-values';
import type { TextWriter } from '../data/text-writer';
import { orderColumns, parseColumns } from './columns';
import { type Cells, tabulate, type Tabulating } from './table';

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
export function csvRow(cells: Cells, delimiter: string): string {
  const written = cells.map((cell) => {
    const text = spell(cell ?? null);
    const needsQuotes = /["\r\n\t;]|^\s|\s$/.test(text) || [...delimiter].some((part) => text.includes(part));
    return needsQuotes ? `"${text.replaceAll('"', '""')}"` : text;
  });
  // Readers skip a row that holds nothing but delimiters.
  if (!written.some(Boolean)) written[0] = '""';
  return written.join(delimiter);
}

export function writeCsv(data: Data, out: TextWriter, losses: Losses, layout: CsvLayout): void {
  const table = orderColumns(tabulate(data, layout, losses), parseColumns(layout.columns ?? ''), losses);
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

  let lead = layout.bom ? '\ufeff' : '';
  function writeRow(cells: Cells): void {
    out.write(lead + csvRow(cells, layout.delimiter));
    lead = layout.rowEnding;
  }

  if (layout.header && table.hasNames) writeRow(table.columns.map((name) => losses.within([name], () => escape(name))));
  for (let index = 0; index < table.count; index++) writeRow(table.row(index, check));
  if (layout.finalNewline) out.write(layout.rowEnding);
}
