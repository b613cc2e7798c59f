import { toSeekable } from '~/engine/bytes';
import { silentContext } from '~/engine/context';
import { resolveOptions } from '~/engine/options';
import type { TaskContext } from '~/engine/task';
import { isStream, readAs, toValue } from '~/engine/values';
import { expandValue } from '~/formats/compression/expand-value';
import { toRecords } from '~/formats/data/batches';
import { readRecords } from '~/formats/data/records';
import { dataFormat, type DataFormatId } from '~/formats/data/table';
import { MOST_BYTES } from '~/formats/data/value-budget';
import { writeRecords } from '~/formats/data/write-records';
import { type Conversion, convertOptions } from './options';
import { firstRecords } from './start';
import { previewTable, type TablePreview } from './table-preview';

export { convertStart } from './start';
export { findRows, readRows } from './table-preview';

/** The table of a file that is too large to hold shows this many rows. */
const START_ROWS = 100_000;

/** The input as rows. It warns of nothing, because the conversion beside it does. */
export async function tabulateInput(
  { input, options }: { input: string | Blob; options: Conversion },
  { progress }: TaskContext,
): Promise<TablePreview> {
  const context = { ...silentContext, progress };
  const value = await expandValue(toValue(input), context);
  const records = await readRecords(value, options, context, 'csv');
  const rowsAt = options.to === 'csv' ? options.rowsAt : '';
  // A compressed file may hold any amount.
  const isSmall = typeof input === 'string' || (!isStream(value.data) && input.size <= MOST_BYTES);
  if (isSmall || !records.isList) return previewTable(records, rowsAt);
  const { first, isCut } = await firstRecords(records, START_ROWS);
  return { ...(await previewTable(toRecords(first), rowsAt)), isCut };
}

export async function sheetsOf(workbook: Blob) {
  return (await import('~/formats/xlsx/workbook')).listSheets(toSeekable(workbook));
}

/** The sample of a binary format. */
export async function sampleFile(to: DataFormatId): Promise<File> {
  const format = dataFormat(to);
  const options = resolveOptions(convertOptions, { from: 'json', ...(!format.sampleBytes && { to }) });
  const records = await readRecords(toValue(dataFormat('json').sample ?? ''), options, silentContext);
  const written = await (format.sampleBytes?.() ?? writeRecords(records, options, silentContext));
  return new File([await readAs('bytes', toValue(written))], `sample.${format.extensions[0]}`);
}
