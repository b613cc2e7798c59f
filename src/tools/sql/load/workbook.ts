import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { createReport } from '~/engine/pipeline';
import { readAs } from '~/engine/values';
import { quote } from '~/engine/wording';
import { listSheets } from '~/formats/xlsx/workbook';
import type { Loading } from '../options';
import type { Database } from '../sqlite/database';
import type { Table } from '../tables';
import { loadRecords, type Place } from './records';
import type { Source } from './sources';

/** A table for each sheet that is not hidden. The first has the file's name, and the others `file_Sheet`. */
export async function loadWorkbook(
  db: Database,
  source: Source,
  { schema, name, names }: Place,
  options: Loading,
  context: Context,
): Promise<Table[]> {
  const file = await readAs('seekable', source.value);
  // A pipe has been gathered by now, and cannot be read again.
  const value = {
    ...source.value,
    data: (await readAs('stream', source.value)).seekable ? source.value.data : await file.blob(),
  };
  const all = await listSheets(file);
  const visible = all.filter(({ isHidden }) => !isHidden);
  if (all.length === 1 || visible.length === 0)
    return loadRecords(db, value, { schema, name, names }, options, context);

  for (const hidden of all.filter(({ isHidden }) => isHidden)) {
    const fixes = [{ label: `Read only ${quote(hidden.name)}`, config: { sheet: hidden.name } }];
    context.warn(`The sheet ${quote(hidden.name)} is hidden, and was left out.`, fixes);
  }
  const tables: Table[] = [];
  for (const [index, { name: sheet }] of visible.entries()) {
    const place = { schema, names, name: index === 0 ? name : names.claim(`${name}_${sheet}`) };
    const [report, heard] = createReport((fraction) => context.progress((index + fraction) / visible.length));
    const loaded = await loadRecords(db, value, place, { ...options, sheet }, heard).catch((error: unknown) => {
      if (error instanceof OperationError) error.message = `Sheet ${quote(sheet)}: ${error.message}`;
      throw error;
    });
    tables.push(...loaded);
    if (loaded[0]?.rows === 0) continue;
    for (const warning of report.warnings) context.warn(`Sheet ${quote(sheet)}: ${warning}`, report.fixes?.[warning]);
  }
  context.note('Sheets', visible.map((sheet, at) => `${sheet.name} as ${tables[at]?.sql}`).join(', '));
  return tables;
}
