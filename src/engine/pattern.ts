import type { Context } from './context';
import { type Fix, messageOf, OperationError } from './errors';
import { type Finding, translate } from './patterns/translate';
import type { Config } from './steps';
import { quote } from './wording';

/** Where a pattern came from. */
export interface PatternSource {
  /** The option that holds it. */
  option?: string;
  /** As it stands after "In": "the pattern", unless given. */
  subject?: string;
  warn?: Context['warn'];
  /** The options that would run a respelled pattern. Without it or `modifierOf` there is no offer, and messages spell the pattern out. */
  configOf?: (pattern: string, flags: string) => Config;
  modifierOf?: (pattern: string, flags: string) => Pick<Fix, 'when' | 'within'>;
}

const MOST_NAMED = 5;

function tryCompile(pattern: string, flags: string): RegExp | string {
  try {
    return new RegExp(pattern, flags);
  } catch (error) {
    return messageOf(error).split(': ').at(-1)?.toLowerCase() ?? '';
  }
}

function describe({ text, meaning, spelling, flag }: Finding): string {
  const shown = `${text.length > 40 ? `${text.slice(0, 40)}…` : text} is ${meaning}`;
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
  const { option, subject = 'the pattern', warn, configOf, modifierOf } = source;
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

  if (typeof compiled === 'string') {
    const message = [`The pattern is not a valid regular expression: ${compiled}.`, ...sentences].join(' ');
    throw new OperationError(message, { option, fixes: fixes.length > 0 ? fixes : undefined });
  }
  if (sentences.length > 0) warn?.(`In ${subject}, ${sentences.join(' ')}`, fixes);
  return compiled;
}
