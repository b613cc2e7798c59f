import type { Context } from '~/engine/context';
import { joinLines } from '~/engine/lines';
import { plural, quote } from '~/engine/wording';
import { folding, NearMisses } from './leniency';
import type { Leniency, ListOptions } from './options';
import type { List } from './read-list';

export type Part = Exclude<ListOptions['show'], 'summary'>;

export interface ListComparison {
  /** Each distinct line as it was first spelled: those of the first list in their order, then the rest of the second. */
  parts: Record<Part, string[]>;
  first: Tally;
  second: Tally;
  layout: Omit<List, 'lines'>;
}

interface Tally {
  /** Without the blank ones. */
  lines: number;
  distinct: number;
  /** How many of the distinct lines come more than once. */
  repeated: number;
}

const MOST_NAMED = 3;

export function compareLists(first: List, second: List, leniency: Leniency, context: Context): ListComparison {
  const fold = folding(leniency);
  const places = new Map<string, number>();
  const either: string[] = [];

  function count({ lines }: List, title: string): [counts: Uint32Array, tally: Tally] {
    const counts = new Uint32Array(first.lines.length + second.lines.length);
    const tally = { lines: 0, distinct: 0, repeated: 0 };
    const examples: number[] = [];
    for (const line of lines) {
      if (line.trim() === '') continue;
      const key = fold(line);
      let place = places.get(key);
      if (place === undefined) places.set(key, (place = either.push(line) - 1));
      const times = (counts[place] = (counts[place] ?? 0) + 1);
      tally.lines++;
      if (times === 1) tally.distinct++;
      else if (times === 2 && tally.repeated++ < MOST_NAMED) examples.push(place);
    }

    if (tally.lines === 0) context.warn(`The ${title} list is empty.`);
    else if (tally.lines < lines.length) {
      context.warn(`Skipped ${plural(lines.length - tally.lines, 'blank line')} of the ${title} list.`);
    }
    if (tally.repeated > 0) {
      const named = examples.map((place) => `${quote(either[place] ?? '')} (${plural(counts[place] ?? 0, 'time')})`);
      const more = tally.repeated > named.length ? ' and more' : '';
      context.warn(
        `The ${title} list repeats ${plural(tally.repeated, 'line')}: ${named.join(', ')}${more}. A line counts once.`,
      );
    }
    return [counts, tally];
  }

  const [inFirst, firstTally] = count(first, 'first');
  const [inSecond, secondTally] = count(second, 'second');
  const parts: ListComparison['parts'] = { 'only-first': [], 'only-second': [], both: [], either, repeated: [] };
  either.forEach((line, place) => {
    const ours = inFirst[place] ?? 0;
    const theirs = inSecond[place] ?? 0;
    parts[ours === 0 ? 'only-second' : theirs === 0 ? 'only-first' : 'both'].push(line);
    if (ours > 1 || theirs > 1) parts.repeated.push(line);
  });

  const near = new NearMisses(leniency);
  near.addAmong(parts['only-first'], parts['only-second']);
  near.report('line', context);
  const { ending, hasFinalNewline } = first.lines.length > 0 ? first : second;
  return { parts, first: firstTally, second: secondTally, layout: { ending, hasFinalNewline } };
}

export function writeLists({ parts, first, second, layout }: ListComparison, show: ListOptions['show']): string {
  if (show !== 'summary') return joinLines({ ...layout, lines: parts[show] });
  const counts = {
    onlyFirst: parts['only-first'].length,
    onlySecond: parts['only-second'].length,
    both: parts.both.length,
    either: parts.either.length,
  };
  return JSON.stringify({ ...counts, first, second }, null, 2);
}
