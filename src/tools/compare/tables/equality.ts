import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { plural, quote } from '~/engine/wording';
import { fingerprint } from '~/formats/data/exact';
import type { Data } from '~/formats/data/model';
import { inferScalar, isJsonNumber } from '~/formats/data/text-values';
import { readJson } from '~/formats/json/read';
import { type Fold, folding, NearMisses } from '../leniency';
import type { Leniency, TableOptions } from '../options';
import {
  ABSENT,
  type Cell,
  cellAt,
  isDate,
  isEmpty,
  isText,
  jsonOf,
  type Row,
  spells,
  type Table,
  textOf,
  toRow,
  valueOf,
} from './cells';
import type { Column } from './columns';

const DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?(?:\.(\d+))?(Z|[+-]\d\d(?::\d\d)?)?)?$/;
const NO_TEXT = '\x01';

/** One spelling for the ways that ISO 8601 and SQL write the same time in the same zone. */
function spellDate(text: string): string | undefined {
  const match = DATE.exec(text);
  if (!match) return undefined;
  const [, day, minute = '00:00', second = ':00', fraction = '', zone = ''] = match;
  const offset = zone === 'Z' ? '+00:00' : zone.length === 3 ? `${zone}:00` : zone;
  return `${day}T${minute}${second}.${fraction.replace(/(?<!0)0+$/, '')}${offset}`;
}

/** The value that a text spells, or else the text. */
function readText(text: string): Data {
  if (!/^[[{]/.test(text)) return inferScalar(text) ?? text;
  try {
    return readJson(text);
  } catch (error) {
    if (error instanceof OperationError) return text;
    throw error;
  }
}

const show = (cell: Cell) =>
  isText(cell) ? quote(cell) : cell === ABSENT ? 'nothing' : isDate(cell) ? textOf(cell) : jsonOf(cell).slice(0, 40);

class Instances {
  count = 0;
  example = '';

  add(one: Cell, other: Cell): void {
    if (this.count++ === 0) this.example = `${show(one)} and ${show(other)}`;
  }
}

/** Decides which cells are equal, and keeps count of the close calls. */
export class Equality {
  private readonly near: NearMisses;
  private readonly fold: Fold;
  private readonly byValue = new Instances();
  private readonly bySpelling = new Instances();

  constructor(private readonly options: Leniency & Pick<TableOptions, 'values'>) {
    this.fold = folding(options);
    this.near = new NearMisses(options);
  }

  isSame(one: Cell, other: Cell): boolean {
    if (one === other) return true;
    if (!isText(one) || !isText(other))
      return (
        this.options.values !== 'exact' &&
        (spells(one, other) || spells(other, one) || this.meaningOf(one) === this.meaningOf(other))
      );
    return this.fold(one) === this.fold(other) || (this.options.values === 'numeric' && this.isSameNumber(one, other));
  }

  /** As `isSame`, for two cells that are not identical and whose verdict is part of the result. */
  judge(one: Cell, other: Cell): boolean {
    const isSame = this.isSame(one, other);
    if (!isText(one) || !isText(other)) {
      if (isSame) this.byValue.add(one, other);
    } else if (!isSame) {
      if (this.isSameNumber(one, other)) this.bySpelling.add(one, other);
      else this.near.add(one, other);
    }
    return isSame;
  }

  /** Gives a text that two rows share if they agree in these columns. It is empty where all of those cells are. */
  keyMaker(columns: readonly Column[], first: Table, second: Table, side: 'first' | 'second'): (row: Row) => string {
    const { values } = this.options;
    const makers = columns.map((column) => {
      const isTyped = values !== 'exact' && (first.typed.has(column.first) || second.typed.has(column.second));
      return (row: Row) => {
        const cell = cellAt(row, column[side]);
        if (isTyped) return this.meaningOf(cell);
        if (!isText(cell)) return values !== 'exact' && isEmpty(cell) ? '' : cell;
        const text = this.fold(cell);
        return values === 'numeric' && isJsonNumber(text) ? this.meaningOf(text) : text;
      };
    });
    const [only] = makers;
    if (only && makers.length === 1) return only;
    return (row) => {
      const parts = makers.map((make) => make(row));
      return parts.some(Boolean) ? toRow(parts) : '';
    };
  }

  /** Looks among the keys that found no partner for those that nearly did. */
  noteUnpaired(ours: readonly string[], theirs: readonly string[]): void {
    this.near.addAmong(ours, theirs);
    if (ours.length === 0 || theirs.length === 0 || this.options.values === 'numeric') return;
    const numbers = new Map<number, string>();
    for (const key of ours) if (isJsonNumber(key)) numbers.set(Number(key), key);
    for (const key of theirs) {
      const near = numbers.get(Number(key));
      if (near !== undefined && near !== key && this.isSameNumber(near, key)) this.bySpelling.add(near, key);
    }
  }

  report(context: Context): void {
    const { byValue, bySpelling } = this;
    if (byValue.count > 0) {
      context.warn(
        `The same value in another type or spelling counts as unchanged: ${plural(byValue.count, 'cell')}, such as ${byValue.example}.`,
        [{ label: 'Compare exactly', config: { values: 'exact' } }],
      );
    }
    if (bySpelling.count > 0) {
      context.warn(
        `Text that spells the same number in another way counts as different: ${plural(bySpelling.count, 'cell')}, such as ${bySpelling.example}.`,
        [{ label: 'Compare numbers by value', config: { values: 'numeric' } }],
      );
    }
    this.near.report('value', context);
  }

  private isSameNumber(one: string, other: string): boolean {
    if (Number(one) !== Number(other)) return false;
    return (
      isJsonNumber(this.fold(one)) && isJsonNumber(this.fold(other)) && this.meaningOf(one) === this.meaningOf(other)
    );
  }

  private meaningOf(cell: Cell): string {
    if (isEmpty(cell)) return '';
    const held = valueOf(cell);
    if (typeof held !== 'string') return NO_TEXT + fingerprint(held);
    if (!isText(cell) && !isDate(cell)) return cell;
    const text = this.options.trim ? held.trim() : held;
    const date = spellDate(text);
    if (date) return NO_TEXT + date;
    const value = readText(text);
    return typeof value === 'string' ? this.fold(value) : NO_TEXT + fingerprint(value);
  }
}
