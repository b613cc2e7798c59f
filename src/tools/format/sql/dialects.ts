/** sql-formatter's names. A guess is the first of these that fits. */
export const DIALECTS = [
  ['sql', 'Standard SQL'],
  ['postgresql', 'PostgreSQL'],
  ['mysql', 'MySQL'],
  ['transactsql', 'SQL Server'],
  ['sqlite', 'SQLite'],
  ['plsql', 'Oracle'],
  ['bigquery', 'BigQuery'],
  ['snowflake', 'Snowflake'],
  ['mariadb', 'MariaDB'],
  ['redshift', 'Redshift'],
  ['duckdb', 'DuckDB'],
  ['clickhouse', 'ClickHouse'],
  ['spark', 'Spark'],
  ['hive', 'Hive'],
  ['trino', 'Trino'],
  ['db2', 'Db2'],
] as const;

export type Dialect = (typeof DIALECTS)[number][0];

export const DIALECT_IDS = DIALECTS.map(([id]) => id);

export const titleOf = (dialect: Dialect) => DIALECTS.find(([id]) => id === dialect)?.[1] ?? dialect;

export const MYSQL: Dialect[] = ['mysql', 'mariadb'];
export const POSTGRES: Dialect[] = ['postgresql', 'redshift', 'duckdb'];

export const allBut = (...dialects: Dialect[]) => DIALECT_IDS.filter((id) => !dialects.includes(id));
