// https://sqlite.org/c3ref/set_authorizer.html
import { foldCase } from '../names';
import type { Database } from './database';

const [OK, DENY, IGNORE] = [0, 1, 2];
const [PRAGMA, READ, TRANSACTION, ATTACH, DETACH, FUNCTION] = [19, 20, 22, 24, 25, 31];

/** Their argument says what to report on, and sets nothing. */
const REPORTS =
  /^(table_(x?info|list)|index_(x?info|list)|foreign_key_(list|check)|(integrity|quick)_check|user_version|application_id)$/;

export const NO_FILES = 'A query reaches only the files that it was given, so ATTACH, DETACH and VACUUM are not run.';

/** What SQLite said that a statement would do, as it compiled it. */
export interface Intent {
  /** Each as `table\0column`, folded. */
  reads: Set<string>;
  functions: Set<string>;
  /** BEGIN, COMMIT or ROLLBACK, which was compiled to nothing. */
  transaction?: string;
  refusal?: string;
}

export const keyOf = (table: string, column: string) => foldCase(`${table}\0${column}`);

/** Keeps a user's statements to the tables, and from any setting that would outlast their transaction. */
export class Guard {
  #intent: Intent | undefined;

  constructor(db: Database) {
    const authorize = db.pointerTo(
      (_, action, first, second, _schema, _view) =>
        this.#intent ? judge(this.#intent, action, db.textAt(first), second ? db.textAt(second) : undefined) : OK,
      'int',
    );
    db.api.sqlite3_set_authorizer(db.handle, authorize, 0);
  }

  watch<Result>(intent: Intent, work: () => Result): Result {
    this.#intent = intent;
    try {
      return work();
    } finally {
      this.#intent = undefined;
    }
  }
}

function judge(intent: Intent, action: number, first: string, second: string | undefined): number {
  if (action === READ) intent.reads.add(keyOf(first, second ?? ''));
  if (action === FUNCTION) intent.functions.add(foldCase(second ?? ''));
  if (action === TRANSACTION) {
    intent.transaction = first;
    return IGNORE;
  }
  if (action === ATTACH || action === DETACH) intent.refusal = NO_FILES;
  if (action === PRAGMA && second !== undefined && !REPORTS.test(foldCase(first))) {
    // Every dump starts with this, and it is so already.
    if (/^foreign_keys=(off|0|no|false)$/i.test(`${first}=${second}`)) return IGNORE;
    intent.refusal = `PRAGMA ${first} can be read here, but not set.`;
  }
  return intent.refusal ? DENY : OK;
}
