import { OperationError } from '~/engine/errors';
import { DUPLICATE_KEY, type Losses } from '../data/losses';
import type { Data } from '../data/model';
import type { ValueBudget } from '../data/value-budget';
import { readJson } from '../json/read';

/** One JSON value on each line, as a list. Blank lines hold nothing, so they are passed over. */
export function readJsonLines(text: string, losses: Losses, budget: ValueBudget): Data[] {
  const values: Data[] = [];
  let number = 0;
  for (const [, line = ''] of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    number++;
    if (line.trim() === '') continue;
    try {
      values.push(readJson(line, () => losses.addLine(DUPLICATE_KEY, number), budget));
    } catch (error) {
      if (!(error instanceof OperationError) || error.line === undefined) throw error;
      const message = `Each line must be one whole JSON value. ${error.message}`;
      throw new OperationError(message, { line: number, column: error.column });
    }
  }
  return values;
}
