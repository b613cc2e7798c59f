import { OperationError } from '~/engine/errors';
import { formatSize } from '~/engine/wording';
import type { Losses } from './losses';
import { type Data, DataNumber, type DataObject } from './model';
import { isData, type RichData, type Scalar, withoutSpecials } from './rich-data';
import { MOST_BYTES, ValueBudget } from './value-budget';

/** Records whose every value is a scalar, as cells in the order of `names`. A short row lacks the last keys. */
export interface FlatRecords {
  /** It grows when a row is longer than those before it. */
  names: readonly string[];
  batches: AsyncIterable<Scalar[][]>;
}

interface Batches extends AsyncIterable<RichData[]> {
  /** From CSV with a header: the same records at half the cost, to be read in place of these. */
  flat?: FlatRecords;
}

/** Data that is read as it is asked for, in the lossless model. */
export interface Records {
  /** False where the data is one value that is no list. It then comes as the only record. */
  isList: boolean;
  /** The names of a table's columns, where the file gives them before any row, as a CSV header or a schema does. */
  columns?: readonly string[];
  /** Read once. Errors and warnings come as they are met, and leaving the loop stops the reading. */
  batches: Batches;
  /** The same records from their start, without warnings, where the input can be read twice. */
  again?: () => AsyncIterable<RichData[]>;
  /** All of the data, where it is in memory already. */
  held?: RichData;
  /** How long the text that they come from is known to be, so far. */
  textLength?: () => number;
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

export function toObject(names: readonly string[], cells: Scalar[]): DataObject {
  const record: DataObject = new Map();
  for (let index = 0; index < cells.length; index++) record.set(names[index] ?? '', cells[index] ?? null);
  return record;
}

export function fromFlat(flat: FlatRecords): Records {
  async function* batches(): AsyncIterable<RichData[]> {
    for await (const rows of flat.batches) yield rows.map((cells) => toObject(flat.names, cells));
  }
  return { isList: true, columns: [...flat.names], batches: Object.assign(batches(), { flat }) };
}

/** The same records, with whichever of their two forms is read passed through `wrap`. */
export function wrapBatches(
  records: Records,
  wrap: <Batch>(batches: AsyncIterable<Batch>) => AsyncIterable<Batch>,
): Records {
  const { batches } = records;
  const flat = batches.flat && { ...batches.flat, batches: wrap(batches.flat.batches) };
  return { ...records, batches: Object.assign(wrap(batches), { flat }) };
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
export async function gatherRecords({ isList, batches, held, textLength }: Records): Promise<RichData> {
  const budget = new ValueBudget();
  const all: RichData[] = [];
  let length = 0;
  for await (const batch of batches) {
    if (held !== undefined) continue;
    for (const record of batch) {
      length += charge(record, budget);
      all.push(record);
    }
    if (Math.max(length, textLength?.() ?? 0) > MOST_BYTES) {
      throw new OperationError(
        `The input is over the size limit of ${formatSize(MOST_BYTES)}. Split it into smaller parts, or convert it to CSV, JSON or JSON Lines, which have none.`,
      );
    }
  }
  return held ?? (isList ? all : (all[0] ?? null));
}

/** The batches with dates and infinities as text, for a format that has neither. */
export async function* plainBatches({ isList, batches }: Records, losses: Losses): AsyncIterable<Data[]> {
  let index = 0;
  for await (const batch of batches) {
    const first = index;
    index += batch.length;
    yield batch.every(isData)
      ? batch
      : batch.map((record, at) => losses.within(isList ? [first + at] : [], () => withoutSpecials(record, losses)));
  }
}
