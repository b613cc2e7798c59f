// Which dialects a text could be.
import { OperationError } from '~/engine/errors';
import { allBut, type Dialect, DIALECT_IDS, MYSQL, POSTGRES } from './dialects';
import { distinctLexicons } from './distinct';
import { type Lexicon, lexiconsFor, type Rule } from './lexicon';
import { isComment, tokenize } from './tokens';

/** A sign rules out all other dialects, unless it weighs less than 1: then it only makes them less likely. */
type Sign = [pattern: RegExp, dialects: Dialect[], weight?: number];

const HINT = 0.1;

const DOLLAR_QUOTES: Dialect[] = [...POSTGRES, 'snowflake', 'clickhouse', 'spark', 'trino'];

/**
 * What only some dialects can hold, in text without its comments and the insides of its quotes. To list too few
 * dialects here is to risk a wrong answer, and to list too many only leaves a little more as it was written.
 */
const CODE_SIGNS: Sign[] = [
  [/`/, [...MYSQL, 'sqlite', 'bigquery', 'clickhouse', 'spark', 'hive']],
  [/::/, [...POSTGRES, 'transactsql', 'snowflake', 'clickhouse', 'spark']],
  [/(?<![\w$])\$(?:[a-z_]\w*)?\$/i, DOLLAR_QUOTES],
  [/(?<![\w$])\$\d/, allBut('sql', ...MYSQL, 'plsql', 'bigquery')],
  [/\be'/i, POSTGRES],
  [/\bn?q'/i, ['plsql']],
  [/->>/, [...POSTGRES, ...MYSQL, 'sqlite', 'snowflake']],
  [/<=>/, [...POSTGRES, ...MYSQL, 'clickhouse', 'spark', 'hive']],
  [/@>|<@(?!\w)|#>/, POSTGRES],
  [/(?<![\w'"`])@\w/, allBut('sql', ...POSTGRES), HINT],
  [/\bset @/i, [...MYSQL, 'transactsql', 'bigquery']],
  [/\bn'/i, allBut('bigquery')],
  [/#/, [...POSTGRES, 'transactsql', 'plsql', 'db2']],
  [/\b(?:from|join|into|table|update) #/i, ['transactsql', 'redshift']],
  [/(?:^|;) ?(?:#|--|- [a-zA-Z-]|\/\/)|\\(?!N)|(?<!-)- ?- ?- ?-/, []],
  [/\b(?:from|join|into|table|update|as) \[(?!')|\]\.\[/i, ['transactsql', 'sqlite']],
  [/\barray\[/i, allBut('transactsql', 'sqlite', ...MYSQL)],
  [/\[/, allBut(...MYSQL)],
  [/\bengine ?= ?(?:innodb|myisam)\b|\bon duplicate key\b|;delimiter;/i, MYSQL],
  [/\b(?:int|integer|unsigned|null|key|\d+\)) auto_increment\b/i, MYSQL],
  [/\bkey autoincrement\b|(?:^|;) ?pragma \w+ ?=/i, ['sqlite', 'snowflake', 'duckdb']],
  [/;go;|\bdeclare @|\bwith ?\(nolock\)/i, ['transactsql']],
  [/\bselect top (?:\d|\(\d)/i, ['transactsql', 'snowflake', 'redshift', 'clickhouse']],
  [/\bvarchar2 ?\(|\( ?\+ ?\)/i, ['plsql', 'snowflake', 'db2', 'redshift', 'mariadb']],
  [/\b(?:array|struct)</i, ['bigquery', 'spark', 'hive'], HINT],
  [/ @@ /, POSTGRES, HINT],
  [/\bon conflict\b/i, [...POSTGRES, 'sqlite']],
  [/\b(?:ilike|returning)\b/i, allBut('sql'), HINT],
  [/\blanguage plpgsql\b|;copy;/i, POSTGRES],
];

/** Comments that are far more likely to be something else. */
const COMMENT_SIGNS: Sign[] = [
  [/^\/\*M?!\d{5}/, MYSQL],
  [/^#>>? ?(?:'\{|array\[)/i, []],
];

const JOINING_WORDS =
  'and|or|xor|as|is|in|from|where|like|between|div|then|else|when|order|group|limit|union|having|into|on|join|left|right|inner|cross|desc|asc|collate|regexp|rlike|for|set';

/** MySQL reads `--note` as two signs and a name. It would refuse what cannot start a value, and three bare words. */
const NOT_MYSQL: Sign = [
  new RegExp(
    String.raw`^--(?:[,=*>]|[a-z]+: |(?:select|${JOINING_WORDS}) (?!\()|(?!case|not|binary|interval)[a-z]+(?: (?!(?:${JOINING_WORDS}|not|mod|end|sounds|member)\b)[a-z]+\b){2})`,
    'i',
  ),
  allBut(...MYSQL),
];

/** BigQuery escapes a quote only with a backslash. */
const DOUBLED_QUOTE: Sign = [/^'(?!'')[^\\']*''/, allBut('bigquery')];

function signsIn(sql: string, rules: Rule[]): Sign[] {
  const found = new Set<Sign>();
  const parts: string[] = [];
  let space = '';
  for (const token of tokenize(sql, rules)) {
    const { kind, text, offset } = token;
    if (token.gap) space = ' ';
    if (isComment(token)) {
      for (const sign of COMMENT_SIGNS) if (sign[0].test(text)) found.add(sign);
      space = ' ';
      continue;
    }
    if (kind === 'string' && DOUBLED_QUOTE[0].test(text)) found.add(DOUBLED_QUOTE);
    if (text === '-' && NOT_MYSQL[0].test(sql.slice(offset, offset + 100))) found.add(NOT_MYSQL);
    if (kind === 'string' || kind === 'name')
      parts.push(space + (/^(?:\$\w*\$|\w*.)/.exec(text)?.[0] ?? '') + text.slice(-1));
    else if (kind === 'client') parts.push(`;${/^(?:go|delimiter|copy)\b/i.exec(text)?.[0] ?? ''};`);
    else parts.push(space + (kind === 'delimiter' ? ';' : kind === 'word' && /^[$#]?\{/.test(text) ? '?' : text));
    space = '';
  }
  const code = parts.join('');
  return [...found, ...CODE_SIGNS.filter(([pattern]) => pattern.test(code))];
}

export interface Readings {
  /** The likeliest first. */
  dialects: [Dialect, ...Dialect[]];
  /** One for each way in which they cut the text, that of the likeliest first. */
  lexicons: Lexicon[];
}

/**
 * The dialects that can read the text and find nothing foreign in it. If each finds something, as in a text that mixes
 * dialects, all that can read it.
 */
export function possibleReadings(sql: string): Readings {
  const lexicons = distinctLexicons(sql, lexiconsFor(sql, DIALECT_IDS));
  const doubts = new Map<Dialect, number>();
  let firstFault: unknown;
  for (const { dialects, rules } of lexicons) {
    try {
      const signs = signsIn(sql, rules);
      for (const id of dialects) {
        const against = signs.filter(([, owners]) => !owners.includes(id));
        doubts.set(
          id,
          against.reduce((sum, [, , weight = 1]) => sum + weight, 0),
        );
      }
    } catch (error) {
      if (!(error instanceof OperationError)) throw error;
      firstFault ??= error;
    }
  }
  const doubtOf = (id: Dialect) => doubts.get(id) ?? 0;
  const [best, ...others] = DIALECT_IDS.filter((id) => doubts.has(id)).sort((a, b) => doubtOf(a) - doubtOf(b));
  if (!best) throw firstFault;
  const dialects: Readings['dialects'] = [best, ...others.filter((id) => doubtOf(best) >= 1 || doubtOf(id) < 1)];
  const inUse = dialects.flatMap((id) => lexicons.filter((lexicon) => lexicon.dialects.includes(id)));
  return { dialects, lexicons: [...new Set(inUse)] };
}
