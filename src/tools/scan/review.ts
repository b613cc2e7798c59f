import type { Context } from '~/engine/context';
import { findAll, mergeFindings, type Scope } from '~/formats/secrets/find';
import { looksRandom } from '~/formats/secrets/randomness';
import { type Finding, hiddenRule, type Span } from '~/formats/secrets/rule';

/** What the user decided, each as texts on lines of their own. */
export interface Choices {
  keep: string;
  hide: string;
}

export const marked = hiddenRule('marked');

const linesOf = (list: string) => new Set(list.split(/[\r\n]+/).filter((line) => line.trim() !== ''));

/** A finding as `keep` names it. */
export const onOneLine = (value: string) => value.replace(/[\r\n]+/g, '');

function* placesOf(text: string, value: string): Generator<Finding> {
  for (let from = text.indexOf(value); from >= 0; from = text.indexOf(value, from + value.length)) {
    yield { rule: marked, from, to: from + value.length };
  }
}

/** The findings to replace, with the text that the user marked, and those that the user keeps. */
export function review(text: string, request: Scope & Choices, context: Context) {
  const keep = linesOf(request.keep);
  const isKept = ({ from, to }: Span) => keep.size > 0 && keep.has(onOneLine(text.slice(from, to)));
  const all = findAll(text, request, context);
  const more = [...linesOf(request.hide)].flatMap((value) => [...placesOf(text, value)]);
  return { findings: mergeFindings([...all.filter((finding) => !isKept(finding)), ...more]), kept: all.filter(isKept) };
}

/** The first place of each text that looks random and is in no finding, such as a hash, an id or an unknown token. */
export function findRandom(text: string, findings: readonly Span[], most: number): Span[] {
  const places = new Map<string, Span>();
  let next = 0;
  for (const { 0: run, index: from } of text.matchAll(/[\w+/-]{16}[\w+/-]*=*/g)) {
    const to = from + run.length;
    while ((findings[next]?.to ?? Infinity) <= from) next++;
    if ((findings[next]?.from ?? Infinity) < to || places.has(run) || !looksRandom(run)) continue;
    if (places.set(run, { from, to }).size === most) break;
  }
  return [...places.values()];
}
