import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import type { Value } from '~/engine/values';
import { plural, quote } from '~/engine/wording';
import { findRows } from '~/formats/csv/find-rows';
import { LARGEST_LIST } from '~/formats/csv/largest-list';
import { Losses } from '~/formats/data/losses';
import { readRecords } from '~/formats/data/records';
import { type RichData, withoutSpecials } from '~/formats/data/rich-data';
import { dataFormats } from '~/formats/data/table';
import { chosenFor, parseTypes } from '../chosen-types';
import { quoteName, spellName, SqlNames } from '../names';
import type { Loading } from '../options';
import type { Database } from '../sqlite/database';
import { BOOLEAN_DECLARATION, type Column, type ColumnType, type Table } from '../tables';
import { insertRows, type Target } from './insert';
import { NOTATIONS } from './notation';
import { Stage } from './stage';

const DECLARATIONS: Record<ColumnType, string> = {
  text: 'TEXT',
  integer: 'INTEGER',
  real: 'REAL',
  boolean: BOOLEAN_DECLARATION,
  json: 'TEXT',
  mixed: '',
};

/** Of the time that loading takes. */
const READING_SHARE = 0.7;

/** The rows of data that is one value, such as an API's answer. */
function rowsInside(value: RichData, { rowsAt }: Loading, { warn }: Context): RichData[] {
  const losses = new Losses();
  const rows = findRows(withoutSpecials(value, new Losses()), rowsAt || LARGEST_LIST, losses).value;
  losses.report(warn);
  return Array.isArray(rows) ? rows : [rows];
}

/** Answers whether the format has only text, as CSV has. */
async function readInto(stage: Stage, value: Value, options: Loading, context: Context): Promise<boolean> {
  let format = dataFormats.find(({ id }) => id === options.from);
  const { isList, columns, batches } = await readRecords(
    value,
    { ...options, inferTypes: false },
    {
      ...context,
      progress: (fraction) => context.progress(fraction * READING_SHARE),
      note(label, said) {
        if (label === 'Read as') format = dataFormats.find((known) => known.label === said);
        context.note(label, said);
      },
    },
  );
  if (!options.nest) for (const name of columns ?? []) stage.placeOf(name);
  if (batches.flat) {
    for await (const rows of batches.flat.batches) stage.addFlat(batches.flat.names, rows);
  } else {
    for await (const batch of batches) stage.addAll(isList ? batch : rowsInside(batch[0] ?? null, options, context));
  }
  return format !== undefined && 'inferTypes' in format.reading;
}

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

/** Makes a table of whatever `convert` reads. */
export async function loadRecords(
  db: Database,
  value: Value,
  { schema, name }: Pick<Table, 'schema' | 'name'>,
  options: Loading,
  context: Context,
): Promise<Table> {
  const chosen = parseTypes(options.types);
  const stage = new Stage(options, context);
  const hasOnlyText = await readInto(stage, value, options, context);
  if (stage.keys.length === 0) {
    if (stage.rows.count > 0) throw new OperationError('The records have no keys to make columns of.');
    context.warn('There are no rows and no names of columns, so the table has one column, "value".');
    stage.placeOf('value');
  }

  const targets: Target[] = [];
  const columns = nameColumns(stage.keys, context).map((column, index): Column => {
    const { type: detected = 'text', ...findings } = stage.surveys[index]?.decide(hasOnlyText) ?? {};
    const choice = chosenFor(chosen, name, column);
    const type = choice ?? detected;
    const isEmptyNull = type === 'integer' || type === 'real' || (hasOnlyText && !options.keepEmpty);
    targets.push({ type, isForced: type !== detected, isEmptyNull, dropped: { count: 0 }, rounded: { count: 0 } });
    return { name: column, sql: spellName(db, column), type, detected, ...(!choice && findings) };
  });

  const qualified = `${quoteName(schema)}.${quoteName(name)}`;
  const declared = targets.map(({ type }, at) => `${quoteName(columns[at]?.name ?? '')} ${DECLARATIONS[type]}`);
  db.rows('BEGIN');
  db.rows(`CREATE TABLE ${qualified} (${declared.join(', ')})`);
  insertRows(db, qualified, stage.rows, targets, NOTATIONS[options.numbers], (fraction) =>
    context.progress(READING_SHARE + fraction * (1 - READING_SHARE)),
  );
  db.rows('COMMIT');
  for (const [at, target] of targets.entries()) reportCasualties(columns[at]?.name ?? '', target, context);
  return { name, schema, sql: spellName(db, name), rows: stage.rows.count, columns };
}
