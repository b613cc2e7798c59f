// Each dialect's lexical rules, from the chapter on lexical structure in its manual.
import { matchAt } from '~/formats/text/text-fault';
import { allBut, type Dialect, MYSQL, POSTGRES } from './dialects';

/** `other` is a mark whose part is not known, such as `.`, `:` or `@`. `client` is a line that is not SQL. */
export type Kind =
  | 'word'
  | 'number'
  | 'string'
  | 'name'
  | 'operator'
  | 'punctuation'
  | 'line-comment'
  | 'block-comment'
  | 'client'
  | 'delimiter'
  | 'other';

export interface Rule {
  kind: Kind;
  /** The characters that the token can start with. */
  first: RegExp;
  /** The token at an offset, or empty text. */
  match: (sql: string, offset: number) => string;
  /** Where this matches and the rule does not, the token is never closed. */
  opener?: RegExp;
  /** The dialects that have the rule, and what a text must hold for it to make any difference. */
  only?: [dialects: Dialect[], sign: RegExp];
}

function rule(kind: Kind, first: RegExp, pattern: RegExp, rest: Partial<Rule> = {}): Rule {
  return { kind, first, match: (sql, offset) => matchAt(pattern, sql, offset), ...rest };
}

const sticky = (source: string, flags = '') => new RegExp(source, `y${flags}`);
const doubling = (mark: string) => `(?:${mark}[^${mark}]*${mark})+`;
const escaping = (mark: string) => String.raw`(?:${mark}[^${mark}\\]*(?:\\[^][^${mark}\\]*)*${mark})+`;

function quoted(kind: Kind, mark: string, source: string, only?: Rule['only']): Rule {
  return rule(kind, new RegExp(mark), sticky(source), { opener: sticky(mark), only });
}

function nestedComment(sql: string, start: number): string {
  if (!sql.startsWith('/*', start)) return '';
  const mark = /\/\*|\*\//g;
  mark.lastIndex = start + 2;
  for (let depth = 1, found = mark.exec(sql); found; found = mark.exec(sql)) {
    depth += found[0] === '*/' ? -1 : 1;
    if (depth === 0) return sql.slice(start, mark.lastIndex);
  }
  return '';
}

/** As PostgreSQL reads one: the longest run of marks, less any signs at its end unless it holds one of `keepsSigns`. */
function operator(marks: string, keepsSigns?: RegExp): Rule['match'] {
  const run = sticky(String.raw`[${marks}](?:(?!--|/\*|//)[${marks}]){0,62}`);
  return (sql, offset) => {
    const text = matchAt(run, sql, offset);
    return keepsSigns?.test(text) ? text : text.replace(/(?<=.)[+-]+$/, '');
  };
}

const LETTER = String.raw`\w\u0080-\u009f\u00a1-\u167f\u1681-\u1fff\u200b-\u2027\u202a-\u202e\u2030-\u205e\u2060-\u2fff\u3001-\ufefe\uff00-\uffff`;
const DOLLAR_TAG = String.raw`\$(?!\d)[${LETTER}]*\$`;
const DOLLAR_QUOTED = String.raw`(${DOLLAR_TAG})[^]*?\1`;
const AFTER_AS = String.raw`(?<=\bas\s+)`;
const BLOCK_OPENER = /\/\*/y;
const BACKSLASH = /\\/;
const ESCAPE_ANYWHERE: Dialect[] = [...MYSQL, 'bigquery', 'clickhouse', 'spark', 'hive'];
const NO_DOLLAR_QUOTES: Dialect[] = [...MYSQL, 'bigquery', 'sqlite', 'transactsql'];

/** A string in PostgreSQL while `standard_conforming_strings` is off. */
export const ESCAPING_STRING = quoted('string', "'", escaping("'"), [
  [...ESCAPE_ANYWHERE, 'snowflake', 'redshift'],
  BACKSLASH,
]);

const COMMENTS = [
  // MySQL runs what a versioned comment holds, so strings and comments inside it hide a "*/".
  rule(
    'block-comment',
    /\//,
    sticky(
      String.raw`/\*M?!\d{5}(?:[^'"\`/*#-]|${["'", '"'].map((mark) => escaping(mark).slice(0, -1)).join('|')}|\`[^\`]*\`|/\*(?:[^*]|\*(?!/))*\*/|(?:#|--\s)[^\n]*\n|/(?!\*)|\*(?!/)|-(?!-\s))*\*/`,
    ),
    { opener: /\/\*M?!\d{5}/y, only: [MYSQL, /\/\*M?!/] },
  ),
  {
    kind: 'block-comment',
    first: /\//,
    match: nestedComment,
    opener: BLOCK_OPENER,
    only: [['sql', ...POSTGRES, 'transactsql', 'spark', 'db2', 'clickhouse'], /\/\*/],
  },
  rule('block-comment', /\//, /\/\*[^]*?\*\//y, { opener: BLOCK_OPENER }),
  rule('operator', /-/, /-(?=-[^\0- ])/y, { only: [MYSQL, /--[^\0- ]/] }),
  rule('line-comment', /-/, /--[^\n]*/y, { only: [[...MYSQL, 'sqlite', 'plsql', 'clickhouse'], /\r(?!\n)/] }),
  rule('line-comment', /-/, /--[^\r\n]*/y),
  rule('line-comment', /#/, /#[^\n]*/y, { only: [[...MYSQL, 'bigquery', 'clickhouse'], /#/] }),
  rule('line-comment', /\//, /\/\/[^\r\n]*/y, { only: [['snowflake', 'clickhouse'], /\/\//] }),
] satisfies Rule[];

const QUOTES = [
  rule('string', /['"]/, /('''|""")(?:[^\\]|\\[^])*?\1/y, { opener: /'''|"""/y, only: [['bigquery'], /'''|"""/] }),
  rule('string', /r/i, /r(?:'[^']*'|"[^"]*")/iy, { only: [['spark'], /\br['"]/i] }),
  rule('string', /[nq]/i, /n?q'(?:\[[^]*?\]|\([^]*?\)|\{[^]*?\}|<[^]*?>|([^\s[({<])[^]*?\1)'/iy, {
    opener: /n?q'/iy,
    only: [['sql', 'plsql'], /\bn?q'/i],
  }),
  // A string that goes on after a line break keeps its escapes.
  rule('string', /e/i, sticky(String.raw`e${escaping("'")}(?:[ \t]*[\r\n]\s*${escaping("'")})*`, 'i'), {
    opener: /e'/iy,
    only: [['sql', ...POSTGRES], /\be'/i],
  }),
  ESCAPING_STRING,
  quoted('name', '"', escaping('"'), [ESCAPE_ANYWHERE, BACKSLASH]),
  quoted('name', '`', escaping('`'), [['bigquery', 'clickhouse'], BACKSLASH]),
  quoted('string', "'", doubling("'")),
  quoted('name', '"', doubling('"')),
  quoted('name', '`', doubling('`')),
  quoted('name', '\\[', String.raw`\[[^\]]*(?:\]\][^\]]*)*\]`, [['transactsql', 'sqlite'], /\[/]),
  rule('string', /\$/, sticky(DOLLAR_QUOTED), {
    opener: sticky(DOLLAR_TAG),
    only: [allBut(...NO_DOLLAR_QUOTES), /\$/],
  }),
  // The body of a routine in JavaScript, in MySQL 9.
  rule('string', /\$/, sticky(AFTER_AS + DOLLAR_QUOTED, 'i'), { opener: sticky(AFTER_AS + DOLLAR_TAG, 'i') }),
];

/** What a driver, a client or a template fills in before the server sees it. */
const PLACEHOLDERS = [
  rule('word', /\{/, /\{\{[^{}]{0,1000}\}\}|\{%[^%]{0,1000}%\}|\{#[^#]{0,1000}#\}|\{\w*(?::\w[\w()]*)?\}/y),
  rule('word', /[$#]/, /[$#]\{[^{}\n'"]{0,200}\}|\$\(\w+\)/y),
  rule('word', /[%&?]/, /%(?:\(\w+\))?[sd]\b|%(?:row)?type\b|&&?[a-z_]\w*|\?\d+/iy),
];

const WORDS = [
  rule('word', /u/i, /u&(?=['"])/iy),
  // Hive and Spark take a setting's value as raw text.
  rule('word', /[hmst]/i, /(?=\w+[.:])(?<=\bset\s+)(?:hive\w*|mapred\w*|spark|tez)[.:][\w.]+=[^\s;'"]*/iy),
  rule('word', /[a-z]/i, /(?<!\.)[a-z]\w*(?:-\w+){1,8}(?=\.[a-z_`])/iy, { only: [['bigquery'], /\w-\w+\.[a-z_`]/i] }),
  rule('word', /[@a-z]/i, /@[~%]?[\w.]*\/[\w./=*-]*|\w+:\/\/[^\s;'"]+/y, {
    only: [['snowflake'], /@[~%\w.]*\/|:\/\//],
  }),
  rule('number', /[\d.]/, sticky(String.raw`(?:\d[\d_]*\.?[\d_]*|\.\d+)(?:[eE][+-]\d)?[${LETTER}]*`)),
  rule('word', /[^\d(),;'"]/, sticky(`(?:@@?|:)?[${LETTER}$#]+`), { only: [['transactsql', 'plsql', 'db2'], /#/] }),
  rule('word', /[^\d(),;'"]/, sticky(`(?:@@?|:)?[${LETTER}$]+`)),
];

const MARKS = [
  rule('punctuation', /[(),;[\]{}]/, /./y),
  // PostgreSQL would read "=?" as one operator, but a driver replaces the parameter first.
  rule('operator', /[:<>!=]/, /::|:=|(?:[<>!]?=|<>|>)(?=[@%&#][\w({]|\?)|<(?=\?|%s\b)/y),
  rule('word', /\?/, /\?(?![|&#-])/y),
  {
    kind: 'operator',
    first: /[-+*/<>=~!%^&|@#?]/,
    match: operator('-+*/<>=~!%^&|@#?', /[~!@#%^&|?]/),
    only: [POSTGRES, /[@#?]|[~!%^&|][*/<>=]*[+-]/],
  },
  rule('operator', /\//, /\/\//y),
  { kind: 'operator', first: /[-+*/<>=~!%^&|]/, match: operator('-+*/<>=~!%^&|') },
  rule('other', /[^]/, /[^]/y),
] satisfies Rule[];

/** The first that matches is taken. */
const RULES: Rule[] = [...COMMENTS, ...QUOTES, ...PLACEHOLDERS, ...WORDS, ...MARKS];

/** Dialects that have the same rules, as far as one text can tell. */
export interface Lexicon {
  dialects: Dialect[];
  rules: Rule[];
}

export function lexiconsFor(sql: string, dialects: readonly Dialect[]): Lexicon[] {
  const relevant = RULES.filter(({ only }) => only?.[1].test(sql) ?? true);
  const lexicons = new Map<string, Lexicon>();
  for (const dialect of dialects) {
    const rules = relevant.filter(({ only }) => only?.[0].includes(dialect) ?? true);
    const key = rules.map((found) => RULES.indexOf(found)).join();
    lexicons.set(key, { rules, dialects: [...(lexicons.get(key)?.dialects ?? []), dialect] });
  }
  return [...lexicons.values()];
}
