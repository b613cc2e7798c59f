import { checkSize } from '~/engine/limits';
import type { Losses } from './losses';
import { type Data, DataNumber } from './model';
import { type RichData, withoutSpecials } from './rich-data';
import { MOST_BYTES, ValueBudget } from './value-budget';

/** Data that is read as it is asked for, in the lossless model. */
export interface Records {
  /** False where the data is one value that is no list. It then comes as the only record. */
  isList: boolean;
  /** The names of a table's columns, where the file gives them before any row, as a CSV header or a schema does. */
  columns?: readonly string[];
  /** Read once. Errors and warnings come as they are met, and leaving the loop stops the reading. */
  batches: AsyncIterable<RichData[]>;
  /** The same records from their start, without warnings, where the input can be read twice. */
  again?: () => AsyncIterable<RichData[]>;
  /** All of the data, where it is in memory already. */
  held?: RichData;
}

const BATCH_RECORDS = 1000;

/** Data that is in memory, as records. */
export function toRecords(data: RichData): Records {
  const list = Array.isArray(data) ? data : [data];
  async function* batches(): AsyncIterable<RichData[]> {
    for (let start = 0; start < list.length; start += BATCH_RECORDS) yield list.slice(start, start + BATCH_RECORDS);
  }
  return { isList: Array.isArray(data), batches: batches(), again: batches, held: data };
}

/** Counts a value against the budget, and gives the length of its text. */
function charge(value: RichData, budget: ValueBudget): number {
  budget.addValues();
  if (typeof value === 'string') return value.length;
  if (value instanceof DataNumber) return value.spelling.length;
  if (!(Array.isArray(value) || value instanceof Map)) return 0;
  budget.addCollection();
  let length = 0;
  for (const item of value.values()) length += charge(item, budget);
  return length;
}

/** All of the data, within the limits of memory. */
export async function gatherRecords({ isList, batches, held }: Records): Promise<RichData> {
  const budget = new ValueBudget();
  const all: RichData[] = [];
  let length = 0;
  for await (const batch of batches) {
    if (held !== undefined) continue;
    for (const record of batch) {
      length += charge(record, budget);
      all.push(record);
    }
    checkSize(length, MOST_BYTES);
  }
  return held ?? (isList ? all : (all[0] ?? null));
}

/** The batches with dates and infinities as text, for a format that has neither. */
export async function* plainBatches({ isList, batches }: Records, losses: Losses): AsyncIterable<Data[]> {
  let index = 0;
  for await (const batch of batches) {
    yield batch.map((record) => losses.within(isList ? [index++] : [], () => withoutSpecials(record, losses)));
  }
}
