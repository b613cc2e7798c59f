import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { formatCount, plural, quote } from '~/engine/wording';
import type { Losses } from '../data/losses';
import type { Data, DataObject } from '../data/model';
import { UniqueNames } from '../data/text-values';
import type { ValueBudget } from '../data/value-budget';
import { declaredDelimiter, describeDelimiter, findHeaderLine, guessDelimiter, parseDelimiter } from './dialect';
import { RowReader } from './rows';

export interface CsvReading {
  /** Empty text detects it. */
  delimiter: string;
  header: boolean;
  /** Lines above the table, after any `sep=` line. Unset, a title is detected. */
  skipLines: number | undefined;
  trim: boolean;
}

const MOST_RENAMES_NAMED = 5;
/** A row takes some 200 bytes of memory however short it is. */
const MOST_ROWS = 5_000_000;

function chooseDelimiter(text: string, skipped: number, { warn }: Context): string {
  const { delimiter = ',', rival } = guessDelimiter(text, skipped) ?? {};
  if (rival) {
    const [chosen, other] = [delimiter, rival].map(describeDelimiter);
    warn(`The delimiter was taken to be the ${chosen}, but the ${other} fits too. Set it if that is wrong.`);
  }
  return delimiter;
}

function openTable(text: string, options: CsvReading, losses: Losses, context: Context): RowReader {
  const declared = declaredDelimiter(text);
  const skipped = (declared ? 1 : 0) + (options.skipLines ?? 0);
  const given = options.delimiter && parseDelimiter(options.delimiter);
  const delimiter = given || (declared ?? chooseDelimiter(text, skipped, context));
  context.note('Delimiter', describeDelimiter(delimiter));

  const mayHaveTitle = options.header && options.skipLines === undefined;
  const headerLine = mayHaveTitle ? findHeaderLine(text, delimiter, skipped) : undefined;
  if (headerLine) {
    const lines = plural(headerLine - 1 - skipped, 'line');
    context.warn(`Skipped ${lines} of title above the header on line ${headerLine}. Set "Skip lines" to override.`);
  }
  const reader = new RowReader(text, delimiter, losses);
  reader.skipLines(headerLine ? headerLine - 1 : skipped);
  return reader;
}

function* filledRows(reader: RowReader, trim: boolean, losses: Losses, budget: ValueBudget): Generator<string[], void> {
  // Empty rows count only once a row follows them: those at the end of a file are no loss.
  let firstBlank = 0;
  let count = 0;
  for (let cells = reader.next(); cells; cells = reader.next()) {
    if (reader.isBlank) {
      firstBlank ||= reader.line;
      continue;
    }
    for (let line = firstBlank; line > 0 && line < reader.line; line++) losses.addLine('Empty rows were skipped', line);
    firstBlank = 0;
    if (++count > MOST_ROWS)
      throw new OperationError(`There are more rows than the limit of ${formatCount(MOST_ROWS)}.`);
    budget.addValues(1 + cells.length);
    budget.addCollection();
    yield trim ? cells.map((cell) => cell.trim()) : cells;
  }
}

function toRecords(rows: Generator<string[], void>, reader: RowReader, losses: Losses, context: Context): Data[] {
  const { value: header = [] } = rows.next();
  // Some programs end every row with a delimiter. A value in that last place still shows, as an extra cell.
  const endsWithDelimiter = header.length > 1 && header.at(-1) === '';
  if (endsWithDelimiter) {
    header.pop();
    context.warn('The header ends with a delimiter. The empty cells in that last place were skipped.');
  }
  const padded = header.find((title) => title !== title.trim());
  if (padded) context.warn(`The header ${quote(padded)} has space around it. Turn on "trim" to remove such space.`);

  const unique = new UniqueNames(new Set(header));
  let renames = 0;
  const names = header.map((title, index) => {
    const name = unique.claim(title || `column_${index + 1}`);
    if (name !== title && renames++ < MOST_RENAMES_NAMED) {
      const fault = title ? `repeats the header ${quote(title)}` : 'has no header';
      context.warn(`Column ${index + 1} ${fault}, so it was named ${quote(name)}.`);
    }
    return name;
  });
  if (renames > MOST_RENAMES_NAMED) context.warn(`${plural(renames, 'column')} were renamed in all.`);

  const records: DataObject[] = [];
  for (const cells of rows) {
    if (endsWithDelimiter && cells.length === header.length + 1 && cells.at(-1) === '') cells.pop();
    if (cells.length < header.length) losses.addLine('A row is shorter than the header, so it lacks keys', reader.line);
    if (cells.length > header.length) {
      losses.addLine('A row is longer than the header, so its extra cells were named by their column', reader.line);
      while (names.length < cells.length) names.push(unique.claim(`column_${names.length + 1}`));
    }
    const record: DataObject = new Map();
    for (let index = 0; index < cells.length; index++) record.set(names[index] ?? '', cells[index] ?? '');
    records.push(record);
  }
  if (records.length === 0 && header.length > 0) context.warn('There is a header but no row, so the list is empty.');
  return records;
}

/** A list of objects or, without a header, of lists. Every cell is text. */
export function readCsv(
  text: string,
  options: CsvReading,
  losses: Losses,
  context: Context,
  budget: ValueBudget,
): Data[] {
  const reader = openTable(text, options, losses, context);
  const rows = filledRows(reader, options.trim, losses, budget);
  return options.header ? toRecords(rows, reader, losses, context) : [...rows];
}
