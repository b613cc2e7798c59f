import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { resolveOptions } from '~/engine/options';
import { type Outcome, toOutcome } from '~/engine/outcome';
import type { Config } from '~/engine/steps';
import { toValue } from '~/engine/values';
import { dataFormat } from '~/formats/data/table';
import { advise } from './advice';
import { type Cell, showCell } from './cells';
import { exportResult } from './export';
import { exportOptions, loadingOptions } from './options';
import { valuesBetween } from './packed-rows';
import { profileColumn } from './profile';
import { type Result, runQuery } from './run';
import { INTEGER, NULL, OutOfTime, REAL } from './sqlite/database';
import { Workspace } from './workspace';

export interface Opening {
  /** An input keeps its key for as long as it is the same, and is then not read again. */
  inputs: { key: number; content: string | Blob }[];
  config: Config;
}

export interface Summary {
  /** Names it in later calls. */
  id: number;
  count: number;
  size: number;
  columns: { name: string; isNumeric: boolean; width: number }[];
}

/** Short enough that the pool lets a cancelled call end by itself, and so keeps the worker with its tables. */
const SLICE_MS = 40;
const MEASURED_ROWS = 200;
const [LEAST_WIDTH, MOST_WIDTH] = [4, 44];
const NUMBERS = (1 << INTEGER) | (1 << REAL);

// The tables and the last result stay here, in a worker of the page's own.
let workspace: Workspace | undefined;
let running: { id: number; query: string; steps: Generator<number, Result | undefined, void> } | undefined;
let last: { id: number; result: Result } | undefined;

/** Undoes a run that was left, which still has its transaction open. */
function abandon(): void {
  running?.steps.return(undefined);
  running = undefined;
}

/** Costs nothing where they are open already. */
export async function open({ inputs, config }: Opening, context: Context) {
  abandon();
  const previous = workspace;
  // One that fails half-way is not used again.
  workspace = undefined;
  const values = inputs.map(({ key, content }) => ({ key, value: toValue(content) }));
  workspace = await Workspace.open(values, resolveOptions(loadingOptions, config), context, previous);
  return workspace.tables;
}

export function start({ id, query }: { id: number; query: string }): void {
  abandon();
  last = undefined;
  running = workspace && { id, query, steps: runQuery(workspace, query) };
}

export function rowsBetween({ id, first, end }: { id: number; first: number; end: number }): Cell[][] {
  if (last?.id !== id) return [];
  const { rows, columns } = last.result;
  return valuesBetween(rows, first, end).map((row) => row.map((value, at) => showCell(value, columns[at]?.isBoolean)));
}

function summarise(id: number, { columns, rows }: Result): Summary {
  const measured = [0, Math.max(0, rows.count - MEASURED_ROWS)].flatMap((first) =>
    rowsBetween({ id, first, end: first + MEASURED_ROWS }),
  );
  return {
    id,
    count: rows.count,
    size: rows.size,
    columns: columns.map(({ name, types, isBoolean }, at) => ({
      name,
      isNumeric: !isBoolean && (types & NUMBERS) !== 0 && (types & ~NUMBERS & ~(1 << NULL)) === 0,
      width: Math.min(
        MOST_WIDTH,
        Math.max(LEAST_WIDTH, name.length, ...measured.map((row) => row[at]?.text.length ?? 0)),
      ),
    })),
  };
}

/** Goes on with the run for a moment. It is given up as `stalled` if SQLite does not pause within `patience`. */
export function advance({ patience }: { patience: number }, context: Context): Summary | 'unfinished' | 'stalled' {
  if (!workspace || !running) throw new OperationError('The query was stopped. Run it again.');
  const { id, query, steps } = running;
  try {
    for (const end = performance.now() + SLICE_MS; performance.now() < end;) {
      const { done, value: result } = workspace.db.within(patience, () => steps.next());
      if (!done || !result) continue;
      [running, last] = [undefined, { id, result }];
      advise(workspace, query, result, context);
      return summarise(id, result);
    }
    return 'unfinished';
  } catch (error) {
    running = undefined;
    if (error instanceof OutOfTime) return 'stalled';
    throw error;
  }
}

export function profile(wanted: { table: string; column: string }) {
  abandon();
  const table = workspace?.tables.find(({ sql }) => sql === wanted.table);
  const column = table?.columns.find(({ name }) => name === wanted.column);
  return workspace && table && column && profileColumn(workspace.db, table, column);
}

export async function exportAs({ id, config }: { id: number; config: Config }, context: Context): Promise<Outcome> {
  if (last?.id !== id) throw new OperationError('The result is gone. Run the query again.');
  const options = resolveOptions(exportOptions, config);
  const { syntax, extensions, mediaType } = dataFormat(options.to);
  const outcome = await toOutcome({ data: await exportResult(last.result, options, context), format: syntax });
  return mediaType ? { ...outcome, mediaType, extension: extensions[0] ?? outcome.extension } : outcome;
}
