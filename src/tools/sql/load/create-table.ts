import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { plural, quote } from '~/engine/wording';
import { chosenFor, parseTypes } from '../chosen-types';
import { quoteName, spellName, SqlNames } from '../names';
import type { Loading } from '../options';
import type { Database } from '../sqlite/database';
import { BOOLEAN_DECLARATION, type Column, type ColumnType, type Table } from '../tables';
import { insertRows, type Target } from './insert';
import { NOTATIONS } from './notation';
import type { Stage } from './stage';
import { Survey } from './survey';

const DECLARATIONS: Record<ColumnType, string> = {
  text: 'TEXT',
  integer: 'INTEGER',
  real: 'REAL',
  boolean: BOOLEAN_DECLARATION,
  json: 'TEXT',
  mixed: '',
};

function nameColumns(keys: readonly string[], { warn }: Context): string[] {
  const names = new SqlNames([], keys);
  return keys.map((key, index) => {
    const name = names.claim(key || `column_${index + 1}`);
    if (name !== key) warn(`SQL cannot tell the column ${quote(key)} by that name, so it is ${quote(name)}.`);
    return name;
  });
}

function reportCasualties(name: string, { type, dropped, rounded }: Target, { warn }: Context): void {
  for (const [{ count, example = '' }, fate] of [
    [dropped, 'became NULL'],
    [rounded, 'lost digits'],
  ] as const) {
    if (count > 0) warn(`As ${type}, ${plural(count, 'value')} of ${quote(name)} ${fate}, such as ${quote(example)}.`);
  }
}

/** The length of `2027-03-15T02:30:00.`. */
const BEFORE_FRACTION = 20;

/** As text, `…:00Z` sorts after `…:00.250Z`, so a column of such times gets fractions of one length. */
function alignInstants(db: Database, table: string, column: string, { instants, strings }: Survey): void {
  if (instants.lengths.size < 2 || instants.count !== strings.count) return;
  const length = Math.max(...instants.lengths);
  if (length <= BEFORE_FRACTION + 1) return;
  const digits = length - BEFORE_FRACTION - 1;
  const fraction = `substr(rtrim(substr(${column}, ${BEFORE_FRACTION + 1}), 'Z') || '${'0'.repeat(digits)}', 1, ${digits})`;
  db.rows(
    `UPDATE ${table} SET ${column} = substr(${column}, 1, ${BEFORE_FRACTION - 1}) || '.' || ${fraction} || 'Z'
     WHERE length(${column}) BETWEEN ${BEFORE_FRACTION} AND ${length - 1}`,
  );
}

/** `hasOnlyText` is for a format such as CSV, in which text may spell a number. */
export function createTable(
  db: Database,
  stage: Stage,
  { schema, name, hasOnlyText }: { schema: string; name: string; hasOnlyText: boolean },
  options: Loading,
  context: Context,
): Table {
  const chosen = parseTypes(options.types);
  if (stage.keys.length === 0) {
    if (stage.rows.count > 0) throw new OperationError('The records have no keys to make columns of.');
    context.warn('There are no rows and no names of columns, so the table has one column, "value".');
    stage.placeOf('value');
  }

  const targets: Target[] = [];
  const columns = nameColumns(stage.keys, context).map((column, index): Column => {
    const survey = stage.surveys[index] ?? new Survey();
    const { type: detected, ...findings } = survey.decide(hasOnlyText);
    const choice = chosenFor(chosen, name, column);
    const type = choice ?? detected;
    if (!choice && type !== 'boolean' && survey.booleans > 0) {
      context.warn(`The column ${quote(column)} holds other values beside true and false, so those two are text.`);
    }
    if (!choice && type === 'text' && survey.numbers.count > 0) {
      context.warn(`The numbers of ${quote(column)} became text, since SQLite would change ${findings.odd?.text}.`);
    }
    const isEmptyNull = type === 'integer' || type === 'real' || (hasOnlyText && !options.keepEmpty);
    targets.push({ type, isForced: type !== detected, isEmptyNull, dropped: { count: 0 }, rounded: { count: 0 } });
    return { name: column, sql: spellName(db, column), type, detected, ...(!choice && findings) };
  });

  const qualified = `${quoteName(schema)}.${quoteName(name)}`;
  const declared = targets.map(({ type }, at) => `${quoteName(columns[at]?.name ?? '')} ${DECLARATIONS[type]}`);
  db.rows('BEGIN');
  db.rows(`CREATE TABLE ${qualified} (${declared.join(', ')})`);
  insertRows(db, qualified, stage.rows, targets, NOTATIONS[options.numbers], context.progress);
  for (const [at, survey] of stage.surveys.entries()) {
    if (targets[at]?.type === 'text') alignInstants(db, qualified, quoteName(columns[at]?.name ?? ''), survey);
  }
  db.rows('COMMIT');
  for (const [at, target] of targets.entries()) reportCasualties(columns[at]?.name ?? '', target, context);
  return { name, schema, sql: spellName(db, name), rows: stage.rows.count, columns };
}
