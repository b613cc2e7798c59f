import { silentContext } from '~/engine/context';
import type { TaskContext } from '~/engine/task';
import { readAs, toValue } from '~/engine/values';
import { Losses } from '~/formats/data/losses';
import { readData } from '~/formats/data/read-data';
import { withoutSpecials } from '~/formats/data/rich-data';
import { charsetOf } from '~/formats/data/table-options';
import type { Conversion } from './options';
import { previewTable, type TablePreview } from './table-preview';

export { findRows, readRows } from './table-preview';

/** The input as rows. It warns of nothing, because the conversion beside it does. */
export async function tabulateInput(
  { input, options }: { input: string | Blob; options: Conversion },
  { progress }: TaskContext,
): Promise<TablePreview> {
  const value = toValue(input);
  const text = await readAs('text', value, silentContext, (head) => charsetOf(options, head));
  const data = withoutSpecials(
    await readData(text, options, { ...silentContext, fileName: value.fileName }),
    new Losses(),
  );
  return previewTable(data, options.to === 'csv' ? options.rowsAt : '', progress);
}
