// https://sqlite.org/fileformat2.html#the_database_header
import type { Bytes, Seekable } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { formatSize } from '~/engine/wording';
import { quoteName, spellName } from '../names';
import { type Database, OutOfTime, SqliteError } from '../sqlite/database';
import type { Table } from '../tables';
import { readCommits } from './write-ahead-log';

const HEADER_BYTES = 100;
const MOST_BYTES = 1_800_000_000;
/** The two bytes that say whether the journal is a write-ahead log. */
const VERSIONS = 18;
const WAL = 2;
const UTF_8 = 1;
const FREE_ON_CLOSE_AND_RESIZE = 3;
/** A virtual table may be backed by any query. */
const MOST_COUNTING_MS = 2000;

const headerOf = (bytes: Bytes) => new DataView(bytes.buffer, bytes.byteOffset, HEADER_BYTES);

function checkHeader(header: DataView, size: number, pageSize: number): void {
  const isCountValid = header.getUint32(24) === header.getUint32(92);
  const stated = (isCountValid ? header.getUint32(28) : Math.ceil(size / pageSize)) * pageSize;
  if (size < stated) {
    throw new OperationError(`The SQLite file is cut short: it has ${formatSize(size)} of ${formatSize(stated)}.`);
  }
  if (header.getUint32(56) > UTF_8) {
    throw new OperationError(
      'The SQLite file is in UTF-16, which this build of SQLite lacks. Copy it with: sqlite3 old.db .dump | sqlite3 new.db',
    );
  }
}

/** Copies a database into memory as `schema`, with what its log has committed. The files are only read. */
export async function openSqliteFile(
  db: Database,
  schema: string,
  { file, log }: { file: Seekable; log?: Bytes },
  context: Context,
): Promise<void> {
  if (file.size < HEADER_BYTES) throw new OperationError('The SQLite file is cut short, inside its header.');
  const header = headerOf(await file.read(0, HEADER_BYTES));
  const pageSize = header.getUint16(16) === 1 ? 65_536 : header.getUint16(16);
  if (header.getUint8(VERSIONS) === WAL && !log) {
    context.warn('This database is in WAL mode, so its newest changes may be in its -wal file. Give that file too.');
  }
  const { pages, size = file.size } = readCommits(log ?? new Uint8Array(), pageSize);
  checkSize(Math.max(size, file.size), MOST_BYTES, 'The SQLite file');

  const room = Math.max(size, file.size);
  const pointer = db.allocate(room);
  let done = 0;
  for await (const chunk of file.stream()) {
    db.heap().set(chunk, pointer + done);
    context.progress((done += chunk.length) / file.size);
  }
  const image = db.heap().subarray(pointer, pointer + room);
  image.fill(0, done);
  for (const [number, page] of pages) if (number * pageSize <= size) image.set(page, (number - 1) * pageSize);
  checkHeader(headerOf(image), size, pageSize);
  // A database in memory can have no log.
  image.fill(1, VERSIONS, VERSIONS + 2);

  if (schema !== 'main') db.rows('ATTACH ? AS ?', ':memory:', schema);
  const code = db.withText(schema, (name) =>
    db.api.sqlite3_deserialize(db.handle, name, pointer, BigInt(size), BigInt(room), FREE_ON_CLOSE_AND_RESIZE),
  );
  if (code !== 0) throw db.error();
}

function describeTable(db: Database, table: Table): Table {
  const { schema, name } = table;
  try {
    const columns = db
      .rows('SELECT name, type FROM pragma_table_xinfo(?, ?) WHERE hidden != 1', name, schema)
      .map(([column, type]) => ({
        name: String(column),
        sql: spellName(db, String(column)),
        type: String(type).toLowerCase(),
      }));
    table = { ...table, columns };
    if (table.isView) return table;
    const count = () => db.rows(`SELECT count(*) FROM ${quoteName(schema)}.${quoteName(name)}`);
    return { ...table, rows: Number(db.within(MOST_COUNTING_MS, count)[0]?.[0]) };
  } catch (error) {
    if (error instanceof OutOfTime) return table;
    if (error instanceof OperationError) return { ...table, problem: error.message };
    throw error;
  }
}

/** A table that cannot be read, as one that needs an extension cannot, leaves the others usable. */
export function listTables(db: Database, schema: string): Table[] {
  const list = `SELECT name, type = 'view' FROM ${quoteName(schema)}.sqlite_schema
    WHERE type IN ('table', 'view') AND name NOT LIKE 'sqlite\\_%' ESCAPE '\\'
      AND name NOT IN (SELECT name FROM pragma_table_list WHERE schema = ? AND type = 'shadow')`;
  try {
    return db.rows(list, schema).map(([found, isView]) => {
      const name = String(found);
      return describeTable(db, { name, schema, sql: spellName(db, name), isView: isView === 1n, columns: [] });
    });
  } catch (error) {
    throw error instanceof SqliteError ? new OperationError(`The SQLite file is damaged: ${error.message}.`) : error;
  }
}
