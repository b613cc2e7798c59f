// Where the rows are, in data that is not itself a list.
import { type Fix, OperationError } from '~/engine/errors';
import { plural, quote } from '~/engine/wording';
import type { Losses } from '../data/losses';
import type { Data } from '../data/model';
import { isScalar } from '../data/rich-data';
import { LARGEST_LIST } from './largest-list';

/** Lists that hold less of the data than this are details of one record, such as a package's authors. */
const LEAST_SHARE = 1 / 3;
const MOST_OFFERED = 3;

export interface Rows {
  path: string[];
  value: Data;
}

interface List extends Rows {
  value: Data[];
  weight: number;
}

const isRecords = (value: Data): value is Data[] => Array.isArray(value) && value.length > 0 && !value.some(isScalar);

function weigh(value: Data): number {
  if (isScalar(value)) return 1;
  let weight = 0;
  for (const item of value.values()) weight += weigh(item);
  return weight;
}

/** The lists of records that keys alone lead to, the largest first. */
function findLists(data: Data): List[] {
  const lists: List[] = [];
  const path: string[] = [];
  let beside = 0;

  function visit(value: Data): void {
    if (isRecords(value)) lists.push({ path: [...path], value, weight: weigh(value) });
    else if (!(value instanceof Map)) beside += weigh(value);
    else {
      for (const [key, item] of value) {
        path.push(key);
        visit(item);
        path.pop();
      }
    }
  }

  if (data instanceof Map) visit(data);
  const listed = lists.reduce((sum, { weight }) => sum + weight, 0);
  return listed < (listed + beside) * LEAST_SHARE ? [] : lists.sort((one, other) => other.weight - one.weight);
}

/** A list of records that is all the data holds, as in XML and TOML, which cannot have a list at the top. */
function findWrapped(data: Data): Rows | undefined {
  const path: string[] = [];
  let value = data;
  while (value instanceof Map && value.size === 1) {
    const [[key, inner] = ['', null]] = value;
    path.push(key);
    value = inner;
  }
  return isRecords(value) ? { path, value } : undefined;
}

/** A key may hold dots itself, so a part that leads nowhere is tried again with the next one. */
function follow(data: Data, rowsAt: string): Rows {
  const path: string[] = [];
  let value = data;
  let pending: string[] = [];
  const dotted = rowsAt.replace(/^\$(?=[.[]|$)/, '').replace(/\[(\d+)\]/g, '.$1');
  for (const part of dotted.split('.').filter(Boolean)) {
    pending.push(part);
    const key = pending.join('.');
    const next = value instanceof Map ? value.get(key) : Array.isArray(value) ? value[Number(key)] : undefined;
    if (next === undefined) continue;
    path.push(key);
    value = next;
    pending = [];
  }
  const [missing] = pending;
  if (missing === undefined) return { path, value };
  throw new OperationError(`There is no ${quote(missing)} on the path to the rows.`, { option: 'rowsAt' });
}

function offer({ path }: List): Fix {
  return { label: `Take the rows at ${quote(path.join('.'))}`, config: { rowsAt: path.join('.') } };
}

export function findRows(data: Data, rowsAt: string, losses: Losses): Rows {
  function take(rows: Rows, what = 'The rows were taken from inside the data', fixes?: Fix[]): Rows {
    if (rows.path.length > 0) losses.within(rows.path, () => losses.add(what, fixes));
    return rows;
  }

  const isLargest = rowsAt === LARGEST_LIST && !(data instanceof Map && data.has(rowsAt));
  const named = rowsAt && !isLargest ? follow(data, rowsAt) : findWrapped(data);
  if (named) return take(named);

  const lists = findLists(data).slice(0, MOST_OFFERED);
  const [largest, ...others] = lists;
  if (largest && isLargest) {
    const fixes = [...others.map(offer), { label: 'Keep all as one row', config: { rowsAt: '$' } }];
    return take(largest, 'The rows were taken from the largest list, and what stands beside it was left out', fixes);
  }
  if (largest) {
    const advice = `Set "Rows at" (rowsAt) to ${quote(largest.path.join('.'), 200)}`;
    const what = `The data became one wide row. ${advice} to get ${plural(largest.value.length, 'row')} from its list`;
    losses.within(largest.path, () => losses.add(what, lists.map(offer)));
  }
  return { path: [], value: data };
}
