import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { formatCount } from '~/engine/wording';
import { Losses } from '~/formats/data/losses';
import { DataNumber } from '~/formats/data/model';
import { type RichData, Special, withoutSpecials } from '~/formats/data/rich-data';
import { writeJson } from '~/formats/json/write';
import type { Loading } from '../options';
import { PackedRows } from '../packed-rows';
import { NOTATIONS, type ToPlain } from './notation';
import { Survey } from './survey';

/** The tags of staged cells, each of which holds a value's spelling. */
export const MISSING = 1;
export const STRING = 2;
export const NUMBER = 3;
export const BOOLEAN = 4;

/** SQLITE_MAX_COLUMN. */
const MOST_COLUMNS = 2000;
const MOST_BYTES = 1_800_000_000;

/**
 * Holds a table's values as they were spelled until its last row is read. Only then are its columns and their types
 * known, and a pipe cannot be read twice.
 */
export class Stage {
  readonly rows = new PackedRows();
  readonly keys: string[] = [];
  readonly surveys: Survey[] = [];
  readonly #places = new Map<string, number>();
  readonly #nulls: Set<string> | undefined;
  readonly #toPlain: ToPlain | undefined;
  /** The row being added, where its keys are not in the columns' order. */
  readonly #cells: (RichData | undefined)[] = [];

  constructor(
    { nulls, numbers }: Loading,
    private readonly context: Context,
  ) {
    const marks = nulls.split(',').flatMap((mark) => mark.trim() || []);
    this.#nulls = marks.length > 0 ? new Set(marks) : undefined;
    this.#toPlain = NOTATIONS[numbers];
  }

  placeOf(key: string): number {
    const known = this.#places.get(key);
    if (known !== undefined) return known;
    if (this.keys.length === MOST_COLUMNS) {
      throw new OperationError(`There are more columns than SQLite's limit of ${formatCount(MOST_COLUMNS)}.`);
    }
    this.#places.set(key, this.keys.length);
    this.surveys.push(new Survey());
    return this.keys.push(key) - 1;
  }

  addAll(records: readonly RichData[]): void {
    for (const record of records) {
      if (record instanceof Map) this.#addRow(record);
      else if (Array.isArray(record)) this.#addRow(new Map(record.map((cell, at) => [`column_${at + 1}`, cell])));
      else this.#addRow(new Map([['value', record]]));
    }
    checkSize(this.rows.size, MOST_BYTES, 'The table');
  }

  /** Rows whose cells are in the order of the names. */
  addFlat(names: readonly string[], rows: readonly (readonly RichData[])[]): void {
    for (const name of names.slice(this.keys.length)) this.placeOf(name);
    for (const cells of rows) {
      for (let place = 0; place < cells.length; place++) this.#addCell(place, cells[place] ?? null);
      this.rows.endRow();
    }
    checkSize(this.rows.size, MOST_BYTES, 'The table');
  }

  #addRow(record: Map<string, RichData>): void {
    const cells = this.#cells;
    let next = 0;
    for (const [key, value] of record) {
      if (key === this.keys[next]) this.#addCell(next++, value);
      else cells[this.placeOf(key)] = value;
    }
    if (cells.length > 0) {
      for (; next < cells.length; next++) this.#addCell(next, cells[next] ?? null);
      cells.length = 0;
    }
    this.rows.endRow();
  }

  #addCell(place: number, value: RichData): void {
    const { rows } = this;
    const survey = this.surveys[place];
    const row = rows.count + 1;
    if (value === null || !survey) return rows.addEmpty(MISSING);

    if (typeof value === 'string') {
      if (this.#nulls?.has(value)) return rows.addEmpty(MISSING);
      survey.firstString ??= { text: value, row };
      if (value !== '') survey.strings.add(value, this.#toPlain?.(value) ?? value, row);
      if (!rows.addText(STRING, value)) {
        this.context.warn('A text holds half of a surrogate pair, which UTF-8 cannot hold. It became U+FFFD.');
      }
    } else if (value instanceof DataNumber) {
      survey.numbers.add(value.spelling, value.spelling, row);
      rows.addText(NUMBER, value.spelling);
    } else if (typeof value === 'boolean') {
      survey.booleans++;
      rows.addText(BOOLEAN, String(value));
    } else if (!(value instanceof Special)) {
      survey.nested++;
      rows.addText(STRING, writeJson(withoutSpecials(value, new Losses()), ''));
    } else if (value.kind !== 'float') {
      if (value.text.endsWith('Z')) {
        survey.instants.count++;
        survey.instants.lengths.add(value.text.length);
      }
      this.#addCell(place, value.text);
    } else if (value.text === 'NaN') {
      this.context.warn('SQLite has no NaN, so it became NULL.');
      rows.addEmpty(MISSING);
    } else {
      survey.numbers.add(value.text, '0.5', row);
      rows.addText(NUMBER, value.text);
    }
  }
}
