import { OperationError } from '~/engine/errors';
import { formatCount, quote } from '~/engine/wording';
import { type Address, MOST_COLUMNS, parseAddress } from './cell-address';
import type { CellValue } from './cell-value';
import { damaged } from './faults';
import type { Package } from './package';
import { putCell, type Row } from './sheet-rows';

const MOST_RANGES = 2_000_000;
const MOST_FILLED = 50_000_000;

export interface Range {
  first: Address;
  last: Address;
}

export function parseRange(text: string): Range {
  const [start = '', end = start] = text.split(':');
  const [first, last] = [parseAddress(start), parseAddress(end)];
  if (first && last && last.column < MOST_COLUMNS) return { first, last };
  throw damaged(`it merges ${quote(text)}, which is no range of cells`);
}

/** They stand after the rows, so this is a pass of its own. */
export async function readMerged(parts: Package, part: string, onRead: (bytes: number) => void): Promise<Range[]> {
  const ranges: Range[] = [];
  await parts.read(
    part,
    {
      open(name, attributes) {
        if (name !== 'mergeCell' || ranges.push(parseRange(attributes.get('ref') ?? '')) <= MOST_RANGES) return;
        throw new OperationError(`The sheet has more merged ranges than the limit of ${formatCount(MOST_RANGES)}.`);
      },
    },
    onRead,
  );
  return ranges;
}

/** Gives a function that takes each row in order, and copies a range's first value into its empty cells. */
export function createFiller(ranges: readonly Range[]): (row: Row) => Row {
  const coming = ranges.toSorted((one, other) => other.first.row - one.first.row);
  let open: (Range & { value: CellValue })[] = [];
  let filled = 0;

  return (row) => {
    for (let next = coming.at(-1); next && next.first.row <= row.number; next = coming.at(-1)) {
      coming.pop();
      const value = row.values[row.columns.indexOf(next.first.column)];
      if (next.first.row === row.number && value !== undefined) open.push({ ...next, value });
    }
    open = open.filter(({ last }) => last.row >= row.number);
    if (open.length === 0) return row;

    const copy = { number: row.number, columns: [...row.columns], values: [...row.values] };
    const taken = new Set(row.columns);
    for (const { first, last, value } of open) {
      if ((filled += 1 + Math.abs(last.column - first.column)) > MOST_FILLED) {
        throw new OperationError(`The merged ranges cover more cells than the limit of ${formatCount(MOST_FILLED)}.`);
      }
      for (let column = first.column; column <= last.column; column++) {
        if (!taken.has(column)) putCell(copy, column, value);
      }
    }
    return copy;
  };
}
