import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { formatCount, quote } from '~/engine/wording';
import { personalRules } from './personal-rules';
import type { Rule } from './rule';
import { secretRules } from './secret-rules';

export interface Scope {
  secrets: boolean;
  personal: boolean;
  /** Types, separated by commas. */
  skip: string;
}

/** A place in the text, in UTF-16 offsets. */
export interface Finding {
  rule: Rule;
  from: number;
  to: number;
}

const MOST_FINDINGS = 2_000_000;
const CONTEXT_LENGTH = 40;
/** A longer value is judged by its start. */
const JUDGED_LENGTH = 20_000;
/** A refused match this short is searched again from its second character: "2024 4111 1111 1111 1111". */
const RETRIED_LENGTH = 48;

function rulesOf({ secrets, personal, skip }: Scope): Rule[] {
  const types = new Set([...secretRules, ...personalRules].map(({ type }) => type));
  const skipped = skip.split(/[\s,]+/).filter(Boolean);
  const unknown = skipped.find((type) => !types.has(type));
  if (unknown !== undefined) {
    throw new OperationError(`There is no type ${quote(unknown)} to skip. The types are ${[...types].join(', ')}.`, {
      option: 'skip',
    });
  }
  return [...(secrets ? secretRules : []), ...(personal ? personalRules : [])].filter(
    ({ type }) => !skipped.includes(type),
  );
}

/** V8 keeps a stack entry for each turn of `[…]{20,}`, and overflows on a long run. For `[…]{20}[…]*` it keeps none. */
function compile({ source, flags }: RegExp): RegExp {
  return new RegExp(source.replace(/(\[[^[\]]+\]|\\w)\{(\d+),\}/g, '$1{$2}$1*'), flags);
}

function* matchesOf(text: string, rule: Rule): Generator<Finding> {
  const pattern = compile(rule.pattern);
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const from = match.indices?.slice(1).find(Boolean)?.[0] ?? match.index;
    const to = pattern.lastIndex;
    const before = text.slice(Math.max(0, from - CONTEXT_LENGTH), from);
    const value = text.slice(from, Math.min(to, from + JUDGED_LENGTH));
    if (rule.accepts?.(value, before, text.slice(to, to + CONTEXT_LENGTH)) ?? true) yield { rule, from, to };
    else if (match[0].length <= RETRIED_LENGTH) pattern.lastIndex = match.index + 1;
  }
}

/** In text order. Findings that overlap become one, so that no part of either is left showing. */
export function findAll(text: string, scope: Scope, { progress, warn }: Context): Finding[] {
  const rules = rulesOf(scope);
  if (rules.length === 0) warn('Every type is turned off, so nothing was looked for.');

  // In a JSON log the "n" of "\n" would join the next word, hiding a number or becoming part of an address.
  const unescaped = scope.personal ? text.replace(/(?<!\\)\\[nrt]/g, '\n\n') : text;
  const found: Finding[] = [];
  for (const [index, rule] of rules.entries()) {
    for (const finding of matchesOf(personalRules.includes(rule) ? unescaped : text, rule)) {
      if (found.push(finding) <= MOST_FINDINGS) continue;
      throw new OperationError(
        `There are more findings than the limit of ${formatCount(MOST_FINDINGS)}. Split the text, or skip a type.`,
      );
    }
    progress((index + 1) / rules.length);
  }

  const merged: Finding[] = [];
  for (const finding of found.sort((left, right) => left.from - right.from)) {
    const last = merged.at(-1);
    if (last && finding.from < last.to) last.to = Math.max(last.to, finding.to);
    else merged.push(finding);
  }
  return merged;
}
