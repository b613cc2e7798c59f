import { type Bytes, decodeUtf8 } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { limits } from '~/engine/limits';
import { formatSize } from '~/engine/wording';
import { JsonByteWriter } from '../json/byte-writer';
import { readJson } from '../json/read';
import { plainBatches, type Records, toObject } from './batches';
import { Losses } from './losses';
import type { Data } from './model';
import { isScalar } from './rich-data';

/** Starts a pass over records. Only the first pass warns, and it must end before another starts. */
export type Passes = () => AsyncIterable<Data[]>;

/** Batches as minified JSON outside the heap, which takes a tenth of the memory that their data would. */
class Spool {
  private readonly out = new JsonByteWriter('');
  private readonly batches: Bytes[][] = [];
  private size = 0;

  add(batch: Data[]): void {
    this.out.value(batch, 0);
    const chunks = this.out.take();
    this.batches.push(chunks);
    for (const chunk of chunks) this.size += chunk.length;
    if (this.size <= limits.wholeBytes) return;
    throw new OperationError(
      `The columns are known only after the last row, and no more than ${formatSize(limits.wholeBytes)} of rows are held from a pipe or an earlier step. Save the input as a file, which is read twice at any size.`,
    );
  }

  *read(): Generator<Data[]> {
    for (const chunks of this.batches) {
      // The writer never cuts inside a character.
      const batch = readJson(chunks.map(decodeUtf8).join(''));
      if (Array.isArray(batch)) yield batch;
    }
  }
}

/** For a writer that must see every record before it writes one. A file is read again, and a pipe is held. */
export function inPasses(records: Records, losses: Losses): Passes {
  const { again } = records;
  const { flat } = records.batches;
  const spool = new Spool();
  // Flat records are held without their keys.
  const restore = (row: Data) => (flat && Array.isArray(row) ? toObject(flat.names, row.filter(isScalar)) : row);

  async function* spooling(): AsyncIterable<Data[]> {
    for await (const batch of flat?.batches ?? plainBatches(records, losses)) {
      spool.add(batch);
      yield batch.map(restore);
    }
  }
  async function* later(): AsyncIterable<Data[]> {
    if (again) yield* plainBatches({ ...records, batches: again() }, new Losses());
    else for (const batch of spool.read()) yield batch.map(restore);
  }

  let count = 0;
  return () => (count++ > 0 ? later() : again ? plainBatches(records, losses) : spooling());
}
