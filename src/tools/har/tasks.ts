import type { Context } from '~/engine/context';
import { resolveOptions } from '~/engine/options';
import { toOutcome } from '~/engine/outcome';
import type { Config } from '~/engine/steps';
import { readAs, toValue } from '~/engine/values';
import type { Data } from '~/formats/data/model';
import { readCapture } from './capture';
import { detailsOf } from './details';
import { harSanitize } from './operations';
import { type Filter, type Row, rowsOf, select, statusClassOf } from './requests';

const MOST_REMOVALS = 5000;
const MOST_CHOICES = 40;

// The open capture stays here, in a worker of the page's own.
let entries: Data[] = [];
let rows: Row[] = [];
let selected: Row[] = [];

function choicesOf(pick: (row: Row) => string): string[] {
  return [...new Set(rows.map(pick))].filter(Boolean).sort().slice(0, MOST_CHOICES);
}

export async function open(input: string | Blob, context: Context) {
  [entries, rows, selected] = [[], [], []];
  ({ entries } = readCapture(await readAs('text', toValue(input), context), context));
  rows = rowsOf(entries);
  return {
    count: rows.length,
    type: choicesOf(({ type }) => type),
    status: choicesOf(statusClassOf),
    method: choicesOf(({ method }) => method),
  };
}

/** The waterfall spans the requests that pass. */
export function applyFilter(filter: Filter) {
  selected = select(rows, entries, filter);
  const from = selected.reduce((least, { start }) => Math.min(least, start), selected[0]?.start ?? 0);
  return {
    count: selected.length,
    size: selected.reduce((sum, { size = 0 }) => sum + size, 0),
    from,
    duration: selected.reduce((most, { start, time }) => Math.max(most, start + time - from), 0),
  };
}

export function rowsBetween({ first, end }: { first: number; end: number }): Row[] {
  return selected.slice(first, end);
}

/** Where an entry stands among those that pass, or -1. */
export function positionOf(entry: number): number {
  return selected.findIndex((row) => row.entry === entry);
}

export async function describe(entry: number) {
  const row = rows[entry];
  return row && { row, ...(await detailsOf(entries[entry])) };
}

export async function clean({ input, config }: { input: string | Blob; config: Config }, context: Context) {
  const { sanitize } = await import('./clean/sanitize');
  const text = await readAs('text', toValue(input), context);
  const { copy, removals } = sanitize(text, resolveOptions(harSanitize.options, config), context);
  return {
    outcome: await toOutcome({ data: copy, format: 'har' }),
    total: removals.length,
    removals: removals.slice(0, MOST_REMOVALS),
  };
}
