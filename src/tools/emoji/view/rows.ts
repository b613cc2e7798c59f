import { category } from '../options';
import type { Match } from '../search';

/** A heading, or the matches from `start` up to but not including `end`. */
export interface Row {
  heading?: string;
  start: number;
  end: number;
}

export function arrangeRows(matches: Match[], columns: number, isGrouped: boolean): Row[] {
  const rows: Row[] = [];
  matches.forEach(({ entry }, index) => {
    if (isGrouped && entry.category !== matches[index - 1]?.entry.category) {
      rows.push({
        heading: category.choices.find(({ value }) => value === entry.category)?.label,
        start: index,
        end: index,
      });
    }
    const last = rows.at(-1);
    if (last && !last.heading && last.end - last.start < columns) last.end++;
    else rows.push({ start: index, end: index + 1 });
  });
  return rows;
}

export const rowOf = (rows: Row[], index: number) => rows.findIndex(({ end }) => index < end);

/** The match some rows up or down, in the same column or the nearest one. Headings are passed over. */
export function moveByRows(rows: Row[], index: number, distance: number): number {
  const filled = rows.filter(({ heading }) => !heading);
  const from = rowOf(filled, index);
  const target = filled[Math.max(0, Math.min(filled.length - 1, from + distance))];
  return target ? Math.min(target.end - 1, target.start + index - (filled[from]?.start ?? 0)) : index;
}
