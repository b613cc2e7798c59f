import type { Context } from '~/engine/context';
import { type Outcome, toOutcome } from '~/engine/outcome';
import { readAs, toValue } from '~/engine/values';
import { type Finding, type Scope, secretTypes } from '~/formats/secrets/find';
import type { Span } from '~/formats/secrets/rule';
import { type Entry, PLACEHOLDER, redactFindings, toEntries } from './report';
import { type Choices, findRandom, marked, onOneLine, review } from './review';

/** A row of the page's list. */
export interface Row extends Entry {
  state: 'secret' | 'personal' | 'marked' | 'kept' | 'random';
  /** As the options `keep` and `hide` name it. One that is too long for them has none. */
  value: string | undefined;
}

export interface Scan {
  total: number;
  /** In the order of each type's first finding. */
  counts: [type: string, count: number][];
  /** The first findings, for the page to mark and list. */
  shown: Row[];
  /** The first texts that look random, and are still in the redacted copy. */
  random: Row[];
  /** The redacted text, or every finding as JSON. */
  outcome: Outcome;
  /** Where the first placeholders are, in a text that is short enough for an editor. */
  placeholders: { from: number; to: number }[];
}

const MOST_SHOWN = 2000;
const MOST_RANDOM = 200;
const LONGEST_VALUE = 10_000;

const inOrder = <T extends Span>(spans: T[]) => spans.sort((left, right) => left.from - right.from);

function toRows(text: string, findings: readonly Finding[], stateOf: (entry: Entry) => Row['state']): Row[] {
  return toEntries(text, findings).map((entry) => ({
    ...entry,
    state: stateOf(entry),
    value: entry.length > LONGEST_VALUE ? undefined : onOneLine(text.slice(entry.index, entry.index + entry.length)),
  }));
}

/** It is in the copy as it is, so there is nothing to mask. */
const random = { type: 'looks random', mask: (value: string) => value.slice(0, 100) };

export async function scan(
  request: Scope & Choices & { input: string | Blob; lists: boolean },
  context: Context,
): Promise<Scan> {
  const text = await readAs('text', toValue(request.input), context);
  const { findings, kept } = review(text, request, context);

  const counts = new Map<string, number>();
  for (const { rule } of findings) if (rule !== marked) counts.set(rule.type, (counts.get(rule.type) ?? 0) + 1);

  const outcome = await toOutcome(
    request.lists
      ? { data: JSON.stringify(toEntries(text, findings), null, 2), format: 'json' }
      : { data: redactFindings(text, findings), format: 'text' },
  );
  const placeholders = typeof outcome.content === 'string' ? [...outcome.content.matchAll(PLACEHOLDER)] : [];

  const keptAt = new Set(kept.map(({ from }) => from));
  const stateOf = ({ type, index }: Entry) =>
    type === marked.type ? 'marked' : keptAt.has(index) ? 'kept' : secretTypes.has(type) ? 'secret' : 'personal';
  const listed = inOrder([...findings, ...kept]);
  const doubtful = request.secrets ? findRandom(text, listed, MOST_RANDOM) : [];

  return {
    total: listed.length,
    counts: [...counts],
    shown: toRows(text, listed.slice(0, MOST_SHOWN), stateOf),
    random: toRows(
      text,
      doubtful.map((span) => ({ ...span, rule: random })),
      () => 'random',
    ),
    outcome,
    placeholders: placeholders
      .slice(0, MOST_SHOWN)
      .map(({ 0: { length }, index }) => ({ from: index, to: index + length })),
  };
}
