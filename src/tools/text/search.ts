import { compilePattern } from '~/engine/pattern';
import { expandEscapes } from '~/formats/field-escapes';
import { escapeRegex } from '../encode/escapes';
import { keepLines } from './lines';

interface Filter {
  pattern: string;
  invert: boolean;
  ignoreCase: boolean;
  regex: boolean;
}

interface Replacement {
  find: string;
  replace: string;
  regex: boolean;
  flags: string;
  escapes: boolean;
}

export function filterLines(text: string, { pattern, invert, ignoreCase, regex }: Filter): string {
  const compiled = compilePattern(regex ? pattern : escapeRegex(pattern), ignoreCase ? 'i' : '', 'pattern');
  return keepLines(text, (line) => compiled.test(line) !== invert);
}

export function findReplace(text: string, { find, replace, regex, flags, escapes }: Replacement): string {
  const pattern = compilePattern(regex ? find : escapeRegex(expandEscapes(find, escapes)), flags, 'find');
  if (find === '') return text;
  const replacement = expandEscapes(replace, escapes);
  return text.replace(pattern, regex ? replacement : replacement.split('$').join('$$'));
}
