import type { ValueBudget } from '../data/value-budget';
import { builtInFormat, type NumberFormat, parseFormat } from './number-format';
import type { Package } from './package';

/** The number format of each cell style, or nothing where the workbook names a part of styles that it lacks. */
export async function readStyles(
  parts: Package,
  part: string | undefined,
  budget: ValueBudget,
): Promise<NumberFormat[] | undefined> {
  if (part === undefined) return [];
  if (parts.sizeOf(part) === 0) return undefined;

  const formats = new Map<number, NumberFormat>();
  const ids: number[] = [];
  // Conditional formats have a `numFmt` too, and named styles an `xf`.
  let list: string | undefined;
  await parts.read(part, {
    open(name, attributes) {
      budget.addValues();
      const id = Number(attributes.get('numFmtId') ?? 0);
      if (name === 'numFmts' || name === 'cellXfs') list = name;
      else if (name === 'numFmt' && list === 'numFmts')
        formats.set(id, parseFormat(attributes.get('formatCode') ?? ''));
      else if (name === 'xf' && list === 'cellXfs') ids.push(id);
    },
    close(name) {
      if (name === list) list = undefined;
    },
  });
  return ids.map((id) => formats.get(id) ?? builtInFormat(id));
}
