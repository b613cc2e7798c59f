import { kindOfNumber, parseDecimal, survivesAsReal, toInt64 } from '../numbers';
import { CellReader, type PackedRows } from '../packed-rows';
import type { Database } from '../sqlite/database';
import type { ColumnType } from '../tables';
import type { ToPlain } from './notation';
import { BOOLEAN, MISSING, NUMBER, STRING } from './stage';

/** What a chosen type did to values that do not fit it. */
interface Casualties {
  count: number;
  example?: string;
}

export interface Target {
  type: ColumnType;
  /** Its values are not known to fit the type. */
  isForced: boolean;
  isEmptyNull: boolean;
  dropped: Casualties;
  rounded: Casualties;
}

/** Tells SQLite that the bytes stay where they are until the row is in. */
const STATIC = 0;
/** Each run of a statement opens the table and seeks its end, so one takes many rows. */
const CELLS_AT_ONCE = 400;
/** The digits of a number this short fit a double, so one division rounds it rightly. */
const SHORT_NUMBER = 15;
const POWERS = Array.from({ length: SHORT_NUMBER }, (_, power) => Number(`1e${power}`));
const [ZERO, POINT, MINUS, LOWER_T] = [0x30, 0x2e, 0x2d, 0x74];

/** NaN where it is more than a sign, digits and a point. */
function readShortNumber({ bytes, start, end }: CellReader): number {
  if (end - start > SHORT_NUMBER) return NaN;
  const isNegative = bytes[start] === MINUS;
  let units = 0;
  let places = 0;
  for (let at = isNegative ? start + 1 : start; at < end; at++) {
    const digit = (bytes[at] ?? 0) - ZERO;
    if (digit === POINT - ZERO) places = end - at - 1;
    else if (digit >= 0 && digit <= 9) units = units * 10 + digit;
    else return NaN;
  }
  return (isNegative ? -units : units) / (POWERS[places] ?? NaN);
}

function note(casualties: Casualties, text: string): void {
  casualties.count++;
  casualties.example ??= text;
}

/** Moves staged rows into a table, and frees them on the way. */
export function insertRows(
  db: Database,
  table: string,
  rows: PackedRows,
  targets: readonly Target[],
  toPlain: ToPlain | undefined,
  progress: (fraction: number) => void,
): void {
  const { api } = db;
  const { sqlite3_bind_text: bindText, sqlite3_bind_double: bindReal, sqlite3_bind_null: bindNull } = api;

  /** False where the cell is no number of the column's type. */
  function bindSpelled(statement: number, index: number, cells: CellReader, target: Target): boolean {
    const spelled = cells.text();
    const trimmed = cells.tag === BOOLEAN ? String(Number(spelled === 'true')) : spelled.trim();
    const text = toPlain && cells.tag === STRING ? toPlain(trimmed) : trimmed;
    if (cells.tag === NUMBER && text.endsWith('Infinity') && target.type !== 'integer') {
      return bindReal(statement, index, Number(text)) === 0;
    }
    if (target.type === 'mixed' && !kindOfNumber(text)) return false;
    if (target.type === 'real' || (target.type === 'mixed' && /[.e]/i.test(text))) {
      if (target.isForced && !parseDecimal(text)) return false;
      if (target.isForced && !survivesAsReal(text)) note(target.rounded, spelled);
      return bindReal(statement, index, Number(text)) === 0;
    }
    const decimal = parseDecimal(text);
    const integer = decimal && toInt64(decimal);
    return integer !== undefined && api.sqlite3_bind_int64(statement, index, integer) === 0;
  }

  function bind(statement: number, index: number, cells: CellReader, base: number, target: Target): void {
    const { tag, start, end } = cells;
    const { type } = target;
    if (tag === MISSING || (start === end && target.isEmptyNull)) {
      bindNull(statement, index);
    } else if (type === 'integer' || type === 'real') {
      // An INTEGER column turns a whole double back into an integer.
      const short = target.isForced || toPlain ? NaN : readShortNumber(cells);
      if (!Number.isNaN(short)) bindReal(statement, index, short);
      else if (!bindSpelled(statement, index, cells, target)) {
        note(target.dropped, cells.text());
        bindNull(statement, index);
      }
    } else if (type === 'boolean') {
      api.sqlite3_bind_int(statement, index, Number(cells.bytes[start] === LOWER_T));
    } else if (type !== 'mixed' || tag !== NUMBER || !bindSpelled(statement, index, cells, target)) {
      bindText(statement, index, base + start, end - start, STATIC);
    }
  }

  /** Inserts as many of a block's rows as fill the statement whole, and gives how many are left. */
  function insert(statement: number, atOnce: number, count: number, cells: CellReader, base: number): number {
    for (; count >= atOnce; count -= atOnce) {
      for (let before = 0; before < atOnce * targets.length; before += targets.length) {
        let place = 0;
        for (; cells.next(); place++) {
          const target = targets[place];
          if (target) bind(statement, before + place + 1, cells, base, target);
        }
        while (place < targets.length) bindNull(statement, before + ++place);
      }
      db.step(statement);
      api.sqlite3_reset(statement);
    }
    return count;
  }

  const many = Math.ceil(CELLS_AT_ONCE / targets.length);
  const sqlFor = (count: number) =>
    `INSERT OR FAIL INTO ${table} VALUES ${Array(count)
      .fill(`(${targets.map(() => '?').join()})`)
      .join()}`;
  db.withStatement(sqlFor(many), (forMany) =>
    db.withStatement(sqlFor(1), (forOne) => {
      const blocks = rows.blocks();
      for (let block = blocks.shift(); block; block = blocks.shift()) {
        const base = db.copyIn(block.bytes);
        const cells = new CellReader(block.bytes);
        insert(forOne, 1, insert(forMany, many, block.count, cells, base), cells, base);
        api.sqlite3_free(base);
        progress((block.first + block.count) / rows.count);
      }
    }),
  );
}
