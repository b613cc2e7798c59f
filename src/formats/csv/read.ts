import type { Context } from '~/engine/context';
import { plural, quote } from '~/engine/wording';
import { fromFlat, type Records, toObject } from '../data/batches';
import { Losses } from '../data/losses';
import type { Data } from '../data/model';
import { nestAt } from '../data/nesting';
import type { Scalar } from '../data/rich-data';
import { inferScalar, UniqueNames } from '../data/text-values';
import { BATCH_UNITS, type TextWindow } from '../data/text-window';
import { ValueBudget } from '../data/value-budget';
import { declaredDelimiter, describeDelimiter, findHeaderLine, guessDelimiter, parseDelimiter } from './dialect';
import { FilledRows } from './filled-rows';

export interface CsvReading {
  /** Empty text detects it. */
  delimiter: string;
  header: boolean;
  /** Lines above the table, after any `sep=` line. Unset, a title is detected. */
  skipLines: number | undefined;
  trim: boolean;
  nest: boolean;
  inferTypes: boolean;
}

const MOST_RENAMES_NAMED = 5;

function chooseDelimiter(text: string, skipped: number, { warn }: Context): string {
  const { delimiter = ',', rival } = guessDelimiter(text, skipped) ?? {};
  if (rival) {
    const [chosen, other] = [delimiter, rival].map(describeDelimiter);
    warn(`The delimiter was taken to be the ${chosen}, but the ${other} fits too. Set it if that is wrong.`);
  }
  return delimiter;
}

/** The delimiter, and the number of lines above the table. */
function findDialect(text: string, options: CsvReading, context: Context): { delimiter: string; above: number } {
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
  return { delimiter, above: headerLine ? headerLine - 1 : skipped };
}

/** The names of the columns, and a check of each row that adds to them where it must. */
function readHeader(header: string[], losses: Losses, { warn }: Context) {
  // Some programs end every row with a delimiter. A value in that last place still shows, as an extra cell.
  const endsWithDelimiter = header.length > 1 && header.at(-1) === '';
  if (endsWithDelimiter) {
    header.pop();
    warn('The header ends with a delimiter. The empty cells in that last place were skipped.');
  }
  const padded = header.find((title) => title !== title.trim());
  if (padded) warn(`The header ${quote(padded)} has space around it. Turn on "trim" to remove such space.`);

  const unique = new UniqueNames(new Set(header));
  let renames = 0;
  const names = header.map((title, index) => {
    const name = unique.claim(title || `column_${index + 1}`);
    if (name !== title && renames++ < MOST_RENAMES_NAMED) {
      const fault = title ? `repeats the header ${quote(title)}` : 'has no header';
      warn(`Column ${index + 1} ${fault}, so it was named ${quote(name)}.`);
    }
    return name;
  });
  if (renames > MOST_RENAMES_NAMED) warn(`${plural(renames, 'column')} were renamed in all.`);

  function check(cells: string[], line: number): void {
    if (endsWithDelimiter && cells.length === header.length + 1 && cells.at(-1) === '') cells.pop();
    if (cells.length < header.length) losses.addLine('A row is shorter than the header, so it lacks keys', line);
    if (cells.length > header.length) {
      losses.addLine('A row is longer than the header, so its extra cells were named by their column', line);
      while (names.length < cells.length) names.push(unique.claim(`column_${names.length + 1}`));
    }
  }
  return { names, check };
}

/** Objects whose names, such as `a.b`, are nested. */
async function* nested(names: string[], batches: AsyncIterable<Scalar[][]>, { warn }: Context): AsyncIterable<Data[]> {
  const losses = new Losses();
  let index = 0;
  for await (const rows of batches) {
    yield rows.map((cells) =>
      losses.within([index++], () => nestAt('.', toObject(names, cells), losses, new ValueBudget())),
    );
  }
  losses.report(warn);
}

/** Objects or, without a header, lists. Every cell is text, unless types are inferred. */
export async function readCsv(window: TextWindow, options: CsvReading, context: Context): Promise<Records> {
  const losses = new Losses();
  const { delimiter, above } = findDialect(window.text, options, context);
  const filled = new FilledRows(window, delimiter, above, options.trim, losses);
  const header = options.header ? readHeader((await filled.take(0))[0] ?? [], losses, context) : undefined;

  async function* batches(): AsyncIterable<Scalar[][]> {
    const take = () => filled.take(BATCH_UNITS, header?.check);
    let rows = await take();
    if (rows.length === 0 && header?.names.length) context.warn('There is a header but no row, so the list is empty.');
    for (; rows.length > 0; rows = await take())
      yield options.inferTypes ? rows.map((cells) => cells.map(inferScalar)) : rows;
    losses.report(context.warn);
  }

  if (!header) return { isList: true, batches: batches() };
  if (options.nest) return { isList: true, batches: nested(header.names, batches(), context) };
  return fromFlat({ names: header.names, batches: batches() });
}
