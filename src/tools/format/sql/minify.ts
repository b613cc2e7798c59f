import { checkSize } from '~/engine/limits';
import { faultAt, matchAt } from '~/formats/text/text-fault';
import type { DroppedComments } from '../dropped-comments';
import { MOST_CODE_BYTES } from '../limits';
import type { Dialect } from './dialects';
import { CLIENT_COMMAND, CLIENT_LINE, COPY_WITH_ROWS } from './scripts';

// sql-formatter has no minifier, and does not export its tokens. Only quotes, comments and space matter here.

type Choice = Dialect | 'auto';

const ESCAPES: Choice[] = ['mysql', 'mariadb', 'bigquery', 'snowflake', 'clickhouse', 'spark', 'hive', 'redshift'];
const NO_DOLLAR_QUOTES: Choice[] = ['mysql', 'mariadb', 'bigquery'];
const NESTED_COMMENTS: Choice[] = ['auto', 'sql', 'postgresql', 'transactsql', 'duckdb', 'spark', 'db2'];
const BRACKET_NAMES: Choice[] = ['auto', 'transactsql', 'sqlite'];
const LINE_COMMENTS: Partial<Record<Choice, RegExp>> = {
  mysql: /(?:#|--(?!\S)).*/y,
  mariadb: /(?:#|--(?!\S)).*/y,
  bigquery: /(?:#|--).*/y,
  clickhouse: /(?:#|--).*/y,
  snowflake: /(?:--|\/\/).*/y,
};

/** Each opener of quoted text, and the pattern of all of that text. */
function quotesOf(dialect: Choice): [opener: RegExp, whole: RegExp][] {
  const escaped = /(['"])(?:(?!\1)[^\\]|\\.)*\1/sy;
  const quotes: ([RegExp, RegExp] | false)[] = [
    dialect === 'bigquery' && [/'''|"""/y, /('''|""").*?\1/sy],
    [/n?q'[[({<!#|]/iy, /n?q'(?:\[.*?\]|\(.*?\)|\{.*?\}|<.*?>|([!#|]).*?\1)'/isy],
    [/e'/iy, /e'(?:[^'\\]|\\.|'')*'/isy],
    [/['"]/y, ESCAPES.includes(dialect) ? escaped : /'[^']*'|"[^"]*"/y],
    [/`/y, /`[^`]*`/y],
    !NO_DOLLAR_QUOTES.includes(dialect) && [/\$(?:[a-z_]\w*)?\$/iy, /(\$\w*\$).*?\1/sy],
    BRACKET_NAMES.includes(dialect) && [/\[(?=[^\]'\n]{0,128}\])/y, /\[[^\]]*\]/y],
  ];
  return quotes.filter((quote) => quote !== false);
}

function blockComment(sql: string, start: number, nests: boolean): string {
  const mark = /\/\*|\*\//g;
  mark.lastIndex = start + 2;
  for (let depth = 1, found = mark.exec(sql); found; found = mark.exec(sql)) {
    depth += found[0] === '*/' ? -1 : Number(nests);
    if (depth === 0) return sql.slice(start, mark.lastIndex);
    if (!nests) mark.lastIndex--;
  }
  throw faultAt(sql, start, 'This comment has no closing "*/".');
}

/** Without a dialect, "#" may start a comment, an operator or a name, so its line stays whole. */
const HASH_LINE = /#(?:[ \t#]|--).*|#(?![>-])[^'\r\n]*(?=[\r\n])/y;

export function minifySql(
  sql: string,
  dialect: Choice,
  comments: DroppedComments,
  warn: (message: string) => void,
): string {
  checkSize(sql.length, MOST_CODE_BYTES);
  const quotes = quotesOf(dialect);
  const lineComment = LINE_COMMENTS[dialect] ?? /--.*/y;

  const parts: string[] = [];
  let gap = '';
  let endsLine = false;
  let isBetweenStatements = true;
  function add(token: string, { startsLine = false, isLine = false } = {}) {
    const last = parts.at(-1);
    // Standard SQL joins two strings only when a line break parts them.
    const needsBreak = endsLine || startsLine || (gap === '\n' && last?.endsWith("'") && token.startsWith("'"));
    const isTight = /^[(,;]$/.test(last ?? '') || /^[),;]$/.test(token);
    if (last !== undefined) parts.push(needsBreak ? '\n' : gap && !isTight ? ' ' : '');
    parts.push(token);
    [gap, endsLine] = ['', isLine];
    if (!/^(#|--|\/\*)/.test(token)) isBetweenStatements = token === ';' || startsLine;
  }

  for (let index = 0; index < sql.length;) {
    const at = (pattern: RegExp) => matchAt(pattern, sql, index);
    const quote = quotes.find(([opener]) => at(opener));
    let token: string;
    if ((token = at(/[ \t\r\n]+/y))) gap = gap === '\n' || /[\r\n]/.test(token) ? '\n' : ' ';
    else if (
      (token = sql.startsWith('/*', index)
        ? blockComment(sql, index, NESTED_COMMENTS.includes(dialect))
        : at(lineComment))
    ) {
      const isHint = /^(\/\*|--)(\+|M!)/.test(token);
      if (comments.keeps(token.slice(2), isHint)) add(token, { isLine: !token.startsWith('/*') });
      else gap ||= ' ';
    } else if (quote) {
      token = at(quote[1]);
      if (!token)
        throw faultAt(sql, index, 'This quote is never closed. Check the dialect, which decides what \\ means.');
      if (dialect === 'auto' && token.endsWith("\\'"))
        warn("A \\ before ' was read as plain text. If it escapes the quote, choose the dialect.");
      add(token);
    } else if ((gap === '\n' || index === 0) && (token = at(CLIENT_LINE)))
      add(token, { startsLine: true, isLine: true });
    else if (isBetweenStatements && (token = at(COPY_WITH_ROWS) || at(CLIENT_COMMAND)))
      add(token, { startsLine: true, isLine: true });
    else if (dialect === 'auto' && (token = at(HASH_LINE))) add(token, { isLine: true });
    else add((token = at(/\w[\w$]*|./sy)));
    index += token.length;
  }
  return parts.join('');
}
