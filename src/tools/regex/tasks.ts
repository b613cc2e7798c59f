import { type Outcome, toOutcome } from '~/engine/outcome';
import { checkReplacement } from '~/engine/patterns/replacement';
import type { TaskContext } from '~/engine/task';
import { readAs, toValue } from '~/engine/values';
import { expandEscapes } from '~/formats/text/field-escapes';
import { compile } from './compile';
import { type Explanation, explainPattern } from './explain';
import { describeMatch, findMatches, type Match, writeMatches } from './matches';
import { explainRunaway } from './runaway';
import { parsePattern } from './syntax-tree';

/** Matches and groups beyond this many are counted and exported, but not drawn. */
const MOST_SPANS = 10_000;
const EXCERPT_LENGTH = 200;
const PULSE_MS = 200;

export interface Search {
  input: string | Blob;
  pattern: string;
  flags: string;
  output: 'table' | 'replace' | 'lines' | 'json';
  replacement: string;
}

/** Where a match or a group lies, and how its text starts. */
export interface Span {
  from: number;
  to: number;
  excerpt: string;
}

export interface Findings {
  count: number;
  /** Each group's name, if it has one. */
  groupNames: (string | null)[];
  /** For each of the first matches: the match, then its groups. */
  rows: (Span | null)[][];
  outcome: Outcome;
}

/** A sign of life from the search, with what to tell the user if it is the last. Null says that the search is over. */
export type Pulse = { advice: string; textLength: number } | null;

function spansOf(found: RegExpExecArray): (Span | null)[] {
  return Array.from(found, (text, group) => {
    const [from, to] = found.indices?.[group] ?? [];
    return from === undefined || to === undefined ? null : { from, to, excerpt: text.slice(0, EXCERPT_LENGTH) };
  });
}

export async function search(request: Search, context: TaskContext<Pulse>): Promise<Findings> {
  const { flags, output } = request;
  const checked = compile(request.pattern, flags, context.warn);
  const pattern = checked.hasIndices ? checked : new RegExp(checked, `${flags}d`);
  if (output === 'replace') checkReplacement(request.replacement, checked, 'replacement', context.warn);
  const tree = parsePattern(request.pattern, flags);
  const text = await readAs('text', toValue(request.input), context);

  const pulse = { advice: explainRunaway(tree), textLength: text.length };
  context.emit(pulse);
  let lastPulse = performance.now();
  const matches: Match[] = [];
  const rows: Findings['rows'] = [];
  for (const found of findMatches(text, pattern)) {
    matches.push(describeMatch(found));
    if (rows.length * found.length < MOST_SPANS) rows.push(spansOf(found));
    if (performance.now() - lastPulse < PULSE_MS) continue;
    lastPulse = performance.now();
    context.emit(pulse);
    context.progress(found.index / text.length);
  }
  context.emit(null);

  const isText = output === 'replace' || output === 'lines';
  const data =
    output === 'replace'
      ? text.replace(checked, expandEscapes(request.replacement))
      : writeMatches(matches, isText ? 'lines' : 'json');
  const outcome = await toOutcome({ data, format: isText ? 'text' : 'json' });
  return { count: matches.length, groupNames: tree?.groups.map(({ name }) => name) ?? [], rows, outcome };
}

export function explain({ pattern, flags }: { pattern: string; flags: string }): Explanation[] {
  const tree = parsePattern(pattern, flags);
  return tree ? explainPattern(tree, flags) : [];
}
