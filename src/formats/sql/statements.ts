import { OperationError } from '~/engine/errors';
import { DataNumber } from '../data/model';
import type { Scalar } from '../data/rich-data';

/** `standard` is what both PostgreSQL and SQLite take. */
export type Dialect = 'standard' | 'postgresql' | 'sqlite' | 'mysql' | 'sqlserver';

function checked(text: string): string {
  if (text.includes('\0')) throw new OperationError('SQL text cannot hold the character U+0000. Remove it.');
  return text;
}

export function identifier(name: string, dialect: Dialect): string {
  const [open, close] = dialect === 'mysql' ? ['`', '`'] : dialect === 'sqlserver' ? ['[', ']'] : ['"', '"'];
  return open + checked(name).replaceAll(close, '$&$&') + close;
}

/** A dot in the name sets off its schema. */
export function tableName(table: string, dialect: Dialect): string {
  return table
    .split('.')
    .map((part) => identifier(part, dialect))
    .join('.');
}

export function quoteText(text: string, dialect: Dialect): string {
  // MySQL alone takes a backslash for an escape.
  const body = checked(text).replace(dialect === 'mysql' ? /['\\]/g : /'/g, '$&$&');
  return `${dialect === 'sqlserver' ? 'N' : ''}'${body}'`;
}

export function literal(value: Scalar, dialect: Dialect): string {
  if (value === null) return 'NULL';
  if (value instanceof DataNumber) return value.spelling;
  if (typeof value === 'boolean') return dialect === 'sqlserver' ? String(Number(value)) : String(value).toUpperCase();
  return quoteText(value, dialect);
}

export function insertHead(table: string, names: string[], dialect: Dialect): string {
  return `INSERT INTO ${tableName(table, dialect)} (${names.map((name) => identifier(name, dialect)).join(', ')}) VALUES\n`;
}

export const valuesRow = (literals: string[]) => `  (${literals.join(', ')})`;

/** One statement for all the rows. */
export function insertStatement(table: string, names: string[], rows: Scalar[][], dialect: Dialect): string {
  const values = rows.map((row) => valuesRow(row.map((value) => literal(value, dialect))));
  return `${insertHead(table, names, dialect)}${values.join(',\n')};`;
}
