import { type Bytes, decodeUtf8, encodeUtf8 } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { type Api, createInstance, type Instance } from './instance';

/** A value as SQLite holds it. An INTEGER is a `bigint`, and a REAL a `number`. */
export type SqlValue = null | bigint | number | string | Bytes;

/** https://sqlite.org/c3ref/c_blob.html */
export const INTEGER = 1;
export const REAL = 2;
export const TEXT = 3;
export const BLOB = 4;
export const NULL = 5;

/** https://sqlite.org/rescode.html */
const NOMEM = 7;
const INTERRUPT = 9;
const CORRUPT = 11;
const FULL = 13;
const NOTADB = 26;
const ROW = 100;
const DONE = 101;

const READ_WRITE_CREATE = 6;
/** Tells SQLite to copy a value that it is given. */
export const TRANSIENT = -1;
const STEPS_BETWEEN_CHECKS = 20_000;

const OUT_OF_MEMORY = 'The tables and the query need more than the 2 GB of memory that SQLite has here.';

/** `offset` counts bytes from the start of the statement, where SQLite gives a place. */
export class SqliteError extends OperationError {
  constructor(
    message: string,
    readonly offset?: number,
  ) {
    super(message);
  }
}

/** The work passed the time that `within` gave it. */
export class OutOfTime extends Error {}

/** One connection, to a database in memory. */
export class Database {
  readonly api: Api;
  readonly heap: Instance['heap'];
  readonly pointerTo: Instance['pointerTo'];
  readonly handle: number;
  /** Two words for results that C gives through pointers. */
  readonly #out: number;
  #deadline = Infinity;

  static async open(): Promise<Database> {
    return new Database(await createInstance());
  }

  private constructor({ api, heap, pointerTo }: Instance) {
    [this.api, this.heap, this.pointerTo] = [api, heap, pointerTo];
    this.#out = this.allocate(8);
    this.withText(':memory:', (name) => api.sqlite3_open_v2(name, this.#out, READ_WRITE_CREATE, 0));
    this.handle = this.#wordAt(this.#out);
    const isLate = pointerTo((_) => Number(performance.now() > this.#deadline), 'int');
    api.sqlite3_progress_handler(this.handle, STEPS_BETWEEN_CHECKS, isLate, 0);
  }

  #wordAt(pointer: number): number {
    return new DataView(this.heap().buffer).getUint32(pointer, true);
  }

  allocate(size: number): number {
    const pointer = size < 2 ** 31 ? this.api.sqlite3_malloc(size || 1) : 0;
    if (pointer === 0) throw new OperationError(OUT_OF_MEMORY);
    return pointer;
  }

  /** A copy in SQLite's memory that ends with NUL. The caller frees it. */
  copyIn(bytes: Uint8Array): number {
    const pointer = this.allocate(bytes.length + 1);
    this.heap().set(bytes, pointer);
    this.heap()[pointer + bytes.length] = 0;
    return pointer;
  }

  withText<Result>(text: string, use: (pointer: number, size: number) => Result): Result {
    const bytes = encodeUtf8(text);
    const pointer = this.copyIn(bytes);
    try {
      return use(pointer, bytes.length);
    } finally {
      this.api.sqlite3_free(pointer);
    }
  }

  /** Without a size it ends at NUL, and a null pointer is empty. */
  textAt(pointer: number, size = pointer && this.heap().indexOf(0, pointer) - pointer): string {
    return decodeUtf8(this.heap().subarray(pointer, pointer + size));
  }

  /** What the last call failed with. */
  error(): Error {
    const code = this.api.sqlite3_errcode(this.handle);
    const message = this.textAt(this.api.sqlite3_errmsg(this.handle));
    const offset = this.api.sqlite3_error_offset(this.handle);
    if (code === INTERRUPT) return new OutOfTime();
    if (code === NOMEM || code === FULL) return new OperationError(OUT_OF_MEMORY);
    if (code === CORRUPT || code === NOTADB) return new OperationError(`The SQLite file is damaged: ${message}.`);
    return new SqliteError(message, offset < 0 ? undefined : offset);
  }

  /** Compiles the first statement at a pointer. `statement` is 0 where there is only space or a comment. */
  prepareAt(sql: number): { statement: number; end: number } {
    if (this.api.sqlite3_prepare_v2(this.handle, sql, -1, this.#out, this.#out + 4) !== 0) throw this.error();
    return { statement: this.#wordAt(this.#out), end: this.#wordAt(this.#out + 4) };
  }

  withStatement<Result>(sql: string, use: (statement: number) => Result): Result {
    const { statement } = this.withText(sql, (pointer) => this.prepareAt(pointer));
    try {
      return use(statement);
    } finally {
      this.api.sqlite3_finalize(statement);
    }
  }

  /** Whether there is a row to read. */
  step(statement: number): boolean {
    const code = this.api.sqlite3_step(statement);
    if (code !== ROW && code !== DONE) throw this.error();
    return code === ROW;
  }

  column(statement: number, index: number): SqlValue {
    const { api } = this;
    const type = api.sqlite3_column_type(statement, index);
    if (type === NULL) return null;
    if (type === INTEGER) return api.sqlite3_column_int64(statement, index);
    if (type === REAL) return api.sqlite3_column_double(statement, index);
    const pointer = api.sqlite3_column_blob(statement, index);
    const size = api.sqlite3_column_bytes(statement, index);
    return type === TEXT ? this.textAt(pointer, size) : this.heap().slice(pointer, pointer + size);
  }

  /** Runs one statement of Toolroll's own. */
  rows(sql: string, ...parameters: string[]): SqlValue[][] {
    return this.withStatement(sql, (statement) => {
      for (const [index, text] of parameters.entries()) {
        this.withText(text, (at, size) => this.api.sqlite3_bind_text(statement, index + 1, at, size, TRANSIENT));
      }
      const length = this.api.sqlite3_column_count(statement);
      const rows: SqlValue[][] = [];
      while (this.step(statement)) rows.push(Array.from({ length }, (_, index) => this.column(statement, index)));
      return rows;
    });
  }

  /** Throws `OutOfTime` from the statement that is running when the time is up. */
  within<Result>(milliseconds: number, work: () => Result): Result {
    this.#deadline = performance.now() + milliseconds;
    try {
      return work();
    } finally {
      this.#deadline = Infinity;
    }
  }

  isKeyword(word: string): boolean {
    return this.withText(word, (pointer, size) => this.api.sqlite3_keyword_check(pointer, size) !== 0);
  }
}
