import { requiredText, staysInLine } from './by-line';
import { checkReplacement } from './replacement';
import type { Searcher } from './searcher';

export function searcherOf(regexp: RegExp): Searcher {
  const once = new RegExp(regexp, regexp.flags.replace('g', ''));
  const everywhere = new RegExp(regexp, `${once.flags}g`);
  return {
    global: regexp.global,
    regexp,
    test: once.sticky ? (text) => text.search(once) !== -1 : (text) => once.test(text),
    matchAll: (text) => text.matchAll(everywhere),
    replace: (text, replacement) => text.replace(regexp, replacement),
    checkReplacement: (replacement, option, warn) => checkReplacement(replacement, regexp, option, warn),
    staysInLine: () => staysInLine(regexp),
    requiredText: () => requiredText(regexp),
  };
}
