// The page numbers that a viewer shows, such as "iv" or "A-2": ISO 32000-2, section 12.4.2.
import { at, type Dict, makeDict, numberAt, type PdfObject } from '~/formats/pdf/structure/objects';
import { treeEntries } from '~/formats/pdf/structure/trees';
import type { Placement } from './part';

/** Each page keeps its label. One from a file without labels is numbered by its place in the result. */
export function joinPageLabels(placements: readonly Placement[]): Dict | undefined {
  const sources = [...new Set(placements.map(({ source }) => source))];
  const ranges = new Map(sources.map((source) => [source, treeEntries(at(source.pdf.catalog, 'PageLabels'), 'Nums')]));
  if ([...ranges.values()].every(({ length }) => length === 0)) return undefined;

  const Nums: PdfObject[] = [];
  let last: { style?: PdfObject; count: number } | undefined;
  for (const [index, { source, number }] of placements.entries()) {
    const [start, style] = ranges.get(source)?.findLast(([first]) => typeof first === 'number' && first < number) ?? [];
    const count = typeof start === 'number' ? (numberAt(style, 'St') ?? 1) + number - 1 - start : index + 1;
    if (!last || last.style !== style || last.count + 1 !== count) {
      const [numerals, prefix] = style ? [at(style, 'S'), at(style, 'P')] : ['D', null];
      const P = prefix instanceof Uint8Array ? prefix : null;
      Nums.push(index, makeDict({ S: typeof numerals === 'string' ? numerals : null, P, St: count }));
    }
    last = { style, count };
  }
  return makeDict({ Nums });
}
