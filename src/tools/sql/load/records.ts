import type { Context } from '~/engine/context';
import type { Value } from '~/engine/values';
import { quote } from '~/engine/wording';
import { findRows } from '~/formats/csv/find-rows';
import { LARGEST_LIST } from '~/formats/csv/largest-list';
import { Losses } from '~/formats/data/losses';
import { readRecords } from '~/formats/data/records';
import { type RichData, withoutSpecials } from '~/formats/data/rich-data';
import { dataFormats } from '~/formats/data/table';
import type { SqlNames } from '../names';
import type { Loading } from '../options';
import type { Database } from '../sqlite/database';
import type { Table } from '../tables';
import { createTable } from './create-table';
import { Stage } from './stage';

export interface Place {
  /** For tables that are made here. */
  schema: string;
  /** Of the first table, or of a SQLite file's schema. */
  name: string;
  /** For further tables. */
  names: SqlNames;
}

/** Of the time that loading takes. */
const READING_SHARE = 0.6;
/** An object with more lists than this is keyed by its data, and is no set of tables. */
const MOST_LISTS = 100;

const isRecords = (value: RichData): value is RichData[] =>
  Array.isArray(value) && value.length > 0 && value.every((item) => item instanceof Map);

/** The lists of rows in data that is one value, such as an API's answer, by their keys. The longest is first. */
function listsIn(value: RichData, { rowsAt }: Loading, { warn }: Context): [key: string, rows: RichData[]][] {
  const entries = rowsAt === '' && value instanceof Map ? [...value] : [];
  const lists = entries.flatMap(([key, inner]): [string, RichData[]][] => (isRecords(inner) ? [[key, inner]] : []));
  if (lists.length > 1 && lists.length <= MOST_LISTS) {
    const [other] = entries.find(([, inner]) => !isRecords(inner)) ?? [];
    const fixes = [{ label: 'Keep all as one row', config: { rowsAt: '$' } }];
    if (other !== undefined)
      warn(`Each list became a table. What stands beside them, such as ${quote(other)}, was left out.`, fixes);
    return lists.sort(([, one], [, next]) => next.length - one.length);
  }
  const losses = new Losses();
  const rows = findRows(withoutSpecials(value, new Losses()), rowsAt || LARGEST_LIST, losses).value;
  losses.report(warn);
  return [['', Array.isArray(rows) ? rows : [rows]]];
}

/** Makes a table of whatever `convert` reads, or one of each list where it is an object of several. */
export async function loadRecords(
  db: Database,
  value: Value,
  place: Place,
  options: Loading,
  context: Context,
): Promise<Table[]> {
  let format = dataFormats.find(({ id }) => id === options.from);
  const reading: Context = {
    ...context,
    progress: (fraction) => context.progress(fraction * READING_SHARE),
    note(label, said) {
      if (label === 'Read as') format = dataFormats.find((known) => known.label === said);
      context.note(label, said);
    },
  };
  const progress = (fraction: number) => context.progress(READING_SHARE + fraction * (1 - READING_SHARE));
  const create = (stage: Stage, name: string) => {
    const hasOnlyText = format !== undefined && 'inferTypes' in format.reading;
    return createTable(db, stage, { schema: place.schema, name, hasOnlyText }, options, { ...context, progress });
  };

  const { isList, columns = [], batches } = await readRecords(value, { ...options, inferTypes: false }, reading);
  if (isList) {
    const stage = new Stage(options, context);
    if (!options.nest) stage.addFlat(columns, []);
    if (batches.flat) for await (const rows of batches.flat.batches) stage.addFlat(batches.flat.names, rows);
    else for await (const batch of batches) stage.addAll(batch);
    return [create(stage, place.name)];
  }

  let whole: RichData = null;
  for await (const [record = null] of batches) whole = record;
  const lists = listsIn(whole, options, context);
  const tables = lists.map(([key, rows], index) => {
    const stage = new Stage(options, context);
    stage.addAll(rows);
    return create(stage, index === 0 ? place.name : place.names.claim(`${place.name}_${key}`));
  });
  if (lists.length > 1)
    context.warn(
      `Of its ${lists.length} lists, the longest, ${quote(lists[0]?.[0] ?? '')}, is the table ${tables[0]?.sql}. The others are named like ${tables[1]?.sql}.`,
    );
  return tables;
}
