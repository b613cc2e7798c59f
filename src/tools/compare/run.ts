import type { Context } from '~/engine/context';
import type { Output, Value } from '~/engine/values';
import { compareLists, writeLists } from './lists';
import type { ListOptions, TableOptions } from './options';
import { readList } from './read-list';
import { sidesOf } from './sides';
import { compareTables } from './tables/compare';
import { readTable } from './tables/read';
import { writeComparison } from './tables/write';

export async function runLists(files: readonly Value[], options: ListOptions, context: Context): Promise<Output> {
  const [one, other] = sidesOf(files, options.against);
  const first = await readList(one, options, context);
  const second = await readList(other, options, context);
  return writeLists(compareLists(first, second, options, context), options.show);
}

export async function runTables(files: readonly Value[], options: TableOptions, context: Context): Promise<Output> {
  const [one, other] = sidesOf(files, options.against, options.againstName);
  const first = await readTable(one, options, context);
  const second = await readTable(other, options, context);
  return writeComparison(compareTables(first, second, options, context), options.to, context);
}
