// What the page shows of a file that is too large to show whole, or to wait for.
import type { Context } from '~/engine/context';
import { type Outcome, toOutcome } from '~/engine/outcome';
import { toValue } from '~/engine/values';
import { expandValue } from '~/formats/compression/expand-value';
import { type Records, toRecords } from '~/formats/data/batches';
import { readRecords } from '~/formats/data/records';
import type { RichData } from '~/formats/data/rich-data';
import { dataFormat } from '~/formats/data/table';
import { writeRecords } from '~/formats/data/write-records';
import type { Conversion } from './options';

const START_BYTES = 4_000_000;
const START_RECORDS = 200;
/** Long records end the reading sooner. A batch holds some 32 kB of text. */
const MOST_BATCHES = 1000;

/** At most `count` records, and whether the reading stopped before the end. */
export async function firstRecords(
  { batches }: Records,
  count: number,
): Promise<{ first: RichData[]; isCut: boolean }> {
  const taken: RichData[][] = [];
  let total = 0;
  for await (const batch of batches) {
    if (taken.length === MOST_BATCHES) return { first: taken.flat(), isCut: true };
    taken.push(batch);
    if ((total += batch.length) > count) return { first: taken.flat().slice(0, count), isCut: true };
  }
  return { first: taken.flat(), isCut: false };
}

/**
 * The result for a file's first records, or nothing where its format does not stream. Only the start of the file is
 * given to the reader, so that such a format is not read whole a second time.
 */
export async function convertStart(
  { input, options }: { input: Blob; options: Conversion },
  context: Context,
): Promise<Outcome | undefined> {
  const { syntax } = dataFormat(options.to);
  if (syntax === 'bytes') return undefined;
  const start = new File([input.slice(0, START_BYTES)], input instanceof File ? input.name : '');
  const records = await readRecords(await expandValue(toValue(start), context), options, context);
  if (records.held !== undefined) return undefined;

  const { first, isCut } = await firstRecords(records, START_RECORDS);
  // A record that reaches the end of the start may go on after it.
  if (!isCut) first.pop();
  if (first.length === 0) return undefined;
  return toOutcome({ data: await writeRecords(toRecords(first), options, context), format: syntax });
}
