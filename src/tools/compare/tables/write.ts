import { type ByteStream, encodeUtf8 } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { resolveOptions } from '~/engine/options';
import type { Output } from '~/engine/values';
import type { RichData } from '~/formats/data/rich-data';
import { writingOptions } from '~/formats/data/table-options';
import { UniqueNames } from '~/formats/data/text-values';
import { writeRecords } from '~/formats/data/write-records';
import type { TableOptions } from '../options';
import { ABSENT, type Cell, cellsOf, jsonOf, textOf, valueOf } from './cells';
import { namesOf, spellNames } from './columns';
import { keyCells, type TableComparison } from './compare';

const CHUNK_UNITS = 1 << 16;
const BATCH_ROWS = 1000;

function pairOf({ first, second, partners }: TableComparison, row: number): [before: Cell[], after: Cell[]] {
  return [cellsOf(first.rows[row]), cellsOf(second.rows[partners[row] ?? -1])];
}

/** One row or change a line, so that the result can be read and searched at any size. */
function* jsonPieces(comparison: TableComparison): Generator<string> {
  const { columns, key, added, removed, changed, unchanged, repeats } = comparison;
  const keyAt = (side: 'first' | 'second', row: number) => {
    const cells = keyCells(comparison, side, row).map(jsonOf).join();
    return key.length === 1 ? cells : `[${cells}]`;
  };
  function* records(side: 'first' | 'second', rows: readonly number[]): Generator<string> {
    const names = comparison[side].columns.map((name) => JSON.stringify(name));
    for (const row of rows) {
      const cells = cellsOf(comparison[side].rows[row]);
      yield `{${cells.flatMap((cell, place) => (cell === ABSENT ? [] : `${names[place]}:${jsonOf(cell)}`)).join()}}`;
    }
  }
  function* changes(): Generator<string> {
    for (const row of changed) {
      const [before, after] = pairOf(comparison, row);
      const named = keyAt('first', row);
      for (const { name, first, second } of comparison.changesIn(before, after)) {
        const values = `"before":${jsonOf(before[first] ?? ABSENT)},"after":${jsonOf(after[second] ?? ABSENT)}`;
        yield `{"key":${named},"column":${JSON.stringify(name)},${values}}`;
      }
    }
  }
  function* list(name: string, items: Iterable<string>): Generator<string> {
    let isEmpty = true;
    yield `,\n  "${name}": [`;
    for (const item of items) {
      yield `${isEmpty ? '' : ','}\n    ${item}`;
      isEmpty = false;
    }
    yield isEmpty ? ']' : '\n  ]';
  }

  const head = {
    key: namesOf(key),
    rows: { added: added.length, removed: removed.length, changed: changed.length, unchanged: unchanged.length },
    columns: {
      added: namesOf(columns.filter(({ first }) => first < 0)),
      removed: namesOf(columns.filter(({ second }) => second < 0)),
    },
  };
  yield `{${Object.entries(head)
    .map(([name, value]) => `\n  "${name}": ${JSON.stringify(value)}`)
    .join()}`;
  yield* list('added', records('second', added));
  yield* list('removed', records('first', removed));
  yield* list('changed', changes());
  yield* list(
    'repeated',
    repeats.map(({ side, row, first, second }) => `{"key":${keyAt(side, row)},"first":${first},"second":${second}}`),
  );
  yield '\n}';
}

async function* inChunks(pieces: Iterable<string>): ByteStream {
  let chunk = '';
  for (const piece of pieces) {
    if ((chunk += piece).length < CHUNK_UNITS) continue;
    yield encodeUtf8(chunk);
    chunk = '';
  }
  yield encodeUtf8(chunk);
}

/** For a spreadsheet: each row that differs after a word for how, and a changed one as it was and as it is. */
function writeRows(comparison: TableComparison, to: 'csv' | 'xlsx', context: Context): Promise<Output> {
  const { columns, first, second } = comparison;
  const unique = new UniqueNames();
  const names = namesOf(columns).map((name) => unique.claim(name));
  const [how, where] = [unique.claim('change'), unique.claim('changed_columns')];

  function record(change: string, side: 'first' | 'second', cells: readonly Cell[], changed = ''): RichData {
    const row = new Map<string, RichData>().set(how, change).set(where, changed);
    for (const column of columns) {
      const cell = cells[column[side]] ?? ABSENT;
      const value = valueOf(cell);
      const isKept = to === 'xlsx' && !(value instanceof Map || Array.isArray(value));
      row.set(column.name, isKept ? value : textOf(cell));
    }
    return row;
  }
  function* rows(): Generator<RichData> {
    for (const row of comparison.changed) {
      const [before, after] = pairOf(comparison, row);
      const changed = spellNames(namesOf(comparison.changesIn(before, after)));
      yield record('before', 'first', before, changed);
      yield record('after', 'second', after, changed);
    }
    for (const row of comparison.removed) yield record('removed', 'first', cellsOf(first.rows[row]));
    for (const row of comparison.added) yield record('added', 'second', cellsOf(second.rows[row]));
  }
  async function* batches(): AsyncIterable<RichData[]> {
    const batch: RichData[] = [];
    for (const row of rows()) if (batch.push(row) === BATCH_ROWS) yield batch.splice(0);
    yield batch;
  }
  const records = { isList: true, columns: [how, where, ...names], batches: batches(), again: batches };
  return writeRecords(records, { ...resolveOptions(writingOptions), to }, context);
}

export async function writeComparison(
  comparison: TableComparison,
  to: TableOptions['to'],
  context: Context,
): Promise<Output> {
  return to === 'json' ? inChunks(jsonPieces(comparison)) : writeRows(comparison, to, context);
}
