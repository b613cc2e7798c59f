import { silentContext } from '~/engine/context';
import { resolveOptions } from '~/engine/options';
import type { TaskContext } from '~/engine/task';
import { readAs, toValue } from '~/engine/values';
import { readRecords } from '~/formats/data/records';
import { dataFormat, type DataFormatId } from '~/formats/data/table';
import { writeRecords } from '~/formats/data/write-records';
import { type Conversion, convertOptions } from './options';
import { previewTable, type TablePreview } from './table-preview';

export { findRows, readRows } from './table-preview';

/** The input as rows. It warns of nothing, because the conversion beside it does. */
export async function tabulateInput(
  { input, options }: { input: string | Blob; options: Conversion },
  { progress }: TaskContext,
): Promise<TablePreview> {
  const records = await readRecords(toValue(input), options, { ...silentContext, progress }, 'csv');
  return previewTable(records, options.to === 'csv' ? options.rowsAt : '');
}

/** The sample of a binary format. */
export async function sampleFile(to: DataFormatId): Promise<File> {
  const format = dataFormat(to);
  const options = resolveOptions(convertOptions, { from: 'json', ...(!format.sampleBytes && { to }) });
  const records = await readRecords(toValue(dataFormat('json').sample ?? ''), options, silentContext);
  const written = await (format.sampleBytes?.() ?? writeRecords(records, options, silentContext));
  return new File([await readAs('bytes', toValue(written))], `sample.${format.extensions[0]}`);
}
