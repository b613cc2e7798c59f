import { compilePattern, escapeRegex } from '~/engine/pattern';
import { expandEscapes } from '~/formats/text/field-escapes';
import { changeItems, type Items } from './items';
import { keepLines } from './lines';

interface Filter {
  items: Items;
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

export function filterLines(text: string, { items, pattern, invert, ignoreCase, regex }: Filter): string {
  const compiled = compilePattern(regex ? pattern : escapeRegex(pattern), ignoreCase ? 'i' : '', 'pattern');
  const keeps = (line: string) => compiled.test(line) !== invert;
  return items === 'lines' ? keepLines(text, keeps) : changeItems(text, items, (all) => all.filter(keeps));
}

export function findReplace(text: string, { find, replace, regex, flags, escapes }: Replacement): string {
  const pattern = compilePattern(regex ? find : escapeRegex(expandEscapes(find, escapes)), flags, 'find');
  if (find === '') return text;
  const replacement = expandEscapes(replace, escapes);
  return text.replace(pattern, regex ? replacement : replacement.split('$').join('$$'));
}
