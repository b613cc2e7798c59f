import type { Context } from '~/engine/context';
import { openPattern } from '~/engine/pattern';
import { escapeRegex } from '~/engine/patterns/escape';
import { searcherOf } from '~/engine/patterns/javascript';
import type { Searcher } from '~/engine/patterns/searcher';
import type { Flavor } from '~/engine/steps';
import { unicodeEscape } from '~/formats/text/characters';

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
  const json = JSON.stringify(text).slice(1, -1);
  return [...new Set([text, json, json.replace(/[^\0-\x7f]/g, unicodeEscape), json.replace(/[<>&]/g, unicodeEscape)])];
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
