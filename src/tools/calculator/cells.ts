import Papa from 'papaparse';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { formatCount, plural, quote } from '~/engine/wording';
import { type LastRow, namesTotal } from './total-row';

export interface Cell {
  text: string;
  line: number;
}

export type Reporter = Pick<Context, 'warn' | 'note'>;

export interface Selection {
  column: string;
  lastRow: LastRow;
}

export interface Cells {
  cells: Cell[];
  /** Each cell holds one number. */
  isTable: boolean;
  /** The last row is still among the cells, and nobody has said whether it is a total. */
  mayEndInTotal: boolean;
}

const MOST_NUMBERS = 1_000_000;
const MOST_HEADER_LINES = 5;
const MOST_OFFERED_COLUMNS = 8;
const DELIMITERS = ['\t', ';', ','];

export function checkCount(count: number, things: string): void {
  if (count > MOST_NUMBERS)
    throw new OperationError(`The input is over the limit of ${formatCount(MOST_NUMBERS)} ${things}.`);
}

export const isMissing = (text: string) => /^(|-|–|—|n\/?a|#n\/a|nan|null|none)$/i.test(text);

/** Loosely: digits and what a spreadsheet puts around them. */
const isNumberLike = (text: string) => /\d/.test(text) && /^[-+−(\p{Sc}\d\s.,'’%)e_]+$/iu.test(text);
/** Not a date or an id such as 12-345, though those do show that a line is no header. */
const isAmount = (text: string) => isNumberLike(text) && !/\d-\d|^\d\d?\.\d\d?\.\d+$/.test(text);
/** What a spreadsheet or a program prints for a sum that failed. */
const isFailedValue = (text: string) => /^\s*([-+−]?(inf|infinity|∞)|#[a-z/\d]+[!?]|#{3,}|err:\d+)\s*$/i.test(text);
/** Such as 12kg, <0.5, or 1O with a letter. A year starts a header, as in "2026 net". */
const isSpoiledNumber = (text: string) => /^\s*(?!20\d\d )[<>~≈]?[-+−]?\d[\d., ]{0,200}[a-z]{0,3}\s*$/i.test(text);

/** A bad value counts too, so that it is reported and does not pass for a header. */
const holdsValue = ({ text }: Cell) =>
  isSpoiledNumber(text) || text.split(/[\t;,"]/).some((cell) => isNumberLike(cell) || isFailedValue(cell));

function splitRow(text: string, delimiter: string): string[] {
  const cells = text.includes('"') ? Papa.parse<string[]>(text, { delimiter }).data[0] : text.split(delimiter);
  return (cells ?? []).map((cell) => cell.trim());
}

export function chooseColumn(names: string[], rows: string[][], wanted: string): number {
  if (wanted) {
    const named = names.findIndex((name) => name.toLowerCase() === wanted.toLowerCase());
    const index = named >= 0 ? named : Number(wanted) - 1;
    if (names[index] !== undefined) return index;
  }
  const sample = rows.slice(0, 50);
  const numeric = [...names.keys()].filter((index) => sample.some((row) => isAmount(row[index] ?? '')));
  if (!wanted && numeric.length === 1) return numeric[0] ?? 0;

  if (numeric.length === 0 && !wanted) throw new OperationError('The table has no column of numbers.');
  const offered = numeric.slice(0, MOST_OFFERED_COLUMNS).map((index) => names[index] || String(index + 1));
  const problem = wanted ? `There is no column ${quote(wanted)}.` : 'The table has several columns of numbers.';
  throw new OperationError(`${problem} Set the column to one of ${offered.map((name) => quote(name)).join(', ')}.`, {
    option: 'column',
    fixes: offered.map((column) => ({ label: `Use ${quote(column)}`, config: { column } })),
  });
}

/** A comma in a header such as "Price, net" does not make a table unless every row has one too. */
function findDelimiter(header: string, rows: Cell[]): string | undefined {
  return DELIMITERS.find((delimiter) => {
    if (splitRow(header, delimiter).length < 2) return false;
    return delimiter !== ',' || !header.includes(', ') || rows.every(({ text }) => /, |[a-z]/i.test(text));
  });
}

/** Without a header, lines that each start with a label are still a table. */
function delimiterAfterLabels(rows: Cell[]): string | undefined {
  const isLabel = (cell = '') => /^\p{L}/u.test(cell) && !isMissing(cell) && !isFailedValue(cell);
  if (rows.length < 2) return undefined;
  return DELIMITERS.find((delimiter) =>
    rows.every(({ text }) => text.includes(delimiter) && isLabel(splitRow(text, delimiter)[0])),
  );
}

function readColumn(
  header: Cell | undefined,
  body: Cell[],
  delimiter: string,
  { column, lastRow }: Selection,
  reporter: Reporter,
): Cells {
  const { data: rows } = Papa.parse<string[]>(body.map(({ text }) => text).join('\n'), { delimiter, newline: '\n' });
  const names = header ? splitRow(header.text, delimiter) : (rows[0] ?? []).map((_, index) => String(index + 1));
  const index = chooseColumn(names, rows, column.trim());
  reporter.note('Column', names[index] || String(index + 1));

  const isTotal = lastRow === 'auto' && (rows.at(-1)?.some(namesTotal) ?? false);
  if (isTotal)
    reporter.warn('The last row was skipped as a total.', [{ label: 'Count it', config: { lastRow: 'count' } }]);
  if (isTotal || lastRow === 'skip') rows.pop();

  let at = 0;
  const cells = rows.map((row) => {
    const line = body[at]?.line ?? 0;
    // A quoted cell may span lines.
    at += row.join('').split('\n').length;
    if (row.slice(names.length).some((cell) => cell.trim())) {
      const message = `This row has ${plural(row.length, 'cell')}, but the table has ${plural(names.length, 'column')}.`;
      throw new OperationError(message, { line });
    }
    return { text: row[index]?.trim() ?? '', line };
  });
  return { cells, isTable: true, mayEndInTotal: lastRow === 'auto' && !isTotal };
}

/** Splits at what is never part of a number: tabs, semicolons, quotes, and a comma before a space. */
function splitLoosely({ text, line }: Cell): Cell[] {
  const parts = text.includes('"')
    ? splitRow(text.replace(/",\s+/g, '",'), /[\t;]/.exec(text)?.[0] ?? ',')
    : text.split(/[\t;]|,(?:\s|$)/);
  return parts.map((part) => ({ text: part.trim(), line }));
}

/** Where the values begin, or -1. A table's first rows may have none, so a line that names every column also decides. */
function findBody(lines: Cell[]): number {
  const first = lines.findIndex(holdsValue);
  // An unclosed quote on the line before means that the first row began there.
  const start = first - ((lines[first - 1]?.text.match(/"/g)?.length ?? 0) % 2);
  const row = lines[start]?.text ?? '';
  const delimiter = DELIMITERS.find((candidate) => row.includes(candidate));
  if (!delimiter) return start;

  const width = splitRow(row, delimiter).length;
  const header = lines.slice(0, Math.min(start, MOST_HEADER_LINES)).findIndex(({ text }) => {
    const names = splitRow(text, delimiter);
    return width > 1 && names.length === width && names.every(Boolean) && !text.includes(', ');
  });
  return header < 0 ? start : header + 1;
}

/** The cells of a list, or of one column of a table, without the headers. */
export function readCells(input: string, selection: Selection, reporter: Reporter): Cells {
  const { column, lastRow } = selection;
  const all = input.replace(/[\uff0c-\uff0e\uff10-\uff19]/g, (wide) => wide.normalize('NFKC')).split(/\r\n?|\n/);
  checkCount(all.length - 1, 'lines');
  const lines = all.map((text, index) => ({ text, line: index + 1 })).filter(({ text }) => /[^\s,;]/.test(text));
  const start = findBody(lines);
  if (start < 0 || start > MOST_HEADER_LINES) return { cells: lines, isTable: false, mayEndInTotal: false };

  const headers = lines.slice(0, start).filter(({ text }) => !isMissing(text.trim()));
  const [header, body] = [headers.at(-1), lines.slice(start)];
  const delimiter =
    findDelimiter(header?.text ?? (column && body[0]?.text) ?? '', body) ??
    (header ? undefined : delimiterAfterLabels(body));
  for (const { text, line } of headers.slice(0, -1)) {
    reporter.warn(`Line ${line}, ${quote(text.trim())}, was skipped as a title.`);
  }
  if (delimiter) return readColumn(header, body, delimiter, selection, reporter);
  if (column && /\S +\S/.test(body[0]?.text ?? '')) {
    const tabbed = (line: Cell) => ({ ...line, text: line.text.trim().replace(/ +/g, '\t') });
    return readColumn(header && tabbed(header), body.map(tabbed), '\t', selection, reporter);
  }

  if (header) reporter.warn(`Line ${header.line}, ${quote(header.text.trim())}, was read as a header.`);
  const kept = lastRow === 'skip' ? body.slice(0, -1) : body;
  return { cells: kept.flatMap(splitLoosely), isTable: false, mayEndInTotal: lastRow === 'auto' && body.length > 1 };
}
