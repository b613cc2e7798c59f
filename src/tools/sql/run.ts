import { decodeUtf8, encodeUtf8 } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { formatSize } from '~/engine/wording';
import { explainSqlError } from './explain-error';
import { PackedRows } from './packed-rows';
import { type Database, INTEGER, NULL, REAL, SqliteError } from './sqlite/database';
import { type Intent, keyOf, NO_FILES } from './sqlite/guard';
import { BOOLEAN_DECLARATION } from './tables';
import { tokensOf } from './tokens';
import type { Workspace } from './workspace';

const MOST_BYTES = 1_000_000_000;
const ROWS_BETWEEN_PAUSES = 64;

/** A query's own transaction is a savepoint inside the one that undoes the whole run. */
const SAVEPOINTS: Record<string, string[]> = {
  BEGIN: ['SAVEPOINT "the transaction"'],
  COMMIT: ['RELEASE "the transaction"'],
  ROLLBACK: ['ROLLBACK TO "the transaction"', 'RELEASE "the transaction"'],
};

export interface ResultColumn {
  name: string;
  /** The table's column that it shows unchanged, as `keyOf` gives it. */
  origin: string;
  isBoolean: boolean;
  /** A bit for each of SQLite's types that it holds. */
  types: number;
}

export interface Result {
  columns: ResultColumn[];
  rows: PackedRows;
  /** How many statements gave a result. This is the last. */
  results: number;
  changes: number;
  intent: Intent;
}

function columnsOf(db: Database, statement: number, isCompound: boolean): ResultColumn[] {
  const { api } = db;
  return Array.from({ length: api.sqlite3_column_count(statement) }, (_, index) => {
    const ask = (call: (statement: number, index: number) => number) => db.textAt(call(statement, index));
    return {
      name: ask(api.sqlite3_column_name),
      origin: keyOf(ask(api.sqlite3_column_table_name), ask(api.sqlite3_column_origin_name)),
      isBoolean: !isCompound && ask(api.sqlite3_column_decltype) === BOOLEAN_DECLARATION,
      types: 0,
    };
  });
}

/** False once the statement is done. */
function takeRows(db: Database, statement: number, columns: ResultColumn[], rows: PackedRows): boolean {
  const { api } = db;
  for (let left = ROWS_BETWEEN_PAUSES; left > 0; left--) {
    if (!db.step(statement)) return false;
    let index = 0;
    for (const column of columns) {
      const type = api.sqlite3_column_type(statement, index);
      column.types |= 1 << type;
      if (type === NULL) rows.addEmpty(NULL);
      else if (type === INTEGER) rows.addInteger(api.sqlite3_column_int64(statement, index));
      else if (type === REAL) rows.addReal(api.sqlite3_column_double(statement, index));
      else {
        const start = api.sqlite3_column_blob(statement, index);
        const size = api.sqlite3_column_bytes(statement, index);
        rows.addBytes(type, db.heap(), start, size);
      }
      index++;
    }
    rows.endRow();
    if (rows.size > MOST_BYTES) {
      throw new OperationError(`The result is over ${formatSize(MOST_BYTES)}. Add a LIMIT, or take fewer columns.`);
    }
  }
  return true;
}

function refuseParameters(db: Database, statement: number): void {
  if (db.api.sqlite3_bind_parameter_count(statement) === 0) return;
  const name = db.textAt(db.api.sqlite3_bind_parameter_name(statement, 1)) || '?';
  throw new SqliteError(`nothing gives a value to the parameter: ${name}`);
}

/**
 * Runs statements, pausing now and then with the number of rows so far. Whatever they change is undone when it ends,
 * is left or fails, so a result depends only on the files and the query.
 */
export function* runQuery(workspace: Workspace, query: string): Generator<number, Result, void> {
  const { db, guard } = workspace;
  const { api } = db;
  if (query.includes('\0')) throw new OperationError('The query holds a NUL character.', { option: 'query' });
  const bytes = encodeUtf8(query);
  const intent: Intent = { reads: new Set(), functions: new Set() };
  const result: Result = { columns: [], rows: new PackedRows(), results: 0, changes: 0, intent };
  const isCompound = tokensOf(query).some(({ text }) => /^union$/i.test(text));
  const changesBefore = api.sqlite3_total_changes(db.handle);
  const sql = db.copyIn(bytes);
  let [start, statement] = [0, 0];
  db.rows('BEGIN');
  try {
    while (start < bytes.length) {
      intent.transaction = undefined;
      const prepared = guard.watch(intent, () => db.prepareAt(sql + start));
      statement = prepared.statement;
      if (statement !== 0) {
        refuseParameters(db, statement);
        for (const standIn of SAVEPOINTS[intent.transaction ?? ''] ?? []) db.rows(standIn);
        const [columns, rows] = [columnsOf(db, statement, isCompound), new PackedRows()];
        while (guard.watch(intent, () => takeRows(db, statement, columns, rows))) yield rows.count;
        if (columns.length > 0) Object.assign(result, { columns, rows, results: result.results + 1 });
        api.sqlite3_finalize(statement);
        statement = 0;
      }
      start = prepared.end - sql;
    }
    return { ...result, changes: api.sqlite3_total_changes(db.handle) - changesBefore };
  } catch (error) {
    if (!(error instanceof SqliteError)) throw error;
    const lengthOf = (end: number) => decodeUtf8(bytes.subarray(0, end)).length;
    const message = intent.refusal ?? (error.message.startsWith('cannot VACUUM') ? NO_FILES : error.message);
    const at = error.offset === undefined ? undefined : lengthOf(start + error.offset);
    throw explainSqlError({ message, query, start: lengthOf(start), at }, workspace.tables);
  } finally {
    api.sqlite3_finalize(statement);
    api.sqlite3_free(sql);
    if (api.sqlite3_get_autocommit(db.handle) === 0) db.rows('ROLLBACK');
  }
}
