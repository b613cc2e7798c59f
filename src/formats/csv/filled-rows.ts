import type { Losses } from '../data/losses';
import { endOfWholeLines, type TextWindow } from '../data/text-window';
import { MOST_BYTES } from '../data/value-budget';
import { RowReader } from './rows';

/** The rows that hold something, from a window that it moves as it needs. */
export class FilledRows {
  private readonly reader: RowReader;
  /** Empty rows count only once a row follows them: those at the end of a file are no loss. */
  private firstBlank = 0;

  constructor(
    private readonly window: TextWindow,
    delimiter: string,
    private linesAbove: number,
    private readonly trim: boolean,
    private readonly losses: Losses,
  ) {
    this.reader = new RowReader(window.text, delimiter, losses);
    this.resume();
  }

  /** The next rows, until their text is `units` long. None is left if there are none. `check` sees each with its line. */
  async take(units: number, check?: (cells: string[], line: number) => void): Promise<string[][]> {
    const { window, reader } = this;
    for (;;) {
      const rows = this.fromWindow(units, check);
      if (rows.length > 0 || window.isLast) return rows;
      if (window.text.length - reader.index > MOST_BYTES) reader.refuseOpenQuote();
      await window.advance(reader.index);
      this.resume();
    }
  }

  private resume(): void {
    this.reader.resume(this.window.text, endOfWholeLines(this.window), this.window.isLast);
    this.linesAbove = this.reader.skipLines(this.linesAbove);
  }

  private fromWindow(units: number, check?: (cells: string[], line: number) => void): string[][] {
    const { reader, losses } = this;
    const rows: string[][] = [];
    const end = reader.index + units;
    for (let cells = reader.next(); cells; cells = reader.next()) {
      if (reader.isBlank) {
        this.firstBlank ||= reader.line;
        continue;
      }
      for (let line = this.firstBlank; line > 0 && line < reader.line; line++)
        losses.addLine('Empty rows were skipped', line);
      this.firstBlank = 0;
      const row = this.trim ? cells.map((cell) => cell.trim()) : cells;
      check?.(row, reader.line);
      rows.push(row);
      if (reader.index >= end) break;
    }
    return rows;
  }
}
