import { type Fix, messageOf, OperationError } from './errors';
import { beyondRe2 } from './patterns/beyond-re2';
import { searcherOf } from './patterns/javascript';
import type { Searcher } from './patterns/searcher';
import { MOST_NAMED, nameFinding, type PatternSource } from './patterns/source';
import { type Finding, translate } from './patterns/translate';
import type { Scope } from './steps';
import { quote } from './wording';

function tryCompile(pattern: string, flags: string): RegExp | string {
  try {
    return new RegExp(pattern, flags);
  } catch (error) {
    return messageOf(error).split(': ').at(-1)?.toLowerCase() ?? '';
  }
}

function describe(finding: Finding): string {
  const { text, spelling, flag } = finding;
  const shown = nameFinding(finding);
  if (spelling === undefined) return `${shown}, which JavaScript lacks.`;
  if (spelling === text) return `${shown}, but in JavaScript only with the ${flag} flag.`;
  if (spelling === '' || spelling.length > 60) return `${shown}, but not in JavaScript.`;
  return `${shown}; JavaScript writes ${spelling}${flag ? ` with the ${flag} flag` : ''}.`;
}

/**
 * Compiles a user's regular expression. Syntax of another engine is named, in the error if JavaScript refuses it and in
 * a warning if JavaScript reads it as something else, and JavaScript's spelling is offered.
 */
export function compilePattern(pattern: string, flags = '', source: PatternSource = {}): RegExp {
  const { option, subject = 'the pattern', warn, configOf, modifierOf, flavorOf } = source;
  if (typeof tryCompile('', flags) === 'string') {
    throw new OperationError(`The flags ${quote(flags)} are not valid. Use each of d, g, i, m, s, y and u or v once.`, {
      option: option && 'flags',
    });
  }

  const compiled = tryCompile(pattern, flags);
  const respelled = translate(pattern, flags);
  const sentences = [...new Set(respelled.findings.map(describe))].slice(0, MOST_NAMED);
  const fixes: Fix[] = [];
  const isWhole = sentences.length > 0 && respelled.findings.every(({ spelling }) => spelling !== undefined);
  if (isWhole && tryCompile(respelled.pattern, respelled.flags) instanceof RegExp) {
    const label = 'Rewrite it for JavaScript';
    if (configOf) fixes.push({ label, config: configOf(respelled.pattern, respelled.flags) });
    else if (modifierOf) fixes.push({ label, ...modifierOf(respelled.pattern, respelled.flags) });
    else if (pattern.length <= 200) sentences.push(`In full, that is /${respelled.pattern}/${respelled.flags}.`);
  }
  const isRe2 = sentences.length > 0 && respelled.findings.every(({ isInRe2 }) => isInRe2) && !/[vy]/.test(flags);
  if (flavorOf && isRe2 && beyondRe2(pattern).length === 0)
    fixes.push({ label: 'Read as RE2 (Go)', ...flavorOf('re2') });

  if (typeof compiled === 'string') {
    const message = [`The pattern is not a valid regular expression: ${compiled}.`, ...sentences].join(' ');
    throw new OperationError(message, { option, fixes: fixes.length > 0 ? fixes : undefined });
  }
  if (sentences.length > 0) warn?.(`In ${subject}, ${sentences.join(' ')}`, fixes);
  return compiled;
}

/** A pattern in its flavor, which an option named `flavor` holds unless `source` says otherwise. RE2 loads on first use. */
export async function openPattern(
  { pattern, flags = '', flavor }: Scope,
  source: PatternSource = {},
): Promise<Searcher> {
  const chosen: PatternSource = { flavorOf: (flavor) => ({ config: { flavor } }), ...source };
  if (flavor === 're2') return (await import('./patterns/re2/compile')).compileRe2(pattern, flags, chosen);
  return searcherOf(compilePattern(pattern, flags, chosen));
}
