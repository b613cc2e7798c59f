import { OperationError } from '~/engine/errors';
import { showCell } from './cells';
import { quoteName } from './names';
import { type Database, OutOfTime, type SqlValue } from './sqlite/database';
import type { Column, Table } from './tables';

export interface Bar {
  label: string;
  count: number;
}

export interface Profile {
  /** NULL, or empty text. */
  gaps: number;
  range?: [least: string, most: string];
  /** Of numbers and dates, equal steps from least to most. Of anything else, the commonest values. */
  bars: Bar[];
  /** Where the bars are of values. `many` is more than are counted. */
  distinct?: number | 'many';
}

const BARS = 16;
const MOST_DISTINCT = 10_000;
/** A query waits for the column that is being profiled. */
const MOST_MS = 4000;
const DATE = /^\d{4}-\d\d-\d\d/;
const DAY_MS = 86_400_000;

const round = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 6 });

/** Equal steps along numbers or days. */
interface Scale {
  from: number;
  step: number;
  count: number;
  label: (from: number, to: number) => string;
}

/** Each step holds as many whole numbers as the next, or the bars would show a pattern that the data lacks. */
function wholeScale(from: number, to: number, spell: (at: number) => string): Scale {
  const step = Math.ceil((to - from + 1) / BARS);
  const label = (start: number, end: number) =>
    step === 1 ? spell(start) : `${spell(start)} to ${spell(Math.min(to, end - 1))}`;
  return { from, step, count: Math.floor((to - from) / step) + 1, label };
}

function realScale(from: number, to: number): Scale {
  const label = (start: number, end: number) => `${round.format(start)} to ${round.format(Math.min(to, end))}`;
  return { from, step: (to - from) / BARS || 1, count: from === to ? 1 : BARS, label };
}

function spread(db: Database, select: string, { from, step, count, label }: Scale): Bar[] | undefined {
  const bars = Array.from({ length: count }, (_, at) => ({
    label: label(from + at * step, from + (at + 1) * step),
    count: 0,
  }));
  return db.withStatement(select, (statement) => {
    while (db.step(statement)) {
      const at = Math.floor((db.api.sqlite3_column_double(statement, 0) - from) / step);
      const bar = bars[Math.min(at, count - 1)];
      if (!bar) return undefined;
      bar.count++;
    }
    return bars;
  });
}

function commonest(db: Database, select: string): Pick<Profile, 'bars' | 'distinct'> {
  const counts = new Map<SqlValue, number>();
  db.withStatement(select, (statement) => {
    while (counts.size <= MOST_DISTINCT && db.step(statement)) {
      const value = db.column(statement, 0);
      counts.set(value, (counts.get(value) ?? 0) + 1);
    }
  });
  if (counts.size > MOST_DISTINCT) return { bars: [], distinct: 'many' };
  const top = [...counts].sort(([, one], [, other]) => other - one).slice(0, BARS);
  return { bars: top.map(([value, count]) => ({ label: showCell(value).text, count })), distinct: counts.size };
}

const isNumber = (value: SqlValue) => typeof value === 'number' || typeof value === 'bigint';
const dayOf = (value: SqlValue) => Date.parse(DATE.exec(typeof value === 'string' ? value : '')?.[0] ?? '') / DAY_MS;
const spellDay = (day: number) => new Date(day * DAY_MS).toISOString().slice(0, 10);

function measure(db: Database, table: Table, column: Column): Profile {
  const name = quoteName(column.name);
  const filled = `FROM ${quoteName(table.schema)}.${quoteName(table.name)} WHERE ${name} != '' COLLATE BINARY`;
  const [count, least = null, most = null] = db.rows(`SELECT count(*), min(${name}), max(${name}) ${filled}`)[0] ?? [];
  const gaps = (table.rows ?? 0) - Number(count);
  if (least === null || most instanceof Uint8Array) return { gaps, bars: [] };

  const isBoolean = column.detected === 'boolean' && column.type === 'boolean';
  const range: Profile['range'] = [showCell(least, isBoolean).text, showCell(most, isBoolean).text];
  let bars: Bar[] | undefined;
  if (isNumber(least) && isNumber(most) && Number.isFinite(Number(most) - Number(least))) {
    const [from, to] = [Number(least), Number(most)];
    const isWhole = typeof least === 'bigint' && typeof most === 'bigint' && /int|bool/.test(column.type);
    const spell = (at: number) => (isBoolean ? String(at === 1) : String(at));
    bars = spread(db, `SELECT ${name} ${filled}`, isWhole ? wholeScale(from, to, spell) : realScale(from, to));
  } else if (dayOf(least) <= dayOf(most)) {
    const days = `SELECT coalesce(unixepoch(substr(${name}, 1, 10)) / 86400, -1e9) ${filled}`;
    bars = spread(db, days, wholeScale(dayOf(least), dayOf(most), spellDay));
  }
  return { gaps, range, ...(bars ? { bars } : commonest(db, `SELECT ${name} ${filled}`)) };
}

/** Over every row. Nothing where that takes too long, or needs a collation or a function that is not here. */
export function profileColumn(db: Database, table: Table, column: Column): Profile | undefined {
  try {
    return db.within(MOST_MS, () => measure(db, table, column));
  } catch (error) {
    if (error instanceof OutOfTime || error instanceof OperationError) return undefined;
    throw error;
  }
}
