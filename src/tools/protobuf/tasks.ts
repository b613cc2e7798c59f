import type { Context } from '~/engine/context';
import { resolveOptions } from '~/engine/options';
import type { Config } from '~/engine/steps';
import { readAs, toValue } from '~/engine/values';
import { openMessages } from './open';
import { options } from './options';
import { Outline } from './outline';
import { IN_DETAIL, IN_ROW, type Row, rowAt } from './rows';

const MOST_SUGGESTED = 1000;

// The open message stays here, in a worker of the page's own.
let outline = new Outline([], undefined);
let opening: object | undefined;

export async function open({ input, config }: { input: string | Blob; config: Config }, context: Context) {
  const mine = (opening = {});
  const bytes = await readAs('bytes', toValue(input), context);
  const settings = resolveOptions(options, config);
  const { messages, type, schema } = await openMessages(bytes, settings, context);
  if (opening === mine) outline = new Outline(messages, type, schema?.messages);
  const own = [...(schema?.messages.values() ?? [])].filter(({ isBuiltIn }) => !isBuiltIn);
  return { count: outline.size, names: own.slice(0, MOST_SUGGESTED).map(({ name }) => name) };
}

export function rowsBetween({ first, end }: { first: number; end: number }): Row[] {
  const length = Math.max(0, Math.min(end, outline.size) - first);
  return Array.from({ length }, (_, row) => rowAt(outline, outline.placeOf(first + row), IN_ROW));
}

export function describe(row: number): Row | undefined {
  return row < outline.size ? rowAt(outline, outline.placeOf(row), IN_DETAIL) : undefined;
}

/** Opens or closes a row. Going `in` to an open row, or `out` of a closed one, moves instead. */
export function step({ row, way }: { row: number; way: 'in' | 'out' | 'toggle' }) {
  const place = outline.placeOf(row);
  const isOpen = outline.isOpen(place);
  if (way === 'in' && isOpen) return { count: outline.size, row: row + 1 };
  if (way === 'out' && !isOpen) return { count: outline.size, row: outline.parentOf(row) };
  outline.toggle(place);
  return { count: outline.size, row };
}
