import { ABSENT, type Cell, cellsOf, isEmpty, isText, jsonOf, textOf } from './cells';
import type { TableComparison } from './compare';

export type Kind = 'changed' | 'removed' | 'added' | 'unchanged';
export type Filter = Kind | 'differences' | 'repeated';

/** A cell as the page draws it. */
export interface Shown {
  text: string;
  /** What a changed cell held. */
  before?: string;
  kind?: Kind;
}

export interface GridRows {
  count: number;
  /** The first cell says what became of the row. */
  at: (index: number) => Shown[];
}

const MOST_SHOWN = 500;
const LABELS = { changed: 'Changed', removed: 'Removed', added: 'Added', unchanged: 'Same' };

export function clip(text: string): string {
  return (text.length > MOST_SHOWN ? `${text.slice(0, MOST_SHOWN)}…` : text).replace(/\r\n?|\n/g, '↵');
}

function showChange(before: Cell, after: Cell): Shown {
  const [was, is] = [textOf(before), textOf(after)];
  // Quotes show a difference in type or in surrounding space.
  const isSubtle = was.trim() === is.trim();
  const spell = (cell: Cell) =>
    cell === ABSENT ? '(none)' : isSubtle || (isEmpty(cell) && !isText(cell)) ? jsonOf(cell) : textOf(cell) || '""';
  return { before: clip(spell(before)), text: clip(spell(after)) };
}

function showRow(comparison: TableComparison, kind: Kind, row: number): Shown[] {
  const { first, second, partners, columns } = comparison;
  const before = kind === 'added' ? [] : cellsOf(first.rows[row]);
  const after = cellsOf(second.rows[kind === 'added' ? row : (partners[row] ?? -1)]);
  const changes = new Set(kind === 'changed' ? comparison.changesIn(before, after) : []);
  const tint = kind === 'added' || kind === 'removed' ? kind : undefined;
  const cells = columns.map((column): Shown => {
    const [was, is] = [before[column.first], after[column.second]];
    if (changes.has(column)) return showChange(was ?? ABSENT, is ?? ABSENT);
    return { text: clip(textOf(is ?? was ?? ABSENT)), kind: tint };
  });
  return [{ text: LABELS[kind], kind }, ...cells];
}

export function gridRows(comparison: TableComparison, filter: Filter): GridRows {
  const kinds: Kind[] =
    filter === 'differences'
      ? ['changed', 'removed', 'added']
      : filter === 'repeated'
        ? ['removed', 'added', 'changed', 'unchanged']
        : [filter];
  const runs = kinds.map((kind) => {
    const side = kind === 'added' ? 'second' : 'first';
    const rows = comparison[kind];
    return { kind, rows: filter === 'repeated' ? rows.filter((row) => comparison.isRepeated(side, row)) : rows };
  });
  return {
    count: runs.reduce((count, { rows }) => count + rows.length, 0),
    at(index) {
      let left = index;
      for (const { kind, rows } of runs) {
        if (left < rows.length) return showRow(comparison, kind, rows[left] ?? 0);
        left -= rows.length;
      }
      return [];
    },
  };
}
