import { type Data, DataNumber, type DataObject } from '~/formats/data/model';
import { formatPath } from '~/formats/json/path';
import { childrenOf, excerpt, type Kind, kindOf, shorten } from '../documents';
import { compareNumbers, compareStrings } from '~/formats/data/exact';
import { matcherOf, type Outline } from './outline';

export interface TableSource {
  node: number;
  path: string;
  count: number;
}

export interface TableRequest {
  node: number;
  filter: string;
  sortBy?: string;
  isDescending: boolean;
}

export interface TableLayout {
  columns: { key: string; title: string; width: number; align?: 'right' }[];
  count: number;
  /** How many keys have no column. */
  hidden: number;
}

/** Nothing where the record has no such key. */
export type TableCell = { text: string; kind: Kind } | undefined;

const MOST_SOURCES = 50;
const MOST_COLUMNS = 200;
const MEASURED_ROWS = 100;
const WIDEST = 40;
const LONGEST_TEXT = 200;

const isRecord = (data: Data): data is DataObject => data instanceof Map;

/** The arrays that hold only objects: the outermost ones, longest first. */
export function findTables(outline: Outline): TableSource[] {
  const found: Omit<TableSource, 'path'>[] = [];
  for (let node = 0; node < outline.size;) {
    const value = outline.valueAt(node);
    const isTable = Array.isArray(value) && value.length > 0 && value.every(isRecord);
    if (isTable) found.push({ node, count: value.length });
    node = isTable && value.length > 1 ? outline.endOf(node) : node + 1;
  }
  return found
    .sort((one, other) => other.count - one.count)
    .slice(0, MOST_SOURCES)
    .map((source) => ({ ...source, path: shorten(formatPath(outline.pathTo(source.node)), 60) }));
}

function toCell(value: Data | undefined): TableCell {
  if (value === undefined) return undefined;
  const isText = typeof value === 'string' && value !== '';
  return { kind: kindOf(value), text: isText ? shorten(value, LONGEST_TEXT) : excerpt(value, LONGEST_TEXT) };
}

function compareCells(one: Data, other: Data): number {
  if (one instanceof DataNumber && other instanceof DataNumber) return compareNumbers(one, other);
  if (typeof one === 'string' && typeof other === 'string') return compareStrings(one, other);
  return compareStrings(kindOf(one), kindOf(other)) || Number(one === true) - Number(other === true);
}

/** An array of records, filtered and sorted, with a column for each key that any record has. */
export class Table {
  readonly layout: TableLayout;
  private readonly records: DataObject[];

  constructor(outline: Outline, { node, filter, sortBy, isDescending }: TableRequest) {
    const all = [...childrenOf(outline.valueAt(node))].filter(isRecord);
    const keys = new Set<string>();
    for (const record of all) for (const key of record.keys()) keys.add(key);

    const isMatch = matcherOf(filter);
    const holdsMatch = (data: Data): boolean => isMatch(data) || [...childrenOf(data)].some(holdsMatch);
    this.records = filter === '' ? all : all.filter(holdsMatch);

    const stride = Math.ceil(all.length / MEASURED_ROWS);
    const measured = all.filter((_, index) => index % stride === 0 || index === all.length - 1);
    const columns = [...keys].slice(0, MOST_COLUMNS).map((key) => {
      const cells = measured.flatMap((record) => toCell(record.get(key)) ?? []);
      const width = Math.min(WIDEST, Math.max(4, key.length, ...cells.map(({ text }) => text.length + 1)));
      const isNumeric = cells.length > 0 && cells.every(({ kind }) => kind === 'number' || kind === 'null');
      return { key, title: shorten(key, WIDEST), width, align: isNumeric ? ('right' as const) : undefined };
    });
    this.layout = { columns, count: this.records.length, hidden: keys.size - columns.length };

    if (sortBy === undefined) return;
    this.records = this.records
      .map((record) => ({ record, value: record.get(sortBy) ?? null }))
      .sort(({ value: one }, { value: other }) => {
        // Records with no value come last in either direction.
        if (one === null || other === null) return Number(one === null) - Number(other === null);
        return compareCells(one, other) * (isDescending ? -1 : 1);
      })
      .map(({ record }) => record);
  }

  cells(first: number, end: number): TableCell[][] {
    return this.records
      .slice(first, end)
      .map((record) => this.layout.columns.map(({ key }) => toCell(record.get(key))));
  }
}
