import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { formatCount, quote } from '~/engine/wording';
import { foldAll } from '../leniency';
import type { Table } from './cells';

export interface Column {
  name: string;
  /** Its place in each table, or -1. */
  first: number;
  second: number;
}

const MOST_NAMED = 12;
const NAME = /\s*(?:"((?:[^"]|"")*)"\s*(?=,|$)|([^,]+))/g;

export const isShared = ({ first, second }: Column) => first >= 0 && second >= 0;
export const namesOf = (columns: readonly Column[]) => columns.map(({ name }) => name);

export function listNames(names: readonly string[]): string {
  const more = names.length > MOST_NAMED ? ` and ${formatCount(names.length - MOST_NAMED)} more` : '';
  return (
    (names
      .slice(0, MOST_NAMED)
      .map((name) => quote(name))
      .join(', ') || 'none') + more
  );
}

/** As an option spells them. */
export function spellNames(names: readonly string[]): string {
  return names.map((name) => (/[,"]|^\s|\s$|^\*?$/.test(name) ? `"${name.replaceAll('"', '""')}"` : name)).join(', ');
}

/** By its name, or else by the only name that differs from it in no more than case and surrounding space. */
export function findColumn(names: readonly string[], wanted: string): number {
  if (names.includes(wanted)) return names.indexOf(wanted);
  const folded = names.map(foldAll);
  const place = folded.indexOf(foldAll(wanted));
  return place === folded.lastIndexOf(foldAll(wanted)) ? place : -1;
}

/** The columns that an option names, between commas. A name with a comma stands alone, or in double quotes. */
export function pickColumns(columns: readonly Column[], spelled: string, option: string): Column[] {
  if (spelled.trim() === '') return [];
  const names = namesOf(columns);
  const wanted = names.includes(spelled)
    ? [spelled]
    : Array.from(
        spelled.matchAll(NAME),
        ([, quoted, bare = '']) => quoted?.replaceAll('""', '"') ?? (bare.trim() || []),
      ).flat();
  const picked = wanted.map((name) => {
    const column = columns[findColumn(names, name)];
    if (column) return column;
    throw new OperationError(`There is no column ${quote(name)}. There are ${listNames(names)}.`, { option });
  });
  return [...new Set(picked)];
}

/** The first table's columns in their order, and then those that only the second has. */
export function pairColumns(first: Table, second: Table, { warn }: Context): Column[] {
  // An empty JSON list names no columns, which is not to say that it lacks any.
  const ours = first.columns.length + first.rows.length > 0 ? first.columns : second.columns;
  const theirs = second.columns.length + second.rows.length > 0 ? second.columns : ours;
  const left = new Map(theirs.map((name, place) => [name, place]));
  const columns = ours.map((name, place): Column => ({ name, first: place, second: left.get(name) ?? -1 }));
  for (const name of ours) left.delete(name);

  const alike = new Map<string, string[]>();
  for (const name of left.keys()) if (!alike.get(foldAll(name))?.push(name)) alike.set(foldAll(name), [name]);
  for (const column of columns.filter((unpaired) => unpaired.second < 0)) {
    const [match, rival] = alike.get(foldAll(column.name)) ?? [];
    if (match === undefined || rival !== undefined || !left.has(match)) continue;
    column.second = left.get(match) ?? -1;
    left.delete(match);
    warn(`The column ${quote(column.name)} was taken to be the second table's ${quote(match)}.`);
  }
  return [...columns, ...Array.from(left, ([name, place]) => ({ name, first: -1, second: place }))];
}
