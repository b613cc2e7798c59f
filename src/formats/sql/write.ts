import type { ByteStream } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { formatCount, quote } from '~/engine/wording';
import { tabulateRecords } from '../csv/record-table';
import type { Records } from '../data/batches';
import type { RecordWriting } from '../data/data-format';
import { DataNumber } from '../data/model';
import type { Scalar } from '../data/rich-data';
import { spell } from '../data/text-values';
import { TextWriter } from '../data/text-writer';
import { columnNames } from './column-names';
import { ColumnSurvey } from './column-type';
import { holdsNul, scriptText } from './script-text';
import { type Dialect, identifier, insertHead, literal, tableName, valuesRow } from './statements';

export interface SqlWriting {
  dialect: Dialect;
  table: string;
  rowsAt: string;
}

/** SQL Server takes no more rows in one statement, and a MySQL server may take no more than 4 MB. */
const STATEMENT = { rows: 1000, units: 500_000 };
const MOST_COLUMNS = { standard: 1600, postgresql: 1600, sqlite: 2000, mysql: 1017, sqlserver: 1024 };
const MINUS_ZERO = /^-0(?:\.0+)?(?:e|$)/i;

function refuseNul(column: string): never {
  throw new OperationError(
    `The column ${quote(column)} has the character U+0000, which PostgreSQL's text cannot hold. Remove it, or choose another dialect.`,
    { fixes: [{ label: 'Write for SQLite', config: { dialect: 'sqlite' } }] },
  );
}

/** `CREATE TABLE` with the types that the first pass found, and then the rows. */
export async function* writeSql(records: Records, options: SqlWriting, { losses, warn }: RecordWriting): ByteStream {
  const { dialect, rowsAt } = options;
  if (/^\.|\.\.|\.$|^$|\p{Cc}/u.test(options.table)) {
    throw new OperationError('Give a name such as orders or shop.orders.', { option: 'table' });
  }
  const surveys: ColumnSurvey[] = [];
  const surveyAt = (index: number) => (surveys[index] ??= new ColumnSurvey());
  let columnWithNul: number | undefined;
  function see(value: Scalar, index: number): void {
    surveyAt(index).see(value);
    if (typeof value === 'string' && value.includes('\0')) columnWithNul ??= index;
  }

  const table = await tabulateRecords(records, { rowsAt, lists: 'json', see }, losses);
  const titles = table.columns.map((name, index) => (table.hasNames ? name : `column_${index + 1}`));
  if (titles.length === 0) throw new OperationError('The data has no columns, and a table needs at least one.');
  if (columnWithNul !== undefined && !holdsNul(dialect)) refuseNul(titles[columnWithNul] ?? '');
  if (titles.length > MOST_COLUMNS[dialect]) {
    throw new OperationError(
      `The table would have ${formatCount(titles.length)} columns, and the dialect's limit is ${formatCount(MOST_COLUMNS[dialect])}. If the rows lie inside the data, set "Rows at".`,
    );
  }

  const names = columnNames(titles, dialect, losses);
  const types = names.map((name, index) => {
    const type = surveyAt(index).type(dialect);
    if (type.loss) losses.addAt(type.loss, index, () => quote(name));
    return type;
  });
  function check(value: Scalar, index: number): Scalar {
    if (value !== null && types[index]?.isText) return spell(value);
    if (value instanceof DataNumber && MINUS_ZERO.test(value.spelling)) losses.add('Minus zero is stored as zero');
    return value;
  }
  const toLiteral = (value: Scalar = null) =>
    typeof value === 'string' ? scriptText(value, dialect) : literal(value, dialect);

  const out = new TextWriter(warn);
  const definitions = names.map((name, index) => `  ${identifier(name, dialect)} ${types[index]?.name}`);
  if (dialect === 'mysql') out.write('SET NAMES utf8mb4;\n\n');
  out.write(`CREATE TABLE ${tableName(options.table, dialect)} (\n${definitions.join(',\n')}\n)`);
  if (dialect === 'mysql') out.write(' CHARACTER SET utf8mb4');

  const head = insertHead(options.table, names, dialect);
  let [count, units] = [Infinity, 0];
  for await (const rows of table.rows(check)) {
    for (const cells of rows) {
      const row = valuesRow(names.map((_, index) => toLiteral(cells[index])));
      const isFull = count >= STATEMENT.rows || units + row.length > STATEMENT.units;
      if (isFull) [count, units] = [0, 0];
      out.write(`${isFull ? `;\n\n${head}` : ',\n'}${row}`);
      count++;
      units += row.length;
    }
    yield* out.take();
  }
  out.write(';\n');
  yield* out.take();
}
