import { RE2JSException, RE2JSSyntaxException } from 're2js';
import { type Fix, OperationError } from '../../errors';
import { quote } from '../../wording';
import { beyondRe2 } from '../beyond-re2';
import type { Searcher } from '../searcher';
import { MOST_NAMED, nameFinding, type PatternSource } from '../source';
import { translate } from '../translate';
import { createSearcher } from './search';

/** RE2 always reads code points and gives places, so u and d ask for nothing. */
const FLAGS = /^(?!.*(.).*\1)[dgimsuU]*$/;

function isJavaScript(pattern: string, flags: string): boolean {
  try {
    new RegExp(pattern, flags);
    return translate(pattern, flags).findings.every(({ spelling }) => spelling !== undefined);
  } catch {
    return false;
  }
}

function faultOf(error: RE2JSException): string {
  if (!(error instanceof RE2JSSyntaxException)) return error.message;
  const place = error.getPattern()?.replace(/^\(\?[imsU]+\)(?=.)/, '');
  return place ? `${error.getDescription()} at ${quote(place)}` : error.getDescription();
}

/** Syntax of another engine is named, in the error if RE2 refuses it and in a warning if RE2 reads it as plain text. */
export function compileRe2(pattern: string, flags: string, source: PatternSource): Searcher {
  const { option, subject = 'the pattern', warn, flavorOf } = source;
  const fixes: Fix[] | undefined =
    flavorOf && isJavaScript(pattern, flags) ? [{ label: 'Read as JavaScript', ...flavorOf('javascript') }] : undefined;
  if (!FLAGS.test(flags)) {
    throw new OperationError(`The flags ${quote(flags)} are not valid in RE2. Use each of g, i, m, s and U once.`, {
      option: option && 'flags',
      fixes,
    });
  }

  const foreign = translate(pattern, 'u').findings.filter(({ isInRe2 }) => !isInRe2);
  const name = (findings: typeof foreign) =>
    [...new Map(findings.map((one) => [one.text, `${nameFinding(one)}, which RE2 lacks.`])).values()].slice(
      0,
      MOST_NAMED,
    );
  try {
    const searcher = createSearcher(pattern, flags);
    if (foreign.length > 0) warn?.(`In ${subject}, ${name(foreign).join(' ')}`);
    return searcher;
  } catch (error) {
    if (!(error instanceof RE2JSException)) throw error;
    const lacked = name([...foreign, ...beyondRe2(pattern)]);
    const message = lacked.length > 0 ? `. ${lacked.join(' ')}` : `: ${faultOf(error)}.`;
    throw new OperationError(`The pattern is not valid in RE2${message}`, { option, fixes });
  }
}
