import { OperationError } from '~/engine/errors';
import { DUPLICATE_KEY, type Losses } from '../data/losses';
import type { Data } from '../data/model';
import { BATCH_UNITS, endOfWholeLines, type TextWindow } from '../data/text-window';
import { ValueBudget } from '../data/value-budget';
import { DuplicateKeys } from '../json/path';
import { readDocument } from '../json/read';
import { JsonReader } from '../json/reader';

/** Batches of whole lines, without their endings. */
async function* linesOf(window: TextWindow): AsyncIterable<string[]> {
  const lineBreak = /\r\n?|\n|$/g;
  for (;;) {
    const end = endOfWholeLines(window);
    for (let start = 0; start < end;) {
      lineBreak.lastIndex = Math.min(start + BATCH_UNITS, end - 1);
      lineBreak.test(window.text);
      const text = window.text.slice(start, lineBreak.lastIndex);
      const lines = text.split(text.includes('\r') ? /\r\n?|\n/ : '\n');
      if (lines.at(-1) === '') lines.pop();
      start += text.length;
      yield lines;
    }
    if (window.isLast) return;
    await window.advance(end);
  }
}

/** One JSON value on each line. Blank lines hold nothing, so they are passed over. */
export async function* readJsonLines(window: TextWindow, losses: Losses): AsyncIterable<Data[]> {
  let number = 0;
  let duplicates: DuplicateKeys | undefined;
  const reader = new JsonReader(window.text, new ValueBudget(), (path) =>
    (duplicates ??= new DuplicateKeys()).add(() => path),
  );

  function read(lines: string[]): Data[] {
    const values: Data[] = [];
    reader.budget = new ValueBudget();
    try {
      for (const line of lines) {
        number++;
        if (line.trim() !== '') values.push(readDocument(reader, line));
        duplicates?.report('', () => losses.addLine(DUPLICATE_KEY, number));
        duplicates = undefined;
      }
    } catch (error) {
      if (!(error instanceof OperationError) || error.line === undefined) throw error;
      const message = `Each line must be one whole JSON value. ${error.message}`;
      throw new OperationError(message, { line: number, column: error.column });
    }
    return values;
  }

  for await (const lines of linesOf(window)) {
    const values = read(lines);
    if (values.length > 0) yield values;
  }
}
