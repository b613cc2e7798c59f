import type { Seekable } from '~/engine/bytes';
import { plural, quote } from '~/engine/wording';
import type { Records } from '../data/batches';
import type { Reading } from '../data/data-format';
import type { RichData } from '../data/rich-data';
import { chooseSheet } from './choose-sheet';
import { findHeader, type Layout, listLayout, recordLayout } from './layout';
import { createFiller, parseRange, readMerged } from './merged-cells';
import { type Row, SheetRows } from './sheet-rows';
import { readSharedStrings } from './strings';
import { readStyles } from './styles';
import { openWorkbook } from './workbook';

export interface SheetReading {
  /** A name, a place from 1, or empty text for the first. */
  sheet: string;
  header: boolean;
  /** Rows above the table. Unset, a title is detected. */
  skipLines: number | undefined;
  fillMerged: boolean;
}

/** The rows that settle the header and the columns. */
const SAMPLE = { rows: 1000, cells: 500_000 };
const BATCH_CELLS = 20_000;

const MERGED = 'Merged cells have their value in the first cell only';
const FILL = [{ label: 'Fill merged cells', config: { fillMerged: true } }];

/** A row of formulas that give empty text looks empty, and so is. */
const isFilled = ({ values }: Row) => values.some((value) => value !== '');

async function takeSample(rows: AsyncIterator<Row[]>, skipped: number): Promise<Row[]> {
  const sample: Row[] = [];
  for (let filled = 0, cells = 0; filled < SAMPLE.rows && cells < SAMPLE.cells;) {
    const next = await rows.next();
    if (next.done) break;
    for (const row of next.value) {
      if (row.number <= skipped) continue;
      sample.push(row);
      filled += Number(isFilled(row));
      cells += 1 + row.values.length;
    }
    if (filled === 0) sample.length = cells = 0;
  }
  return sample;
}

export async function readXlsx(file: Seekable, options: SheetReading, reading: Reading): Promise<Records> {
  const { losses, budget, warn } = reading;
  const { parts, sheets, stringsPart, stylesPart, ...dates } = await openWorkbook(file);
  const sheet = chooseSheet(sheets, options.sheet, reading);
  reading.note('Sheet', sheet.name);

  const total = parts.sizeOf(stringsPart ?? '') + parts.sizeOf(sheet.part) * (options.fillMerged ? 2 : 1);
  let done = 0;
  const onRead = (bytes: number) => reading.progress(Math.min(1, (done += bytes) / total));
  const formats = await readStyles(parts, stylesPart, budget);
  const strings = await readSharedStrings(parts, stringsPart, budget, onRead);
  const fill = createFiller(options.fillMerged ? await readMerged(parts, sheet.part, onRead) : []);

  let skipped = options.skipLines ?? 0;
  const merges: string[] = [];
  function onMerged(range: string): void {
    if (options.fillMerged) return;
    budget.addValues();
    merges.push(range);
  }
  async function* scanRows(): AsyncGenerator<Row[], void> {
    const handler = new SheetRows({ strings, formats, ...dates }, losses, onMerged);
    for await (const bytes of parts.scan(sheet.part, handler)) {
      onRead(bytes);
      yield handler.take();
    }
  }
  const later = scanRows();
  const sampled = await takeSample(later, skipped);

  const mayHaveTitle = options.header && options.skipLines === undefined;
  const headerRow = mayHaveTitle ? findHeader(sampled.filter(isFilled)) : undefined;
  if (headerRow) {
    skipped = headerRow - 1;
    const fixes = [{ label: 'Keep the title', config: { skipLines: 0 } }];
    warn(`Skipped ${plural(skipped, 'row')} of title above the header in row ${headerRow}.`, fixes);
  }

  const sample = sampled
    .filter(({ number }) => number > skipped)
    .map(fill)
    .filter(isFilled);
  const header = options.header ? sample.shift() : undefined;
  const layout: Layout = header ? recordLayout(header, sample, losses, reading) : listLayout(sample);

  let previous = header?.number;
  function* toBatches(rows: Row[], prepare: (row: Row) => Row): Generator<RichData[]> {
    let batch: RichData[] = [];
    for (const stored of rows) {
      const row = prepare(stored);
      if (!isFilled(row)) continue;
      const gap = (previous ?? row.number) + 1;
      if (gap < row.number) {
        const rows = gap + 1 < row.number ? `rows ${gap} to ${row.number - 1}` : `row ${gap}`;
        losses.addAt('Empty rows were skipped', gap, () => rows);
      }
      previous = row.number;
      if (batch.push(layout.toRecord(row)) * layout.width() < BATCH_CELLS) continue;
      yield batch;
      batch = [];
    }
    if (batch.length > 0) yield batch;
  }

  async function* batches(): AsyncIterable<RichData[]> {
    try {
      yield* toBatches(sample.splice(0), (row) => row);
      for await (const rows of later) yield* toBatches(rows, fill);
    } finally {
      await later.return();
    }
    for (const range of merges) {
      if (parseRange(range).last.row > skipped) losses.addAt(MERGED, range, () => range, FILL);
    }
    if (previous !== header?.number) return;
    warn(header ? 'There is a header but no row, so the list is empty.' : `The sheet ${quote(sheet.name)} is empty.`);
  }

  return { isList: true, columns: layout.columns, batches: batches() };
}
