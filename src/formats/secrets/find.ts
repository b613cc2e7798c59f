import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { formatCount, quote } from '~/engine/wording';
import { commandSecrets } from './commands';
import { encodedSecrets } from './encoded';
import { namedSecrets } from './named';
import { personalRules } from './personal-rules';
import { looksRandom } from './randomness';
import { type Finding, placed, type ShapeRule } from './rule';
import { secretRules } from './secret-rules';
import { cellSecrets, columnSecrets, keyParts, kubernetesSecrets } from './records';

export type { Finding };

export interface Scope {
  secrets: boolean;
  personal: boolean;
  /** Types, separated by commas. */
  skip: string;
}

const MOST_FINDINGS = 2_000_000;
const CONTEXT_LENGTH = 40;
/** A longer value is judged by its start. */
const JUDGED_LENGTH = 20_000;
/** A refused match this short is searched again from its second character: "2024 4111 1111 1111 1111". */
const RETRIED_LENGTH = 48;

export const secretTypes = new Set([...secretRules, ...Object.values(placed)].map(({ type }) => type));
const personalTypes = new Set(personalRules.map(({ type }) => type));

function typesOf({ secrets, personal, skip }: Scope): Set<string> {
  const types = [...secretTypes, ...personalTypes];
  const skipped = skip.split(/[\s,]+/).filter(Boolean);
  const unknown = skipped.find((type) => !types.includes(type));
  if (unknown !== undefined) {
    throw new OperationError(`There is no type ${quote(unknown)} to skip. The types are ${types.join(', ')}.`, {
      option: 'skip',
    });
  }
  return new Set(types.filter((type) => (secretTypes.has(type) ? secrets : personal) && !skipped.includes(type)));
}

/** V8 keeps a stack entry for each turn of `[…]{20,}`, and overflows on a long run. For `[…]{20}[…]*` it keeps none. */
function compile({ source, flags }: RegExp): RegExp {
  return new RegExp(source.replace(/(\[[^[\]]+\]|\\w)\{(\d+),\}/g, '$1{$2}$1*'), flags);
}

type Search = (text: string) => Iterable<Finding>;

function searchFor(rule: ShapeRule): Search {
  const compiled = compile(rule.pattern);
  return function* (text) {
    const pattern = new RegExp(compiled);
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const [from = match.index, end = 0] = match.indices?.slice(1).find(Boolean) ?? [];
      const to = rule.isGroup ? end : pattern.lastIndex;
      const before = text.slice(Math.max(0, from - CONTEXT_LENGTH), from);
      const value = text.slice(from, Math.min(to, from + JUDGED_LENGTH));
      if (rule.accepts?.(value, before, text.slice(to, to + CONTEXT_LENGTH)) ?? true) yield { rule, from, to };
      else if (match[0].length <= RETRIED_LENGTH) pattern.lastIndex = match.index + 1;
    }
  };
}

const plainSearches = [
  ...secretRules.map(searchFor),
  namedSecrets,
  commandSecrets,
  columnSecrets,
  cellSecrets,
  kubernetesSecrets,
  keyParts,
];
const holdsSecret = (text: string) => plainSearches.some((search) => !search(text)[Symbol.iterator]().next().done);
const secretSearches: Search[] = [...plainSearches, (text) => encodedSecrets(text, holdsSecret)];
const personalSearches = personalRules.map(searchFor);

/** A secret that is named in one place is as secret where it stands alone. */
function* repeatsOf(text: string, found: readonly Finding[]): Generator<Finding> {
  const rules = new Map(
    found
      .filter(({ rule, from, to }) => secretTypes.has(rule.type) && to - from >= 8 && to - from <= 200)
      .map(({ rule, from, to }) => [text.slice(from, to), rule]),
  );
  if (rules.size === 0) return;
  for (const { 0: word, index } of text.matchAll(/[\w+-]{8}[\w+-]*/g)) {
    const rule = rules.get(word);
    if (rule && looksRandom(word)) yield { rule, from: index, to: index + word.length };
  }
}

/** In text order. Findings that overlap become one, so that no part of either is left showing. */
export function mergeFindings(findings: Finding[]): Finding[] {
  const merged: Finding[] = [];
  for (const finding of findings.sort((left, right) => left.from - right.from)) {
    const last = merged.at(-1);
    if (last && finding.from < last.to) last.to = Math.max(last.to, finding.to);
    else merged.push(finding);
  }
  return merged;
}

/** In text order, and with no two overlapping. */
export function findAll(text: string, scope: Scope, { progress, warn }: Context): Finding[] {
  const types = typesOf(scope);
  if (types.size === 0) warn('Every type is turned off, so nothing was looked for.');

  // In a JSON log the "n" of "\n" would join the next word, hiding a number or becoming part of an address.
  const unescaped = scope.personal ? text.replace(/(?<!\\)\\[nrt]/g, '\n\n') : text;
  let found: Finding[] = [];
  const searches = [
    ...(scope.secrets ? [...secretSearches, () => repeatsOf(text, found)] : []),
    ...(scope.personal ? personalSearches : []),
  ];
  for (const [index, search] of searches.entries()) {
    for (const finding of search(personalSearches.includes(search) ? unescaped : text)) {
      // Two searches may find one place, which counts once.
      if (!types.has(finding.rule.type) || found.push(finding) <= 2 * MOST_FINDINGS) continue;
      found = withinLimit(found);
    }
    progress((index + 1) / searches.length);
  }
  return withinLimit(found);
}

function withinLimit(found: Finding[]): Finding[] {
  const merged = mergeFindings(found);
  if (merged.length <= MOST_FINDINGS) return merged;
  throw new OperationError(
    `There are more findings than the limit of ${formatCount(MOST_FINDINGS)}. Split the text, or skip a type.`,
  );
}
