import type { Context } from '~/engine/context';
import { openPattern } from '~/engine/pattern';
import { escapeRegex } from '~/engine/patterns/escape';
import { searcherOf } from '~/engine/patterns/javascript';
import type { Searcher } from '~/engine/patterns/searcher';
import type { Flavor } from '~/engine/steps';

/** The filters that need a log's text. Those by level and time need only its index. */
export interface Query {
  search: string;
  regex: boolean;
  flavor?: Flavor;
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
export async function patternOf(query: Query, warn?: Context['warn']): Promise<Searcher | undefined> {
  const { search, regex, flavor, matchCase } = query;
  if (search === '') return undefined;
  const flags = matchCase ? 'gm' : 'gim';
  if (!regex) return searcherOf(new RegExp(spellings(search).map(escapeRegex).join('|'), flags));
  const unicode = /\\[pP]\{|\\u\{/.test(search) ? 'u' : '';
  return openPattern(
    { pattern: search, flags: flags + unicode, flavor },
    {
      option: 'search',
      warn,
      configOf: (pattern) => ({ search: pattern }),
    },
  );
}
