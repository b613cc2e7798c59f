export const CHOOSABLE_TYPES = ['text', 'integer', 'real'] as const;
export type ChoosableType = (typeof CHOOSABLE_TYPES)[number];

/** `json` is text that holds nested values. In a `mixed` column each value keeps its own type. */
export type ColumnType = ChoosableType | 'boolean' | 'json' | 'mixed';

export interface Column {
  name: string;
  /** As it is typed in a query. */
  sql: string;
  /** A `ColumnType`, or in a SQLite file whatever was declared. */
  type: string;
  /** What the type is, or would be, without the user's choice. A SQLite file's columns have none. */
  detected?: ColumnType;
  /** The first value that kept a column of mostly numbers from being numeric. */
  odd?: { text: string; row: number };
  /** The first number whose spelling was not kept, such as `1.50`. */
  padded?: string;
}

export interface Table {
  name: string;
  schema: string;
  /** As it is typed in a query. */
  sql: string;
  isView?: boolean;
  /** Unknown for a view, which may take any time to count. */
  rows?: number;
  columns: Column[];
  /** Why it cannot be read. */
  problem?: string;
}

/** So that a result's column can be told to be one of JSON's booleans, and not a SQLite file's BOOLEAN. */
export const BOOLEAN_DECLARATION = 'BOOLEAN INTEGER';

/** The page holds all of a result, so the first query asks for no more than this. */
const MOST_FIRST_ROWS = 1_000_000;
const FIRST_VIEW_ROWS = 1000;

export function rowsQuery({ sql, rows }: Table): string {
  const limit = rows === undefined ? FIRST_VIEW_ROWS : rows > MOST_FIRST_ROWS ? MOST_FIRST_ROWS : undefined;
  return `SELECT * FROM ${sql}${limit ? ` LIMIT ${limit}` : ''}`;
}

/** The table to show before anything is typed. */
export function firstTable(tables: readonly Table[]): Table | undefined {
  return tables.find(({ rows }) => rows) ?? tables.find(({ problem }) => !problem);
}
