import { OperationError } from '~/engine/errors';
import { EDITABLE_BYTES } from '~/engine/outcome';
import { isRecord } from '~/engine/steps';
import { formatSize } from '~/engine/wording';

const FORMAT = 'toolroll-notebook';
const VERSION = 1;

export interface Snippet {
  name: string;
  /** Exactly as typed, whether or not it is valid JSON. */
  text: string;
}

export function parseSnippet(raw: unknown): Snippet {
  if (isRecord(raw) && typeof raw.name === 'string' && typeof raw.text === 'string') {
    return { name: raw.name, text: raw.text };
  }
  throw new OperationError('A snippet in this file has no "name" or no "text".');
}

export function writeNotebook(snippets: readonly Snippet[]): string {
  return JSON.stringify({ format: FORMAT, version: VERSION, snippets: snippets.map(parseSnippet) }, null, 2);
}

/** All of the file's snippets, or an error: never some of them. */
export function parseNotebook(text: string): Snippet[] {
  let file: unknown;
  try {
    file = JSON.parse(text);
  } catch {
    throw new OperationError('This is not a notebook file: it is not valid JSON.');
  }
  if (!isRecord(file) || file.format !== FORMAT || typeof file.version !== 'number') {
    throw new OperationError('This is not a notebook file. To work on it, open it in the input pane.');
  }
  if (file.version > VERSION)
    throw new OperationError('This notebook comes from a newer Toolroll. Update to import it.');
  if (!Array.isArray(file.snippets)) throw new OperationError('This notebook file has no list of snippets.');

  const snippets = file.snippets.map(parseSnippet);
  if (snippets.some((snippet) => snippet.text.length > EDITABLE_BYTES)) {
    throw new OperationError(`A snippet in this file is over the size limit of ${formatSize(EDITABLE_BYTES)}.`);
  }
  return snippets;
}
