import type { Context } from '~/engine/context';
import { describePosition, OperationError } from '~/engine/errors';
import { explainError } from '~/engine/pipeline';
import { readAs } from '~/engine/values';
import { expandValue } from '~/formats/compression/expand-value';
import type { Loading } from '../options';
import type { Database } from '../sqlite/database';
import type { Table } from '../tables';
import { loadRecords, type Place } from './records';
import type { Source } from './sources';
import { listTables, openSqliteFile } from './sqlite-file';

export async function readSource(
  db: Database,
  source: Source,
  place: Place,
  options: Loading,
  context: Context,
): Promise<Table[]> {
  const { value, log, kind } = source;
  if (kind === 'sqlite') {
    const files = { file: await readAs('seekable', value), log: log && (await readAs('bytes', log.value)) };
    await openSqliteFile(db, place.name, files, context);
    return listTables(db, place.name);
  }
  if (kind === 'workbook' && options.sheet === '' && ['auto', 'xlsx'].includes(options.from)) {
    return (await import('./workbook')).loadWorkbook(db, source, place, options, context);
  }
  return loadRecords(db, await expandValue(value, context), place, options, context);
}

/** Among several files a position alone says nothing, so it goes into the message with the file's name. */
export function blameFile(thrown: unknown, fileName: string): unknown {
  const error = explainError(thrown);
  if (!(error instanceof OperationError)) return error;
  const place = [fileName, describePosition(error)?.toLowerCase()].filter(Boolean).join(', ');
  return new OperationError(`${place}: ${error.message}`, { fixes: error.fixes, option: error.option });
}
