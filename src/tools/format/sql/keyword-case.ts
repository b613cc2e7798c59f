// A keyword of one dialect may be a name in another, and some names are case-sensitive.
import { mysql } from 'sql-formatter';
import { type Dialect, MYSQL } from './dialects';
import type { Span } from './spans';
import { isComment } from './tokens';

const RESERVED = new Set(mysql.tokenizerOptions.reservedKeywords.map((word) => word.toLowerCase()));
const BEFORE_TABLE =
  /(?:^| )(?:from|join|into|tables?|references|exists|view|database|use|truncate|(?<!(?:on|for|key) )update)$/;
const AFTER_TABLES = /^(?:where|group|order|having|select|set|limit|union|values|;)$/;
const CLICKHOUSE_SYNTAX = /^(?:end|prewhere|final|settings|array|full|offset|view|materialized|engine)$/;
const CLICKHOUSE_NAMES = /^(?:keys?|index|rank|range|rows?|database|schema|system|usage|condition|option)$/;

/** The words that stand where a table's name or alias does. */
function tableNames(spans: Span[]): Set<string> {
  const names = new Set<string>();
  let [earlier, last, isInList] = ['', '', false];
  for (const span of spans.filter((found) => !isComment(found))) {
    const text = span.kind === 'word' || span.text.length === 1 ? span.text.toLowerCase() : '';
    if (text === '.') names.add(last);
    if (BEFORE_TABLE.test(`${earlier} ${last}`) || (isInList && last === ',')) names.add(text);
    isInList = text === 'from' || text === 'tables' || (isInList && !AFTER_TABLES.test(text));
    [earlier, last] = [last, text];
  }
  return names;
}

/** Tells whether a word, in lower case, may change its case in all of these dialects. */
export function caseGuard(spans: Span[], dialects: Dialect[]): (word: string) => boolean {
  // Every name is case-sensitive in ClickHouse, and no word is reserved.
  if (dialects[0] === 'clickhouse') {
    return (word) => CLICKHOUSE_SYNTAX.test(word) || (RESERVED.has(word) && !CLICKHOUSE_NAMES.test(word));
  }
  if (!dialects.some((id) => id === 'bigquery' || MYSQL.includes(id))) return () => true;
  const names = tableNames(spans);
  return (word) => RESERVED.has(word) || !names.has(word);
}
