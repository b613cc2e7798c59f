import MarkdownIt, { type StateBlock, type Token } from 'markdown-it';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { formatCount, plural } from '~/engine/wording';
import { fromFlat, type Records } from '../data/batches';
import { MOST_SETTINGS_BYTES, type Reading } from '../data/data-format';
import type { Losses } from '../data/losses';
import type { Scalar } from '../data/rich-data';
import { inferScalar, UniqueNames } from '../data/text-values';
import type { TextWindow } from '../data/text-window';
import { splitRow } from './cells';

export interface MarkdownReading {
  inferTypes: boolean;
  tableNumber: number | undefined;
  markup: 'keep' | 'remove';
}

interface Table {
  /** The header's, from 1. The rows start two lines below it. */
  line: number;
  header: string;
  rows: string[];
}

const BATCH_ROWS = 1000;
const MOST_OFFERED = 5;
const CODE_INDENT = 4;
const MAY_HOLD_MARKUP = /[\\`*_~[<&]/;
const LINE_BREAK = /^<br\s*\/?>$/i;
const REMOVE_MARKUP = [{ label: 'Take only the text', config: { markup: 'remove' } }];

/** markdown-it finds where tables start. Its own rule drops surplus cells unseen, and keeps three tokens for each cell. */
function findTables(text: string): { tables: Table[]; parseCell: (cell: string) => Token[] } {
  const parser = new MarkdownIt({ html: true });
  const [opensTable] = parser.block.ruler.getRules('');
  const tables: Table[] = [];

  function takeTable(state: StateBlock, start: number, end: number, isSilent: boolean): boolean {
    if (!opensTable?.(state, start, end, true)) return false;
    if (isSilent) return true;
    const lineAt = (line: number) =>
      state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line]);
    const openers = parser.block.ruler.getRules('blockquote');
    const rows: string[] = [];
    let line = start + 2;
    for (; line < end && !state.isEmpty(line); line++) {
      const indent = (state.sCount[line] ?? 0) - state.blkIndent;
      if (indent < 0 || indent >= CODE_INDENT || openers.some((opens) => opens(state, line, end, true))) break;
      rows.push(lineAt(line));
    }
    tables.push({ line: start + 1, header: lineAt(start), rows });
    state.line = line;
    return true;
  }

  parser.block.ruler.at('table', takeTable, { alt: ['paragraph', 'reference'] });
  const references = {};
  parser.block.parse(text.replace(/\r\n?/g, '\n'), parser, references, []);
  return { tables, parseCell: (cell) => parser.parseInline(cell, references)[0]?.children ?? [] };
}

const isBreak = ({ type, content }: Token) => type === 'html_inline' && LINE_BREAK.test(content);

function shownText(token: Token): string {
  if (token.type === 'html_inline') return isBreak(token) ? '\n' : '';
  return token.children ? token.children.map(shownText).join('') : token.content;
}

function chooseTable(tables: Table[], number: number | undefined, { warn }: Reading): Table {
  const table = tables[(number ?? 1) - 1];
  if (tables.length === 0) {
    throw new OperationError(
      'The text has no Markdown table outside a block of code. One needs a header, and below it a row such as | --- | --- | with as many cells.',
    );
  }
  if (!table)
    throw new OperationError(`The document has only ${plural(tables.length, 'table')}.`, { option: 'tableNumber' });
  if (number === undefined && tables.length > 1) {
    const fixes = tables.slice(1, 1 + MOST_OFFERED).map(({ line }, index) => ({
      label: `Read table ${index + 2}, on line ${formatCount(line)}`,
      config: { tableNumber: index + 2 },
    }));
    warn(`The document has ${plural(tables.length, 'table')}, and only the first was read.`, fixes);
  }
  return table;
}

function nameColumns(titles: string[], line: number, losses: Losses) {
  const unique = new UniqueNames(new Set(titles));
  const names = titles.map((title, index) => unique.claim(title || `column_${index + 1}`));
  if (names.some((name, index) => name !== titles[index])) {
    losses.addLine('A header is empty or repeated, so its column was numbered', line);
  }
  function fit({ length }: string[], rowLine: number): void {
    if (length < titles.length) losses.addLine('A row is shorter than the header, so it lacks keys', rowLine);
    if (length <= titles.length) return;
    losses.addLine('A row is longer than the header, so its extra cells were named by their column', rowLine);
    while (names.length < length) names.push(unique.claim(`column_${names.length + 1}`));
  }
  return { names, fit };
}

export async function readMarkdown(window: TextWindow, options: MarkdownReading, reading: Reading): Promise<Records> {
  const { losses } = reading;
  checkSize(window.leastLength, MOST_SETTINGS_BYTES, 'The Markdown');
  const text = await window.whole();
  checkSize(text.length, MOST_SETTINGS_BYTES, 'The Markdown');
  const { tables, parseCell } = findTables(text);
  const table = chooseTable(tables, options.tableNumber, reading);

  function textOf(cell: string, line: number): string {
    if (!MAY_HOLD_MARKUP.test(cell)) return cell;
    const tokens = parseCell(cell);
    if (!tokens.every((token) => token.type === 'text' || isBreak(token))) {
      const place = () => `line ${formatCount(line)}`;
      if (options.markup === 'keep') {
        losses.addAt('Cells with links, code or other markup were kept as Markdown', line, place, REMOVE_MARKUP);
        return cell;
      }
      losses.addAt('Markup was left out, with the addresses of links and images', line, place);
    }
    return tokens.map(shownText).join('');
  }
  const cellsOf = (row: string, line: number) => splitRow(row).map((cell) => textOf(cell, line));
  const { names, fit } = nameColumns(cellsOf(table.header, table.line), table.line, losses);

  async function* batches(): AsyncIterable<Scalar[][]> {
    if (table.rows.length === 0) reading.warn('There is a header but no row, so the list is empty.');
    for (let first = 0; first < table.rows.length; first += BATCH_ROWS) {
      yield table.rows.slice(first, first + BATCH_ROWS).map((row, index) => {
        const line = table.line + 2 + first + index;
        const cells = cellsOf(row, line);
        fit(cells, line);
        return options.inferTypes ? cells.map(inferScalar) : cells;
      });
    }
  }
  return fromFlat({ names, batches: batches() });
}
