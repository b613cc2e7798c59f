import type { Context } from '~/engine/context';
import { compilePattern } from '~/engine/pattern';
import { escapeRegex } from '~/engine/patterns/escape';

/** The filters that need a log's text. Those by level and time need only its index. */
export interface Query {
  search: string;
  regex: boolean;
  matchCase: boolean;
  invert: boolean;
  /** Conditions on fields. */
  fields: string;
  /** Only messages of this shape. */
  shape?: string;
}

/** JSON escapes quotes and backslashes, Python's also whatever is not ASCII, and Go's `<`, `>` and `&`. */
function spellings(text: string): string[] {
  const escape = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const json = JSON.stringify(text).slice(1, -1);
  return [...new Set([text, json, json.replace(/[^\0-\x7f]/g, escape), json.replace(/[<>&]/g, escape)])];
}

/** What to look for in the text of entries, or nothing. */
export function patternOf({ search, regex, matchCase }: Query, warn?: Context['warn']): RegExp | undefined {
  if (search === '') return undefined;
  const flags = matchCase ? 'gm' : 'gim';
  if (!regex) return new RegExp(spellings(search).map(escapeRegex).join('|'), flags);
  return compilePattern(search, flags + (/\\[pP]\{|\\u\{/.test(search) ? 'u' : ''), {
    option: 'search',
    warn,
    configOf: (pattern) => ({ search: pattern }),
  });
}
