import type { RowGroup } from 'hyparquet';
import type { Seekable } from '~/engine/bytes';
import type { Fix } from '~/engine/errors';
import { formatCount } from '~/engine/wording';
import type { Records } from '../data/batches';
import type { Reading } from '../data/data-format';
import type { RichData } from '../data/rich-data';
import { namesOf, struct } from './assemble';
import { Column } from './column';
import { damaged, isCount } from './faults';
import { readFooter } from './footer';
import { buildSchema, type Field, leavesOf } from './schema';
import { converterOf } from './values';

const BATCH_VALUES = 20_000;
const BATCH_BYTES = 4_000_000;

function batchRowsOf({ columns, num_rows: rows }: RowGroup): number {
  let share = 0;
  for (const { meta_data: chunk } of columns) {
    share += Number(chunk?.num_values) / BATCH_VALUES + Number(chunk?.total_uncompressed_size) / BATCH_BYTES;
  }
  return Math.max(1, Math.min(BATCH_VALUES, Math.floor(Number(rows) / share) || 1));
}

export async function readParquet(
  file: Seekable,
  { binaryAsText }: { binaryAsText: boolean },
  { losses, note, progress }: Reading,
): Promise<Records> {
  const footer = await readFooter(file);
  const root = buildSchema(footer.schema);
  const leaves = root.children.flatMap(leavesOf);
  const total = footer.row_groups.reduce((sum, group) => sum + Number(group.num_rows), 0);
  // Some writers leave the file's own count at zero.
  if (!isCount(total, Number.MAX_SAFE_INTEGER) || (footer.num_rows && Number(footer.num_rows) !== total)) {
    throw damaged('its row groups do not add up to its number of rows');
  }
  note('Rows', formatCount(total));

  const lost = new Map<Field, Set<string>>();
  function lose(field: Field, what: string, fixes?: Fix[]): void {
    const known = lost.get(field) ?? new Set();
    if (known.has(what)) return;
    lost.set(field, known.add(what));
    losses.within(field.path.slice(0, 1), () => losses.add(what, fixes));
  }

  async function* readGroup(group: RowGroup): AsyncIterable<RichData[]> {
    if (group.columns.length !== leaves.length) throw damaged('a row group does not have the columns of the schema');
    const columns = new Map<Field, Column>();
    for (const [index, leaf] of leaves.entries()) {
      const chunk = group.columns[index]?.meta_data;
      const convert = converterOf(leaf.element, { binaryAsText, lose: (what, fixes) => lose(leaf, what, fixes) });
      if (chunk) columns.set(leaf, new Column(file, chunk, leaf, convert));
    }
    function columnOf(leaf: Field): Column {
      const column = columns.get(leaf);
      if (!column) throw damaged('a row group does not say where a column stands');
      return column;
    }
    const readRow = struct(root, { columnOf, lose });
    const nested = leaves.filter(({ repetition }) => repetition > 0).map(columnOf);

    const batchRows = batchRowsOf(group);
    let left = Number(group.num_rows);
    if (left < 0) throw damaged('a row group has fewer than no rows');
    for (; left > 0; left -= batchRows) {
      const length = Math.min(left, batchRows);
      for (const column of columns.values()) await column.load(length);
      yield Array.from({ length }, () => {
        for (const column of nested) if (column.repetition !== 0) throw column.misfit();
        return readRow();
      });
    }
    for (const column of columns.values()) column.finish();
  }

  async function* batches(): AsyncIterable<RichData[]> {
    let done = 0;
    for (const group of footer.row_groups) {
      for await (const batch of readGroup(group)) {
        progress((done += batch.length) / total);
        yield batch;
      }
    }
  }

  return { isList: true, columns: namesOf(root), batches: batches() };
}
