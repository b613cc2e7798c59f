// Written by hand: Papa Parse takes one kind of line ending for a whole file, and gives no line for a row or a fault.
import { OperationError } from '~/engine/errors';
import { positionAt } from '~/engine/position';
import { formatCount } from '~/engine/wording';
import type { Losses } from '../data/losses';

const QUOTE = 0x22;
const SPACE = 0x20;
const LF = 0x0a;
const CR = 0x0d;
const MOST_COLUMNS = 1_000_000;

const NEVER_CLOSED = 'This quote is never closed. Inside a quoted cell, a quote is written twice.';

/** Reads the rows of RFC 4180 one at a time, with any delimiter and any mix of line endings. */
export class RowReader {
  /** The line that the last row started on. */
  line = 0;
  /** Whether the last row held only delimiters and space. A quoted empty cell counts as content. */
  isBlank = false;
  /** Where the next row starts. */
  index = 0;
  private nextLine = 1;
  private rowStart = 0;
  private end: number;
  private isLast = true;
  /** The quote that the text ran out after, if it did. */
  private unclosed = -1;
  /** The lines of the stray quotes of the row in hand, which is read again if the text ends inside it. */
  private readonly strays: number[] = [];
  private readonly first: number;

  constructor(
    private text: string,
    private readonly delimiter: string,
    private readonly losses: Losses,
  ) {
    this.end = text.length;
    this.first = delimiter.charCodeAt(0);
  }

  /** Goes on in a text that starts where the reader stood. It is read up to `end`, which follows a line ending. */
  resume(text: string, end: number, isLast: boolean): void {
    this.text = text;
    this.end = end;
    this.isLast = isLast;
    this.index = 0;
    this.unclosed = -1;
  }

  /** Passes over lines whatever they hold, since a title need not be valid CSV. Gives how many are left to pass. */
  skipLines(count: number): number {
    const lineBreak = /\r\n?|\n|$/g;
    let left = count;
    for (; left > 0 && this.index < this.end; left--, this.nextLine++) {
      lineBreak.lastIndex = this.index;
      lineBreak.test(this.text);
      this.index = lineBreak.lastIndex;
    }
    return left;
  }

  /** Nothing at the end of the text, or where more text is needed to close a quote. */
  next(): string[] | undefined {
    const { text, delimiter, first, end } = this;
    if (this.index >= end || this.unclosed >= 0) return undefined;
    this.rowStart = this.index;
    this.line = this.nextLine;
    this.isBlank = true;

    const cells: string[] = [];
    for (;;) {
      const code = this.codeAt(this.index);
      const quoted = code === QUOTE || code === SPACE ? this.quoted() : undefined;
      if (this.unclosed >= 0) return this.rewind();
      cells.push(quoted ?? this.bare());
      if (this.codeAt(this.index) !== first) break;
      if (cells.length === MOST_COLUMNS) {
        throw this.faultAt(this.index, `This row is over the limit of ${formatCount(MOST_COLUMNS)} cells.`);
      }
      this.index += delimiter.length;
    }
    this.index += this.codeAt(this.index) === CR && text.startsWith('\r\n', this.index) ? 2 : 1;
    this.nextLine++;
    if (this.strays.length > 0) {
      for (const line of this.strays.splice(0)) {
        this.losses.addLine('A cell has stray quotes, and was kept as it is written', line);
      }
    }
    return cells;
  }

  /** For a reader that can take no more text: throws if the row in hand is waiting for a closing quote. */
  refuseOpenQuote(): void {
    if (this.unclosed >= 0) throw this.faultAt(this.unclosed, NEVER_CLOSED);
  }

  private rewind(): undefined {
    this.index = this.rowStart;
    this.nextLine = this.line;
    this.strays.length = 0;
  }

  private faultAt(offset: number, message: string): OperationError {
    const { line, column } = positionAt(this.text.slice(this.rowStart), offset - this.rowStart);
    return new OperationError(message, { line: this.line + line - 1, column });
  }

  /** Reading past the end of a string even once makes the compiler give up its quickest code. */
  private codeAt(index: number): number {
    return index < this.end ? this.text.charCodeAt(index) : -1;
  }

  private endOfCell(start: number): number {
    const { text, delimiter, first, end } = this;
    const isSingle = delimiter.length === 1;
    let index = start;
    for (; index < end; index++) {
      const code = text.charCodeAt(index);
      if (code === first ? isSingle || text.startsWith(delimiter, index) : code <= CR && (code === LF || code === CR))
        break;
    }
    return index;
  }

  private endOfPadding(start: number): number {
    let index = start;
    while (this.codeAt(index) === SPACE && this.first !== SPACE) index++;
    return index;
  }

  private bare(): string {
    const start = this.index;
    this.index = this.endOfCell(start);
    const cell = this.text.slice(start, this.index);
    this.isBlank &&= cell.trim() === '';
    return cell;
  }

  private quoted(): string | undefined {
    const { text } = this;
    const open = this.endOfPadding(this.index);
    if (this.codeAt(open) !== QUOTE) return undefined;

    let close = text.indexOf('"', open + 1);
    const firstQuote = close;
    while (close >= 0 && this.codeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
    if (!this.isLast && (close < 0 || close >= this.end)) {
      this.unclosed = open;
      return undefined;
    }
    if (close < 0 && open === this.index) throw this.faultAt(open, NEVER_CLOSED);
    const end = this.endOfPadding(close + 1);
    if (close < 0 || this.endOfCell(end) !== end) {
      this.strays.push(this.nextLine);
      return undefined;
    }

    const cell = text.slice(open + 1, close);
    if (cell.includes('\n') || cell.includes('\r')) this.nextLine += cell.split(/\r\n?|\n/).length - 1;
    this.index = end;
    this.isBlank = false;
    return close === firstQuote ? cell : cell.replaceAll('""', '"');
  }
}
