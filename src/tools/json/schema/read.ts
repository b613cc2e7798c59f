import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { quote } from '~/engine/wording';
import { Losses } from '~/formats/data/losses';
import type { Data } from '~/formats/data/model';
import { withoutSpecials } from '~/formats/data/rich-data';
import type { ValueBudget } from '~/formats/data/value-budget';
import { MOST_MODEL_BYTES, readDocument } from '../documents';

type Warn = Context['warn'];

/** A document that references may reach. */
export interface Supplied {
  /** Its file name or address. A document that is given alone needs none. */
  name: string;
  root: Data;
}

/** Text that opens as JSON does is JSON, so that a fault in it is never excused as YAML. */
const JSON_START = /^\s*(?:[[{/`]|"(?![^\n]*":(?:\s|$)))/;
const YAML_SIGN = /:(?:\s|$)|^[ \t]*- /m;
/** The line that `tail` and `head` put before each of several files. */
const HEADER = /^==> (.+) <==\r?$/m;
/** A check writes nothing back, so how the data was spelled is no loss. */
const SPELLING_LOSS = /^(?:Comments|A hexadecimal)/;

export const isYaml = (text: string) => !JSON_START.test(text) && YAML_SIGN.test(text);

export async function readJsonOrYaml(text: string, warn: Warn, budget: ValueBudget): Promise<Data> {
  if (!isYaml(text)) return readDocument(text, warn, budget);
  checkSize(text.length, MOST_MODEL_BYTES);
  const { readYaml } = await import('~/formats/yaml/read');
  const losses = new Losses();
  const data = withoutSpecials(await readYaml(text, (message) => SPELLING_LOSS.test(message) || warn(message)), losses);
  losses.report(warn);
  return data;
}

interface Place {
  option: string;
  /** As it stands after "In". */
  subject: string;
  linesBefore?: number;
}

/** Reads a document that an option holds, so that its faults are not taken for the input's. */
export async function readPart(text: string, place: Place, warn: Warn, budget: ValueBudget): Promise<Data> {
  const { option, subject, linesBefore = 0 } = place;
  try {
    return await readJsonOrYaml(text, (message) => warn(`In ${subject}: ${message}`), budget);
  } catch (error) {
    if (!(error instanceof OperationError)) throw error;
    const line = error.line && error.line + linesBefore;
    throw new OperationError(`In ${subject}: ${error.message}`, { line, column: error.column, option });
  }
}

/** One document, or several that each follow a line such as `==> address.json <==`. */
export async function readSupplied(text: string, warn: Warn, budget: ValueBudget): Promise<Supplied[]> {
  const parts = ['', ...text.split(HEADER)];
  const documents: Supplied[] = [];
  for (let index = 0, linesBefore = 0; index < parts.length; index += 2) {
    const [name = '', body = ''] = parts.slice(index, index + 2);
    const place = { option: 'references', subject: name ? quote(name, 100) : 'the referenced schema', linesBefore };
    if (/\S/.test(body))
      documents.push({ name, root: await readPart(body.replace(/^\n\ufeff/, '\n'), place, warn, budget) });
    linesBefore += body.split('\n').length - 1;
  }
  return documents;
}
