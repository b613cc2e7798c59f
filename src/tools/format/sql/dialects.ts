/** sql-formatter's names, in the order in which they are tried. */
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
