import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { formatCount, plural, quote } from '~/engine/wording';
import type { TableOptions } from '../options';
import { ABSENT, type Cell, cellAt, cellsOf, type Table, textOf } from './cells';
import { type Column, isShared, listNames, namesOf, pairColumns, pickColumns, spellNames } from './columns';
import { Equality } from './equality';
import { guessKeys } from './guess-key';
import { type Pairing, pairRows, UNPAIRED } from './pair-rows';

export interface TableComparison extends Pairing {
  first: Table;
  second: Table;
  /** All but the ignored ones, with the key's first. */
  columns: Column[];
  /** Empty where whole rows are compared. */
  key: Column[];
  /** Rows of the second table. */
  added: number[];
  /** Rows of the first table. */
  removed: number[];
  changed: number[];
  unchanged: number[];
  changedCells: number;
  changedColumns: Set<Column>;
  /** The columns in which the cells of two paired rows differ. */
  changesIn: (before: readonly Cell[], after: readonly Cell[]) => Column[];
}

const WHOLE_ROWS = '*';
const MOST_NAMED = 3;
const PROGRESS_ROWS = 50_000;

export function keyCells(
  comparison: Pick<TableComparison, 'first' | 'second' | 'key'>,
  side: 'first' | 'second',
  row: number,
): Cell[] {
  return comparison.key.map((column) => cellAt(comparison[side].rows[row] ?? '', column[side]));
}

function namedKey(columns: readonly Column[], spelled: string): Column[] {
  const guess = [{ label: 'Guess the key', config: { key: '' } }];
  try {
    const key = pickColumns(columns, spelled, 'key');
    const lacking = key.find((column) => !isShared(column));
    if (!lacking) return key;
    const shared = listNames(namesOf(columns.filter(isShared)));
    const side = lacking.first < 0 ? 'first' : 'second';
    throw new OperationError(`The ${side} table has no column ${quote(lacking.name)}. Both have ${shared}.`);
  } catch (error) {
    if (error instanceof OperationError) Object.assign(error, { option: 'key', fixes: guess });
    throw error;
  }
}

function guessedKey([best, ...rivals]: Column[][], { warn }: Context): Column[] {
  if (!best) {
    warn('No key was given and none was found, so whole rows were compared. A changed row shows as removed and added.');
    return [];
  }
  warn(
    `No key was given, so rows were paired by ${listNames(namesOf(best))}.`,
    [best, ...rivals.slice(0, MOST_NAMED - 1)].map((key) => ({
      label: `${key === best ? 'Keep' : 'Pair by'} ${listNames(namesOf(key))}`,
      config: { key: spellNames(namesOf(key)) },
    })),
  );
  return best;
}

function reportKeys(comparison: TableComparison, equality: Equality, { warn }: Context): void {
  const { repeats, keyless, removed, added } = comparison;
  const spell = (side: 'first' | 'second', row: number) => keyCells(comparison, side, row).map(textOf).join(', ');
  const fate = 'Such rows are paired only with equal rows, and the rest count as removed or added.';
  if (repeats.length > 0) {
    const named = repeats
      .slice(0, MOST_NAMED)
      .map(
        ({ side, row, first, second }) =>
          `${quote(spell(side, row))} (${formatCount(first)} in the first table, ${formatCount(second)} in the second)`,
      );
    const more = repeats.length > named.length ? ' and more' : '';
    warn(`${plural(repeats.length, 'key is', 'keys are')} repeated: ${named.join(', ')}${more}. ${fate}`);
  }
  if (keyless > 0) warn(`${plural(keyless, 'row has', 'rows have')} an empty key. ${fate}`);
  equality.noteUnpaired(
    removed.map((row) => spell('first', row)),
    added.map((row) => spell('second', row)),
  );
}

function reportColumns(columns: readonly Column[], { warn }: Context): void {
  for (const [side, other] of [
    ['first', 'second'],
    ['second', 'first'],
  ] as const) {
    const names = namesOf(columns.filter((column) => column[other] < 0));
    if (names.length === 0) continue;
    warn(
      `Only the ${side} table has ${listNames(names)}, so ${names.length === 1 ? 'that column is' : 'those columns are'} not compared.`,
    );
  }
}

export function compareTables(first: Table, second: Table, options: TableOptions, context: Context): TableComparison {
  const all = pairColumns(first, second, context);
  const ignored = new Set(pickColumns(all, options.ignore, 'ignore'));
  const candidates = all.filter((column) => isShared(column) && !ignored.has(column));
  if (all.length > 0 && !all.some(isShared)) {
    throw new OperationError(
      `The tables have no column in common. The first has ${listNames(first.columns)}, and the second ${listNames(second.columns)}.`,
      { fixes: options.header ? [{ label: 'Read without a header', config: { header: false, key: '' } }] : [] },
    );
  }

  const equality = new Equality(options);
  const spelled = options.key.trim();
  let key: Column[] = [];
  if (spelled === '') key = guessedKey(guessKeys(first, second, candidates, equality), context);
  else if (spelled !== WHOLE_ROWS) key = namedKey(all, options.key);
  context.note('Key', key.length > 0 ? spellNames(namesOf(key)) : 'whole rows');

  const columns = [...key, ...all.filter((column) => !key.includes(column) && !ignored.has(column))];
  const compared = columns.filter(isShared);
  const keyed = (side: 'first' | 'second') => ({
    rows: (side === 'first' ? first : second).rows,
    keyOf: equality.keyMaker(key, first, second, side),
    contentOf: equality.keyMaker(compared, first, second, side),
  });
  const comparison: TableComparison = {
    ...pairRows(keyed('first'), keyed('second')),
    first,
    second,
    columns,
    key,
    added: [],
    removed: [],
    changed: [],
    unchanged: [],
    changedCells: 0,
    changedColumns: new Set(),
    changesIn: (before, after) =>
      compared.filter((column) => !equality.isSame(before[column.first] ?? ABSENT, after[column.second] ?? ABSENT)),
  };

  const isAligned = compared.every((column) => column.first === column.second);
  function countChanges(row: string, partner: string | undefined): number {
    if (isAligned && row === partner) return 0;
    const [before, after] = [cellsOf(row), cellsOf(partner)];
    let count = 0;
    for (const column of compared) {
      const one = before[column.first] ?? ABSENT;
      const other = after[column.second] ?? ABSENT;
      if (one === other || equality.judge(one, other)) continue;
      comparison.changedColumns.add(column);
      count++;
    }
    return count;
  }

  const isPaired = new Uint8Array(second.rows.length);
  comparison.partners.forEach((partner, row) => {
    if (row % PROGRESS_ROWS === 0) context.progress(0.9 + (0.1 * row) / first.rows.length);
    if (partner === UNPAIRED) return void comparison.removed.push(row);
    const count = countChanges(first.rows[row] ?? '', second.rows[partner]);
    if (count > 0 && !comparison.isNamed(row)) {
      comparison.partners[row] = UNPAIRED;
      return void comparison.removed.push(row);
    }
    isPaired[partner] = 1;
    comparison[count > 0 ? 'changed' : 'unchanged'].push(row);
    comparison.changedCells += count;
  });
  isPaired.forEach((paired, row) => paired || comparison.added.push(row));

  reportColumns(columns, context);
  if (key.length > 0) reportKeys(comparison, equality, context);
  equality.report(context);
  return comparison;
}
