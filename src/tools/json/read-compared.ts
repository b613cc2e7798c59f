import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import type { Data } from '~/formats/data/model';
import type { SettingsFormat } from '~/formats/data/read-settings';
import { ValueBudget } from '~/formats/data/value-budget';
import { readDocument, type Warn } from './documents';

interface Named {
  text: string;
  fileName?: string;
}

type From = SettingsFormat | 'auto';

const SUBJECT = 'In the document to compare with';

/** Whatever reads as JSON is JSON, and the other readers load only when it does not. */
async function read(
  { text, fileName }: Named,
  from: From,
  budget: ValueBudget,
  warn: Warn,
  say: (label: string) => void,
): Promise<Data> {
  let fault: unknown;
  try {
    if (from === 'auto' || from === 'json') return readDocument(text, warn, budget);
  } catch (error) {
    if (from === 'json' || !(error instanceof OperationError)) throw error;
    fault = error;
  }
  const { guessSettingsFormat, readSettings } = await import('~/formats/data/read-settings');
  const format = from === 'auto' ? await guessSettingsFormat(text, fileName) : from;
  if (format === 'json') throw fault;
  say(format === 'env' ? '.env' : 'YAML');
  return readSettings(text, format, { warn });
}

/** The two documents of a comparison, each JSON, YAML or .env. A fault in the second is put down to `against`. */
export async function readCompared(
  input: Named,
  against: Named,
  from: From,
  { warn, note }: Context,
): Promise<[Data, Data]> {
  const budget = new ValueBudget();
  const before = await read(input, from, budget, warn, (label) => note('Input read as', label));
  try {
    const warnOfOther = (message: string) => warn(`${SUBJECT}: ${message}`);
    return [before, await read(against, from, budget, warnOfOther, (label) => note('Other read as', label))];
  } catch (error) {
    if (!(error instanceof OperationError)) throw error;
    throw new OperationError(`${SUBJECT}: ${error.message}`, {
      line: error.line,
      column: error.column,
      option: 'against',
    });
  }
}
