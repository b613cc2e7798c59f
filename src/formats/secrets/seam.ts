import type { NameKind } from './names';

export interface Column {
  name: string;
  kind: NameKind | undefined;
}

/** A table that goes on past a window, with the place of its next row or cell. */
export interface OpenTables {
  csv?: { columns: Column[]; delimiter: string; at: number };
  insert?: { columns: Column[]; column: number; at: number };
}

/** How a window of a long text joins its neighbours. Places count from the window's start. */
export interface Seam {
  readonly isFirst: boolean;
  /** What starts from here on is left to the next window. */
  readonly cut: number;
  /** A search takes over its table from the window before, and leaves here what the next is to go on with. */
  tables: OpenTables;
  /** Set by a search that cannot tell what starts before the cut without more text. */
  wantsMore: boolean;
}

export const wholeText = (): Seam => ({ isFirst: true, cut: Infinity, tables: {}, wantsMore: false });

export function shiftTables({ csv, insert }: OpenTables, by: number): OpenTables {
  return { csv: csv && { ...csv, at: csv.at + by }, insert: insert && { ...insert, at: insert.at + by } };
}
