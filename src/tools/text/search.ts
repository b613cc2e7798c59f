import type { Context } from '~/engine/context';
import { compilePattern } from '~/engine/pattern';
import { escapeRegex } from '~/engine/patterns/escape';
import { checkReplacement } from '~/engine/patterns/replacement';
import { expandEscapes } from '~/formats/text/field-escapes';
import { changeItems, type Items } from './items';
import { keepLines } from './lines';

interface Filter {
  items: Items;
  pattern: string;
  invert: boolean;
  ignoreCase: boolean;
  regex: boolean;
  unicode: boolean;
}

interface Replacement {
  find: string;
  replace: string;
  regex: boolean;
  flags: string;
  escapes: boolean;
}

export function filterLines(text: string, options: Filter, warn: Context['warn']): string {
  const { items, pattern, invert, ignoreCase, regex, unicode } = options;
  const compiled = compilePattern(
    regex ? pattern : escapeRegex(pattern),
    (ignoreCase ? 'i' : '') + (unicode ? 'u' : ''),
    {
      option: 'pattern',
      warn: regex ? warn : undefined,
      configOf: (pattern, flags) => ({
        pattern,
        ...(flags.includes('i') && { ignoreCase: true }),
        ...(flags.includes('u') && { unicode: true }),
      }),
    },
  );
  const keeps = (line: string) => compiled.test(line) !== invert;
  return items === 'lines' ? keepLines(text, keeps) : changeItems(text, items, (all) => all.filter(keeps));
}

export function findReplace(text: string, options: Replacement, warn: Context['warn']): string {
  const { find, replace, regex, flags, escapes } = options;
  const pattern = compilePattern(regex ? find : escapeRegex(expandEscapes(find, escapes)), flags, {
    option: 'find',
    warn: regex ? warn : undefined,
    configOf: (find, flags) => ({ find, flags }),
  });
  if (find === '') return text;
  const replacement = expandEscapes(replace, escapes);
  if (!regex) return text.replace(pattern, replacement.split('$').join('$$'));

  checkReplacement(replace, pattern, 'replace', warn);
  const escape = escapes ? undefined : /(?<![\\:])\\[nrt]/.exec(replace)?.[0];
  if (escape)
    warn(`In the replacement, ${escape} is plain text.`, [{ label: 'Read escapes', config: { escapes: true } }]);
  return text.replace(pattern, replacement);
}
