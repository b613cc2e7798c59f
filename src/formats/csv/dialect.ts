import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { HEAD_UNITS } from '../data/data-format';
import { Losses } from '../data/losses';
import { RowReader } from './rows';

/** In the order that settles a tie: a comma is the likeliest of them to be part of a value, as in `1,50`. */
const NAMES = new Map(Object.entries({ '\t': 'tab', ';': 'semicolon', ',': 'comma', '|': 'pipe' }));
const SAMPLE_ROWS = 200;
const MOST_TITLE_ROWS = 10;

interface SampleRow {
  cells: string[];
  line: number;
  followsBlank: boolean;
}

export function describeDelimiter(delimiter: string): string {
  return NAMES.get(delimiter) ?? (delimiter === ' ' ? 'space' : quote(delimiter));
}

/** An option's value: the characters themselves, `\t`, or a name such as `tab`. */
export function parseDelimiter(value: string): string {
  const named = [...NAMES.keys(), ' '].find((delimiter) => describeDelimiter(delimiter) === value);
  if (value !== '' && !/["\r\n]/.test(value)) return named ?? value.replaceAll('\\t', '\t');
  throw new OperationError('The delimiter cannot be empty, or hold a quote or a line break.', { option: 'delimiter' });
}

/** The delimiter that Excel's `sep=` line names. A spreadsheet that saves the file again may quote or pad the line. */
export function declaredDelimiter(text: string): string | undefined {
  return /^"?sep=([^"\r\n])"?[,;\t]*(?:[\r\n]|$)/i.exec(text)?.[1];
}

function sampleRows(text: string, delimiter: string, skipped: number): SampleRow[] {
  const reader = new RowReader(text.slice(0, HEAD_UNITS), delimiter, new Losses());
  reader.skipLines(skipped);
  const rows: SampleRow[] = [];
  try {
    let followsBlank = false;
    for (let cells = reader.next(); cells && rows.length < SAMPLE_ROWS; cells = reader.next()) {
      if (!reader.isBlank) rows.push({ cells, line: reader.line, followsBlank });
      followsBlank = reader.isBlank;
    }
  } catch (error) {
    // The sample may end inside a quoted cell. A real fault is reported when the whole text is read.
    if (!(error instanceof OperationError)) throw error;
  }
  return rows;
}

/** The commonest number of cells among rows that have several, and the share of all rows that have that many. */
function usualWidth(rows: SampleRow[]): { width: number; share: number } {
  const counts = new Map<number, number>();
  for (const { cells } of rows) if (cells.length > 1) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  const [[width, count] = [1, 0]] = [...counts].sort((one, other) => other[1] - one[1]);
  return { width, share: count / Math.max(1, rows.length) };
}

export interface DelimiterGuess {
  delimiter: string;
  /** The share of rows that have the usual number of cells. */
  share: number;
  rows: number;
  /** Another delimiter that fits as well. */
  rival?: string;
}

/** The delimiter that splits the first rows most evenly, or nothing where most of them have one cell. */
export function guessDelimiter(text: string, skipped = 0): DelimiterGuess | undefined {
  const fits = [...NAMES.keys()].flatMap((delimiter) => {
    const rows = sampleRows(text, delimiter, skipped);
    const split = rows.filter(({ cells }) => cells.length > 1).length;
    const isLikely = split * 2 > rows.length || (rows[0]?.cells.length ?? 0) > 1;
    return isLikely ? [{ delimiter, rows: rows.length, ...usualWidth(rows) }] : [];
  });
  const [best, second] = fits.sort((one, other) => other.share - one.share || other.width - one.width);
  return best && { ...best, rival: second?.share === best.share ? second.delimiter : undefined };
}

/** The line that the header stands on, when the rows above it read as a title. */
export function findHeaderLine(text: string, delimiter: string, skipped: number): number | undefined {
  return findHeaderRow(sampleRows(text, delimiter, skipped));
}

/** The same for the first rows of any table, without the blank ones. */
export function findHeaderRow(rows: SampleRow[]): number | undefined {
  const filled = ({ cells }: SampleRow) => cells.findLastIndex((cell) => cell.trim() !== '') + 1;
  const { width } = usualWidth(rows.slice(1));

  for (const [index, row] of rows
    .slice(0, -1)
    .slice(0, MOST_TITLE_ROWS + 1)
    .entries()) {
    const above = rows.slice(0, index);
    if (filled(row) < Math.max(2, width - 1) || (filled(row) < width && rows[index + 1]?.followsBlank)) continue;

    // With two columns, "Title," could as well be a header whose second name is missing.
    const isLone = (title: SampleRow) => filled(title) === 1 && (title.cells.length === 1 || width > 2);
    const isTitle = index > 0 && (row.followsBlank || above.every(isLone));
    const namesColumns = row.cells.some((cell) => /\p{L}/u.test(cell));
    return isTitle && namesColumns ? row.line : undefined;
  }
  return undefined;
}
