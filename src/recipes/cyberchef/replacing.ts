import type { Step } from '~/engine/steps';
import { toField } from './escapes';

/** A step that replaces the matches of a regular expression. The replacement may hold `$1`. */
export function replacePattern(find: string, replacement: string, flags = 'g'): Step {
  return { id: 'find-replace', config: { find, replace: toField(replacement), regex: true, escapes: true, flags } };
}

export function replaceText(find: string, replacement: string, flags = 'g'): Step {
  return { id: 'find-replace', config: { find: toField(find), replace: toField(replacement), escapes: true, flags } };
}

/** Text for `replacePattern` to put in as it is. */
export function literally(replacement: string): string {
  return replacement.split('$').join('$$');
}
