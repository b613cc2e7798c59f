import { OperationError } from '~/engine/errors';
import { DataNumber } from '~/formats/data/model';
import type { Scalar } from '~/formats/data/rich-data';

export type Dialect = 'standard' | 'mysql' | 'sqlserver';

const QUOTES = { standard: ['"', '"'], mysql: ['`', '`'], sqlserver: ['[', ']'] } as const;

function checked(text: string): string {
  if (text.includes('\0')) throw new OperationError('SQL text cannot hold the character U+0000. Remove it.');
  return text;
}

function identifier(name: string, dialect: Dialect): string {
  const [open, close] = QUOTES[dialect];
  return open + checked(name).replaceAll(close, '$&$&') + close;
}

function literal(value: Scalar, dialect: Dialect): string {
  if (value === null) return 'NULL';
  if (value instanceof DataNumber) return value.spelling;
  if (typeof value === 'boolean') return dialect === 'sqlserver' ? String(Number(value)) : String(value).toUpperCase();
  // MySQL alone takes a backslash for an escape.
  const body = checked(value).replace(dialect === 'mysql' ? /['\\]/g : /'/g, '$&$&');
  return `${dialect === 'sqlserver' ? 'N' : ''}'${body}'`;
}

/** One statement for all the rows. A dot in the table's name sets off its schema. */
export function insertStatement(table: string, names: string[], rows: Scalar[][], dialect: Dialect): string {
  const quote = (parts: string[]) => parts.map((name) => identifier(name, dialect));
  const values = rows.map((row) => `  (${row.map((value) => literal(value, dialect)).join(', ')})`);
  return `INSERT INTO ${quote(table.split('.')).join('.')} (${quote(names).join(', ')}) VALUES\n${values.join(',\n')};`;
}
