import type { Mark } from '~/ui/editor/Editor';
import type { Findings } from '../tasks';

/** Neighbouring matches alternate, so that two in a row do not read as one. */
const MATCH_TINTS = ['bg-blue/20', 'bg-blue/30'];
const GROUP_TINTS = ['bg-green/25', 'bg-orange/25', 'bg-pink/25', 'bg-purple/25', 'bg-yellow/25', 'bg-teal/25'];

/** A group has one colour in the pattern, the text, the table and the explanation. Group 0 is the whole match. */
export function tintOf(group: number, match = 0): string {
  return (group === 0 ? MATCH_TINTS[match % 2] : GROUP_TINTS[(group - 1) % GROUP_TINTS.length]) ?? '';
}

export function marksOf({ rows, groupNames }: Findings): Mark[] {
  return rows.flatMap((row, match) =>
    row.flatMap((span, group) => {
      const title = `Match ${match + 1}${group === 0 ? '' : `, group ${groupNames[group - 1] ?? group}`}`;
      return span ? [{ from: span.from, to: span.to, class: tintOf(group, match), title }] : [];
    }),
  );
}
