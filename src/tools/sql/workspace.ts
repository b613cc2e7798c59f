import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { createReport, type Report } from '~/engine/pipeline';
import { quote } from '~/engine/wording';
import { checkChosen, chosenFor, parseTypes } from './chosen-types';
import { blameFile, readSource } from './load/read-source';
import { type Input, type Source, sourcesOf } from './load/sources';
import { baseNameOf, foldCase, quoteName, spellName, SqlNames, tableNameOf } from './names';
import type { Loading } from './options';
import { Database } from './sqlite/database';
import { addFunctions } from './sqlite/functions';
import { Guard } from './sqlite/guard';
import type { Table } from './tables';

/** SQLITE_MAX_ATTACHED, and the main one. */
const MOST_DATABASES = 11;

/** What one file gave, with the name and the `types` option that it was read under. */
interface Part {
  tables: Table[];
  report: Report;
  name: string;
  types: string;
}

const isSqlite = ({ kind }: Source) => kind === 'sqlite';
const nameOf = ({ value }: Source) => tableNameOf(value.fileName);
const namesOf = (tables: readonly Table[]) => tables.map(({ name }) => name);
const has = (tables: readonly Table[], name: string) => namesOf(tables).map(foldCase).includes(foldCase(name));

function isCurrent(part: Part, name: string, types: string): boolean {
  const [before, now] = [parseTypes(part.types), parseTypes(types)];
  const isSame = (table: string, column: string) => chosenFor(before, table, column) === chosenFor(now, table, column);
  return (
    part.name === name && part.tables.every((table) => table.columns.every((column) => isSame(table.name, column.name)))
  );
}

/** A database that holds the inputs as tables. */
export class Workspace {
  tables: Table[] = [];
  /** The `types` option that they follow. */
  types = '';
  readonly guard: Guard;
  readonly #parts = new Map<number, Part>();
  #hasAlias = false;

  private constructor(
    readonly db: Database,
    /** What cannot change without starting again. */
    private readonly basis: string,
    /** Where the tables of records go: out of the way, if `main` is the user's own database. */
    private readonly schema: 'main' | 'temp',
  ) {
    addFunctions(db);
    this.guard = new Guard(db);
  }

  /** `previous` is used again where it can be, so that only the files that are new or differ are read. */
  static async open(inputs: readonly Input[], options: Loading, context: Context, previous?: Workspace) {
    const sources = await sourcesOf(inputs);
    const databases = sources.filter(isSqlite);
    if (databases.length > MOST_DATABASES) throw new OperationError(`Give at most ${MOST_DATABASES} SQLite files.`);
    const basis = JSON.stringify([{ ...options, types: '' }, databases.map(({ key, log }) => [key, log?.key])]);
    const schema = databases.length > 0 ? 'temp' : 'main';
    const workspace = previous?.basis === basis ? previous : new Workspace(await Database.open(), basis, schema);
    await workspace.#load([...databases, ...sources.filter((source) => !isSqlite(source))], options, context);
    return workspace;
  }

  async #load(sources: Source[], options: Loading, context: Context): Promise<void> {
    const chosen = parseTypes(options.types);
    if (this.#hasAlias) this.db.rows(`DROP VIEW ${this.schema}.data`);
    for (const key of this.#parts.keys()) if (!sources.some((source) => source.key === key)) this.#drop(key);
    [this.tables, this.types] = [[], options.types];

    const schemas = new SqlNames(['main', 'temp']);
    const wanted = sources.map(nameOf);
    for (const [index, source] of sources.entries()) {
      const names = isSqlite(source) ? schemas : new SqlNames(namesOf(this.tables), wanted);
      const name = isSqlite(source) && index === 0 ? 'main' : names.claim(nameOf(source));
      const fileName = sources.length > 1 ? baseNameOf(source.value.fileName ?? name) : undefined;
      const progress = (fraction: number) => context.progress((index + fraction) / sources.length);
      const { tables, report } = await this.#partOf(source, name, wanted, options, progress).catch((error: unknown) => {
        throw fileName ? blameFile(error, fileName) : error;
      });

      const prefix = fileName ? `${fileName}: ` : '';
      const warn: Context['warn'] = (message, fixes) => context.warn(prefix + message, fixes);
      for (const warning of report.warnings) warn(warning, report.fixes?.[warning]);
      for (const [label, said] of Object.entries(report.notes)) context.note(prefix + label, said);
      if (!isSqlite(source) && name !== nameOf(source)) warn(`Its name is taken, so the table is ${quote(name)}.`);
      this.tables = [...this.tables, ...tables.map((table) => this.#reachable(table, warn))];
    }

    checkChosen(chosen, this.tables);
    const [first] = this.tables;
    this.#hasAlias =
      first?.schema === 'main' && sources.length === 1 && this.schema === 'main' && !has(this.tables, 'data');
    if (first && this.#hasAlias) this.db.rows(`CREATE VIEW data AS SELECT * FROM ${quoteName(first.name)}`);
  }

  /** A second SQLite file may have a table of the same name as the first. */
  #reachable(table: Table, warn: Context['warn']): Table {
    if (!has(this.tables, table.name)) return table;
    const sql = `${spellName(this.db, table.schema)}.${table.sql}`;
    warn(`An earlier file has a table ${quote(table.name)} too, so this one is ${sql}.`);
    return { ...table, sql };
  }

  async #partOf(source: Source, name: string, reserved: string[], options: Loading, progress: Context['progress']) {
    const known = this.#parts.get(source.key);
    if (known && (isSqlite(source) || isCurrent(known, name, options.types))) return known;
    // A later file's table may still have the name that this one is to get.
    for (const [key, part] of isSqlite(source) ? [] : this.#parts)
      if (part === known || has(part.tables, name)) this.#drop(key);

    const taken = [name, ...[...this.#parts.values()].flatMap(({ tables }) => namesOf(tables))];
    const place = { schema: this.schema, name, names: new SqlNames(taken, reserved) };
    const [report, context] = createReport(progress);
    const part = {
      tables: await readSource(this.db, source, place, options, context),
      report,
      name,
      types: options.types,
    };
    this.#parts.set(source.key, part);
    return part;
  }

  #drop(key: number): void {
    for (const { name } of this.#parts.get(key)?.tables ?? [])
      this.db.rows(`DROP TABLE ${this.schema}.${quoteName(name)}`);
    this.#parts.delete(key);
  }
}
