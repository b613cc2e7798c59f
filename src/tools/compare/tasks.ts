import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { resolveOptions } from '~/engine/options';
import { type Outcome, toOutcome } from '~/engine/outcome';
import { createReport, type Report } from '~/engine/pipeline';
import type { Config } from '~/engine/steps';
import { toValue } from '~/engine/values';
import { dataFormat } from '~/formats/data/table';
import { compareLists, type ListComparison, type Part, writeLists } from './lists';
import { listOptions, tableOptions, tableReading } from './options';
import { readList } from './read-list';
import type { Side } from './sides';
import type { Table } from './tables/cells';
import { type Column, isShared, spellNames } from './tables/columns';
import { compareTables, type TableComparison } from './tables/compare';
import { clip, type Filter, gridRows, type GridRows, type Shown } from './tables/grid';
import { readTable } from './tables/read';
import { writeComparison } from './tables/write';

export interface Source {
  content: string | Blob;
  /** The same for as long as the content is, which is then not read again. */
  id: number;
}

export interface Request {
  first: Source;
  second: Source;
  config: Config;
}

export interface ListsResult {
  /** Names it in later calls. */
  id: string;
  parts: { part: Part; count: number; width: number }[];
  outcome: Outcome;
}

export interface TablesResult {
  id: string;
  counts: Record<Filter, number>;
  changedCells: number;
  /** A quiet one is no part of the key, and has no changed cell. */
  columns: { title: string; width: number; isQuiet: boolean }[];
  /** The columns that both tables have, as the key would name them. */
  shared: string[];
  hasSameColumns: boolean;
  /** Absent where it is large, until it is asked for. */
  outcome?: Outcome;
}

const MEASURED_ROWS = 100;
const [LEAST_WIDTH, MOST_WIDTH] = [4, 60];
const MOST_CELLS_UNASKED = 200_000;

/** Keeps the last value that was made, and says again what making it said. */
class Kept<Value> {
  private last?: { id: string; value: Value; report: Report };

  find(id: string): Value | undefined {
    return this.last?.id === id ? this.last.value : undefined;
  }

  async get(id: string, context: Context, make: (context: Context) => Promise<Value>): Promise<Value> {
    if (this.last?.id !== id) {
      this.last = undefined;
      const [report, heard] = createReport(context.progress);
      this.last = { id, report, value: await make(heard) };
    }
    const { value, report } = this.last;
    for (const warning of report.warnings) context.warn(warning, report.fixes?.[warning]);
    for (const [label, said] of Object.entries(report.notes)) context.note(label, said);
    return value;
  }
}

// These stay here, in a worker of the page's own.
const tables = { first: new Kept<Table>(), second: new Kept<Table>() };
const lists = new Kept<ListComparison>();
const compared = new Kept<{ comparison: TableComparison; grids: Record<Filter, GridRows> }>();

const sideOf = (request: Request, name: Side['name']): Side => ({ name, value: toValue(request[name].content) });
const idOf = ({ first, second, config }: Request) =>
  JSON.stringify([first.id, second.id, { ...config, show: undefined, to: undefined }]);
const widthOf = (lengths: number[]) => Math.min(MOST_WIDTH, Math.max(LEAST_WIDTH, ...lengths));

export async function openLists(request: Request, context: Context): Promise<ListsResult> {
  const options = resolveOptions(listOptions, request.config);
  const id = idOf(request);
  const comparison = await lists.get(id, context, async (heard) => {
    const first = await readList(sideOf(request, 'first'), options, heard);
    return compareLists(first, await readList(sideOf(request, 'second'), options, heard), options, heard);
  });
  const parts = (['only-first', 'both', 'only-second'] as const).map((part) => {
    const lines = comparison.parts[part];
    return { part, count: lines.length, width: widthOf(lines.slice(0, MEASURED_ROWS).map(({ length }) => length)) };
  });
  const format = options.show === 'summary' ? 'json' : 'text';
  return { id, parts, outcome: await toOutcome({ data: writeLists(comparison, options.show), format }) };
}

export function linesBetween(wanted: { id: string; part: Part; first: number; end: number }): string[][] {
  const lines = lists.find(wanted.id)?.parts[wanted.part] ?? [];
  return lines.slice(wanted.first, wanted.end).map((line) => [clip(line)]);
}

export function rowsBetween(wanted: { id: string; filter: Filter; first: number; end: number }): Shown[][] {
  const grid = compared.find(wanted.id)?.grids[wanted.filter];
  if (!grid) return [];
  return Array.from({ length: Math.min(wanted.end, grid.count) - wanted.first }, (_, at) => grid.at(wanted.first + at));
}

export async function exportTables({ id, config }: { id: string; config: Config }, context: Context): Promise<Outcome> {
  const { comparison } = compared.find(id) ?? {};
  if (!comparison) throw new OperationError('The result is gone. Compare the tables again.');
  const { to } = resolveOptions(tableOptions, config);
  const { syntax, mediaType } = dataFormat(to);
  const outcome = await toOutcome({ data: await writeComparison(comparison, to, context), format: syntax });
  return mediaType ? { ...outcome, mediaType, extension: to } : outcome;
}

export async function openTables(request: Request, context: Context): Promise<TablesResult> {
  const options = resolveOptions(tableOptions, request.config);
  const id = idOf(request);
  const reading = [...Object.keys(tableReading), 'trim'].map((name) => request.config[name]);
  const { comparison, grids } = await compared.get(id, context, async (heard) => {
    const read = (name: Side['name']) =>
      tables[name].get(JSON.stringify([request[name].id, reading]), heard, (own) =>
        readTable(sideOf(request, name), options, own),
      );
    const made = compareTables(await read('first'), await read('second'), options, heard);
    return { comparison: made, grids: byFilter((filter) => gridRows(made, filter)) };
  });

  const measured = (['changed', 'removed', 'added', 'unchanged'] as const).flatMap((filter) =>
    rowsBetween({ id, filter, first: 0, end: MEASURED_ROWS }),
  );
  const lengthOf = (cell?: Shown) =>
    (cell?.text.length ?? 0) + (cell?.before === undefined ? 0 : cell.before.length + 4);
  const titles = comparison.columns.map((column) => {
    const role = comparison.key.includes(column) ? 'key' : column.first < 0 ? 'added' : column.second < 0 && 'removed';
    return role ? `${column.name} (${role})` : column.name;
  });
  const isQuiet = (column?: Column) =>
    column !== undefined && !comparison.key.includes(column) && !comparison.changedColumns.has(column);
  const isSmall = grids.differences.count * titles.length <= MOST_CELLS_UNASKED;
  return {
    id,
    counts: byFilter((filter) => grids[filter].count),
    changedCells: comparison.changedCells,
    columns: ['Row', ...titles].map((title, at) => ({
      title,
      isQuiet: isQuiet(comparison.columns[at - 1]),
      width: widthOf([title.length, ...measured.map((row) => lengthOf(row[at]))]),
    })),
    shared: comparison.columns.filter(isShared).map(({ name }) => spellNames([name])),
    hasSameColumns: comparison.columns.every(isShared),
    outcome: isSmall ? await exportTables({ id, config: request.config }, context) : undefined,
  };
}

function byFilter<Value>(make: (filter: Filter) => Value): Record<Filter, Value> {
  return {
    differences: make('differences'),
    changed: make('changed'),
    removed: make('removed'),
    added: make('added'),
    unchanged: make('unchanged'),
    repeated: make('repeated'),
  };
}
