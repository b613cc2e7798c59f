import { OperationError } from '~/engine/errors';
import type { Data } from '../data';
import { readJson } from '../json/read';
import { DUPLICATE_KEY, type Losses } from '../losses';

/** One JSON value on each line, as a list. Blank lines hold nothing, so they are passed over. */
export function readJsonLines(text: string, losses: Losses): Data[] {
  const values: Data[] = [];
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    if (line.trim() === '') continue;
    try {
      values.push(readJson(line, () => losses.addLine(DUPLICATE_KEY, index + 1)));
    } catch (error) {
      if (!(error instanceof OperationError)) throw error;
      const message = `Each line must be one whole JSON value. ${error.message}`;
      throw new OperationError(message, { line: index + 1, column: error.column });
    }
  }
  return values;
}
