// Written by hand: Papa Parse takes one kind of line ending for a whole file, and gives no line for a row or a fault.
import { formatCount } from '~/engine/wording';
import type { Losses } from '../data/losses';
import { faultAt } from '../text/text-fault';

const QUOTE = 0x22;
const SPACE = 0x20;
const LF = 0x0a;
const CR = 0x0d;
const MOST_COLUMNS = 1_000_000;

/** Reads the rows of RFC 4180 one at a time, with any delimiter and any mix of line endings. */
export class RowReader {
  /** The line that the last row started on. */
  line = 0;
  /** Whether the last row held only delimiters and space. A quoted empty cell counts as content. */
  isBlank = false;
  private nextLine = 1;
  private index = 0;

  constructor(
    private readonly text: string,
    private readonly delimiter: string,
    private readonly losses: Losses,
  ) {}

  /** Passes over lines whatever they hold, since a title need not be valid CSV. */
  skipLines(count: number): void {
    const lineBreak = /\r\n?|\n|$/g;
    for (let left = count; left > 0 && this.index < this.text.length; left--, this.nextLine++) {
      lineBreak.lastIndex = this.index;
      lineBreak.test(this.text);
      this.index = lineBreak.lastIndex;
    }
  }

  next(): string[] | undefined {
    const { text, delimiter } = this;
    if (this.index >= text.length) return undefined;
    this.line = this.nextLine;
    this.isBlank = true;

    const cells: string[] = [];
    for (;;) {
      cells.push(this.quoted() ?? this.bare());
      if (!text.startsWith(delimiter, this.index)) break;
      if (cells.length === MOST_COLUMNS) {
        throw faultAt(text, this.index, `This row is over the limit of ${formatCount(MOST_COLUMNS)} cells.`);
      }
      this.index += delimiter.length;
    }
    this.index += text.startsWith('\r\n', this.index) ? 2 : 1;
    this.nextLine++;
    return cells;
  }

  private endOfCell(start: number): number {
    const { text, delimiter } = this;
    const first = delimiter.charCodeAt(0);
    let index = start;
    for (; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code === LF || code === CR || (code === first && text.startsWith(delimiter, index))) break;
    }
    return index;
  }

  private endOfPadding(start: number): number {
    let index = start;
    while (this.text.charCodeAt(index) === SPACE && !this.delimiter.startsWith(' ')) index++;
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
    if (text.charCodeAt(open) !== QUOTE) return undefined;

    let close = text.indexOf('"', open + 1);
    while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
    if (close < 0 && open === this.index) {
      throw faultAt(text, open, 'This quote is never closed. Inside a quoted cell, a quote is written twice.');
    }
    const end = this.endOfPadding(close + 1);
    if (close < 0 || this.endOfCell(end) !== end) {
      this.losses.addLine('A cell has stray quotes, and was kept as it is written', this.nextLine);
      return undefined;
    }

    const cell = text.slice(open + 1, close);
    if (cell.includes('\n') || cell.includes('\r')) this.nextLine += cell.split(/\r\n?|\n/).length - 1;
    this.index = end;
    this.isBlank = false;
    return cell.includes('"') ? cell.replaceAll('""', '"') : cell;
  }
}
