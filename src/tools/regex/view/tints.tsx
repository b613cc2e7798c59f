import type { Mark } from '~/ui/editor/Editor';
import type { Findings } from '../tasks';

/** Neighbouring matches alternate, so that two in a row do not read as one. */
const MATCH_TINTS = ['bg-blue/25', 'bg-blue/35'];
const GROUP_TINTS = ['bg-green/25', 'bg-orange/25', 'bg-pink/25', 'bg-purple/25', 'bg-yellow/25', 'bg-teal/25'];

/** A group has one colour in the pattern, the text, the table and the explanation. Group 0 is the whole match. */
export function tintOf(group: number, match = 0): string {
  return (group === 0 ? MATCH_TINTS[match % 2] : GROUP_TINTS[(group - 1) % GROUP_TINTS.length]) ?? '';
}

/** Tints would muddy each other, so each stretch of a match takes only that of the innermost group around it. */
export function marksOf({ rows, groupNames }: Findings): Mark[] {
  return rows.flatMap((row, match) => {
    const edges = [...new Set(row.flatMap((span) => (span ? [span.from, span.to] : [])))].sort((a, b) => a - b);
    return edges.slice(1).flatMap((to, index) => {
      const from = edges[index] ?? to;
      const group = row.findLastIndex((span) => span && span.from <= from && span.to >= to);
      const title = `Match ${match + 1}${group === 0 ? '' : `, group ${groupNames[group - 1] ?? group}`}`;
      return group === -1 ? [] : [{ from, to, class: tintOf(group, match), title }];
    });
  });
}
