import { type Outcome, toOutcome } from '~/engine/outcome';
import { searcherOf } from '~/engine/patterns/javascript';
import { groupNamesOf, readTokens } from '~/engine/patterns/re2/tokens';
import type { Found } from '~/engine/patterns/searcher';
import type { Flavor } from '~/engine/steps';
import { silentContext } from '~/engine/context';
import type { TaskContext } from '~/engine/task';
import { readAs, toValue } from '~/engine/values';
import { expandEscapes } from '~/formats/text/field-escapes';
import { compile } from './compile';
import { type Explanation, explainPattern } from './explain';
import { explainTokens } from './explain-re2';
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
  flavor?: Flavor;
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

function spansOf(found: Found): (Span | null)[] {
  return Array.from(found, (text = '', group) => {
    const [from, to] = found.indices?.[group] ?? [];
    return from === undefined || to === undefined ? null : { from, to, excerpt: text.slice(0, EXCERPT_LENGTH) };
  });
}

export async function search(request: Search, context: TaskContext<Pulse>): Promise<Findings> {
  const { flags, output } = request;
  const checked = await compile(request, context.warn);
  const { regexp } = checked;
  const pattern = regexp && !regexp.hasIndices ? searcherOf(new RegExp(regexp, `${flags}d`)) : checked;
  if (output === 'replace') checked.checkReplacement(request.replacement, 'replacement', context.warn);
  const tree = regexp && parsePattern(request.pattern, flags);
  const names = regexp
    ? (tree?.groups.map(({ name }) => name) ?? [])
    : groupNamesOf(readTokens(request.pattern, flags));
  const text = await readAs('text', toValue(request.input), context);

  // RE2 never backtracks, so it needs no watching.
  const pulse = regexp ? { advice: explainRunaway(tree), textLength: text.length } : null;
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
      ? checked.replace(text, expandEscapes(request.replacement))
      : writeMatches(matches, isText ? 'lines' : 'json');
  const outcome = await toOutcome({ data, format: isText ? 'text' : 'json' });
  return { count: matches.length, groupNames: names.map((name) => name ?? null), rows, outcome };
}

export async function explain(request: Pick<Search, 'pattern' | 'flags' | 'flavor'>): Promise<Explanation[]> {
  const { pattern, flags, flavor } = request;
  if (flavor === 're2') {
    const isValid = await compile(request, silentContext.warn).then(Boolean, () => false);
    return isValid ? explainTokens(readTokens(pattern, flags)) : [];
  }
  const tree = parsePattern(pattern, flags);
  return tree ? explainPattern(tree, flags) : [];
}
