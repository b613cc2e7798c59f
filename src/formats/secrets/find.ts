import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { candidatesIn } from './candidates';
import { commandSecrets } from './commands';
import { encodedSecrets } from './encoded';
import { namedSecrets } from './named';
import { personalRules } from './personal-rules';
import { presumedSecrets } from './presumed';
import { literalsOf, type Pretest, pretestOf } from './pretest';
import { Repeats } from './repeats';
import { type Seam, wholeText } from './seam';
import { type Finding, placed, type ShapeRule } from './rule';
import { secretRules } from './secret-rules';
import { keyParts, kubernetesSecrets, storedSecrets } from './records';
import { cellSecrets, columnSecrets } from './tables';
import { unnamedSecrets } from './unnamed';

export interface Scope {
  secrets: boolean;
  personal: boolean;
  /** Types, separated by commas. */
  skip: string;
}

/** For what acts unasked, such as the guard on drafts: a token that is merely unexplained is no reason to. */
export const EVIDENT: Scope = { secrets: true, personal: false, skip: placed.random.type };

const CONTEXT_LENGTH = 40;
/** A longer value is judged by its start. */
const JUDGED_LENGTH = 20_000;
/** A refused match this short is searched again from its second character: "2024 4111 1111 1111 1111". */
const RETRIED_LENGTH = 48;

export const secretTypes = new Set([...secretRules, ...Object.values(placed)].map(({ type }) => type));
const personalTypes = new Set(personalRules.map(({ type }) => type));

export function typesOf({ secrets, personal, skip }: Scope, warn: Context['warn']): Set<string> {
  const types = [...secretTypes, ...personalTypes];
  const skipped = skip.split(/[\s,]+/).filter(Boolean);
  const unknown = skipped.find((type) => !types.includes(type));
  if (unknown !== undefined) {
    throw new OperationError(`There is no type ${quote(unknown)} to skip. The types are ${types.join(', ')}.`, {
      option: 'skip',
    });
  }
  const wanted = types.filter((type) => (secretTypes.has(type) ? secrets : personal) && !skipped.includes(type));
  if (wanted.length === 0) warn('Every type is turned off, so nothing was looked for.');
  return new Set(wanted);
}

/** V8 keeps a stack entry for each turn of `[…]{20,}`, and overflows on a long run. For `[…]{20}[…]*` it keeps none. */
function compile({ source, flags }: RegExp): RegExp {
  return new RegExp(source.replace(/(\[[^[\]]+\]|\\w)\{(\d+),\}/g, '$1{$2}$1*'), flags);
}

type Search = (text: string, seam: Seam, mayHold: Pretest) => Iterable<Finding>;

function searchFor(rule: ShapeRule): (text: string) => Iterable<Finding> {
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

function pretested(rule: ShapeRule): Search {
  const literals = literalsOf(rule.pattern);
  const search = searchFor(rule);
  return (text, _, mayHold) => (mayHold(literals) ? search(text) : []);
}

const plainSearches: Search[] = [
  ...secretRules.map(pretested),
  namedSecrets,
  (text, _, mayHold) => commandSecrets(text, mayHold),
  columnSecrets,
  cellSecrets,
  kubernetesSecrets,
  storedSecrets,
  keyParts,
];
const hasAny = (findings: Iterable<Finding>) => !findings[Symbol.iterator]().next().done;
const holdsSecret = (text: string) => plainSearches.some((search) => hasAny(search(text, wholeText(), () => true)));
const secretSearches: Search[] = [...plainSearches, (text) => encodedSecrets(text, holdsSecret)];
const searchesByLook = [
  [placed.unnamed, unnamedSecrets],
  [placed.random, presumedSecrets],
] as const;
const personalSearches = personalRules.map((rule) => ({ type: rule.type, search: searchFor(rule) }));

/** In no order, and some may overlap. */
export function secretsIn(text: string, types: ReadonlySet<string>, seam = wholeText()): Finding[] {
  const found: Finding[] = [];
  if (![...secretTypes].some((type) => types.has(type))) return found;
  const mayHold = pretestOf(text);
  for (const search of secretSearches) {
    for (const finding of search(text, seam, mayHold)) if (types.has(finding.rule.type)) found.push(finding);
  }
  const candidates = candidatesIn(text);
  for (const [{ type }, search] of searchesByLook) {
    if (types.has(type)) for (const finding of search(text, candidates)) found.push(finding);
  }
  return found;
}

export function personalIn(text: string, types: ReadonlySet<string>): Finding[] {
  const searches = personalSearches.filter(({ type }) => types.has(type));
  // In a JSON log the "n" of "\n" would join the next word, hiding a number or becoming part of an address.
  const unescaped = searches.length > 0 && text.includes('\\') ? text.replace(/\\(?<!\\\\)[nrt]/g, '\n\n') : text;
  return searches.flatMap(({ search }) => [...search(unescaped)]);
}

/**
 * In text order. Findings that overlap become one, so that no part of either is left showing.
 * Any other rule says more of it than that it is random.
 */
export function mergeFindings(findings: Finding[]): Finding[] {
  const merged: Finding[] = [];
  for (const finding of findings.sort((left, right) => left.from - right.from)) {
    const last = merged.at(-1);
    if (last && finding.from < last.to) {
      last.to = Math.max(last.to, finding.to);
      if (last.rule === placed.random) last.rule = finding.rule;
    } else merged.push(finding);
  }
  return merged;
}

/** For a text that is held whole. In text order, and with no two overlapping. */
export function findAll(text: string, scope: Scope, { warn }: Pick<Context, 'warn'>): Finding[] {
  const types = typesOf(scope, warn);
  const secrets = secretsIn(text, types);
  const repeats = new Repeats();
  repeats.learn(text, secrets);
  return mergeFindings([...secrets, ...repeats.placesIn(text), ...personalIn(text, types)]);
}
