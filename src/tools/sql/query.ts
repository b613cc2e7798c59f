import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import type { Output, Value } from '~/engine/values';
import { advise } from './advice';
import { exportResult } from './export';
import type { Exporting, Loading } from './options';
import { runQuery } from './run';
import { firstTable } from './tables';
import { Workspace } from './workspace';

export async function queryFiles(
  files: readonly Value[],
  options: Loading & Exporting & { query: string },
  context: Context,
): Promise<Output> {
  const inputs = files.map((value, key) => ({ key, value }));
  const workspace = await Workspace.open(inputs, options, context);
  const first = firstTable(workspace.tables);
  const isWritten = options.query.trim() !== '';
  if (!isWritten && !first) throw new OperationError('There is no table to list. Give a file with rows, or a query.');
  const query = isWritten ? options.query : `SELECT * FROM ${first?.sql}`;
  if (workspace.tables.length > 1) {
    context.note('Tables', workspace.tables.map(({ sql }) => sql).join(', '));
    if (!isWritten) context.warn(`There is no query, so these are the rows of ${first?.sql}, one of several tables.`);
  }

  const run = runQuery(workspace, query);
  let step = run.next();
  while (!step.done) step = run.next();
  advise(workspace, query, step.value, context);
  return exportResult(step.value, options, context);
}
