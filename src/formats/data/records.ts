import type { Context } from '~/engine/context';
import { readAs, type Value } from '~/engine/values';
import { readData } from './read-data';
import type { RichData } from './rich-data';
import { charsetOf, type ReadingValues } from './table-options';

/** Data that is read as it is asked for, in the lossless model. */
export interface Records {
  /** False where the data is one value that is no list. It then comes as the only record. */
  isList: boolean;
  /** The names of a table's columns, where the file gives them before any row, as a CSV header or a schema does. */
  columns?: readonly string[];
  /** Read once. Errors and warnings come as they are met, and leaving the loop stops the reading. */
  batches: AsyncIterable<RichData[]>;
}

/** Reads whatever `convert` reads, with the same options and guesses. */
export async function readRecords(value: Value, options: ReadingValues, context: Context): Promise<Records> {
  const text = await readAs('text', value, context, (head) => charsetOf(options, head));
  const data = await readData(text, options, { ...context, fileName: value.fileName });
  async function* batches(): AsyncIterable<RichData[]> {
    yield Array.isArray(data) ? data : [data];
  }
  return { isList: Array.isArray(data), batches: batches() };
}
