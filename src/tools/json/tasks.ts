import { encodeUtf8 } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { parseOption, resolveOptions } from '~/engine/options';
import { EDITABLE_BYTES, type Outcome, toOutcome } from '~/engine/outcome';
import type { Config } from '~/engine/steps';
import { readAs, toValue } from '~/engine/values';
import type { Data } from '~/formats/data/model';
import { settingsFormatOption } from '~/formats/data/settings-option';
import { formatPath } from '~/formats/json/path';
import { readJson } from '~/formats/json/read';
import { writeJson } from '~/formats/json/write';
import { excerpt, shorten } from './documents';
import { Outline } from './explorer/outline';
import { findTables, Table, type TableRequest } from './explorer/table';
import { Tree, type TreeCommand } from './explorer/tree';
import { normalizeJson } from './normalize';
import { parseNotebook, type Snippet, writeNotebook } from './notebook/file';
import { jsonValidate } from './schema-operations';

type Source = string | Blob;
type Range = { first: number; end: number };

/** A line of a report: a difference, or a fault that a schema found. */
export interface Finding {
  label: string;
  path: string;
  before?: string;
  after?: string;
  message?: string;
}

export interface Findings {
  outcome: Outcome;
  count: number;
  shown: Finding[];
}

/** More than other models take, since indenting makes a document larger but not its model. */
const MOST_EXPLORED_BYTES = 200_000_000;
const MOST_FINDINGS = 10_000;
const CHANGE_LABELS = { add: 'Added', remove: 'Removed', replace: 'Changed' };

const readText = (source: Source, context?: Context) => readAs('text', toValue(source), context);

// The explored document stays here, in a worker of the page's own.
let outline = new Outline(null);
let tree = new Tree(outline);
let table: Table | undefined;

async function readResults(text: string, context: Context): Promise<Data> {
  try {
    return readJson(text, context.warn);
  } catch (error) {
    // jq gives one value after another, and these are shown as an array.
    if (!(error instanceof OperationError && error.fixes)) throw error;
    return readJson(await normalizeJson(encodeUtf8(text), context.warn), context.warn);
  }
}

export async function explore(source: Source, context: Context) {
  checkSize(source instanceof Blob ? source.size : 0, MOST_EXPLORED_BYTES, 'A result for the tree or the table');
  outline = new Outline(await readResults(await readText(source), context));
  tree = new Tree(outline, tree);
  table = undefined;
  return { state: tree.state, tables: findTables(outline) };
}

export function steerTree(command: TreeCommand) {
  tree.obey(command);
  return tree.state;
}

export function treeRows({ first, end }: Range) {
  return tree.rows(first, end);
}

/** A string is given as its text, and any other value as JSON. */
export async function selection(part: 'path' | 'value'): Promise<Source> {
  const { path, value } = tree.selected;
  if (part === 'path') return path;
  return (await toOutcome(toValue(typeof value === 'string' ? value : writeJson(value)))).content;
}

export function arrangeTable(request: TableRequest) {
  table = new Table(outline, request);
  return table.layout;
}

export function tableCells({ first, end }: Range) {
  return table?.cells(first, end) ?? [];
}

export async function compare(
  request: { input: Source; other: Source; config: Config },
  context: Context,
): Promise<Findings> {
  const [{ findChanges, writePatch }, { readCompared }] = await Promise.all([
    import('./diff'),
    import('./read-compared'),
  ]);
  const read = async (source: Source) => ({
    text: await readText(source, context),
    fileName: toValue(source).fileName,
  });
  const from = parseOption('from', settingsFormatOption, request.config.from);
  const documents = await readCompared(await read(request.input), await read(request.other), from, context);
  const changes = findChanges(...documents, context.warn);
  const show = (value: Data | undefined) => (value === undefined ? undefined : excerpt(value, 200));
  return {
    outcome: await toOutcome({ data: writePatch(changes, context.note), format: 'json' }),
    count: changes.length,
    shown: changes.slice(0, MOST_FINDINGS).map(({ op, path, before, after }) => ({
      label: CHANGE_LABELS[op],
      path: shorten(formatPath(path), 200),
      before: show(before),
      after: show(after),
    })),
  };
}

export async function validate(
  request: { input: Source; other: Source; config: Config },
  context: Context,
): Promise<Findings> {
  const { validateJson } = await import('./schema/validate');
  const schema = await readText(request.other, context);
  const options = resolveOptions(jsonValidate.options, { ...request.config, schema });
  const result = await validateJson(await readText(request.input, context), options, context);
  return {
    outcome: await toOutcome({ data: JSON.stringify(result, null, 2), format: 'json' }),
    count: result.errors.length,
    shown: result.errors.map(({ keyword, path, message }) => ({
      label: keyword,
      path: shorten(path, 200) || '(root)',
      message,
    })),
  };
}

export async function exportNotebook(snippets: Snippet[]): Promise<Blob> {
  return new Blob([writeNotebook(snippets)]);
}

export async function importNotebook(file: Blob): Promise<Snippet[]> {
  return parseNotebook(await readText(file));
}

export async function snippetText(source: Source): Promise<string> {
  checkSize(source instanceof Blob ? source.size : source.length, EDITABLE_BYTES, 'A snippet of this input');
  return readText(source);
}
