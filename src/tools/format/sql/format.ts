import { format } from 'sql-formatter';
import { messageOf, OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { faultAt } from '~/formats/text/text-fault';
import { MOST_SQL_BYTES } from '../limits';
import { checkOpeners } from '../nesting';
import { type Dialect, DIALECTS } from './dialects';
import { countClientLines } from './scripts';

interface SqlStyle {
  dialect: Dialect | 'auto';
  indent: '2' | '4' | 'tab';
  keywords: 'preserve' | 'upper' | 'lower';
}

/** Each try reads the whole text, so only the most used dialects are tried. */
const GUESSED_DIALECTS = 7;

function explain(error: unknown, title: string): unknown {
  if (error instanceof RangeError) return error;
  const [, cause = messageOf(error), line, column] =
    /^Parse error(?: at token)?: (.*?) at line (\d+) column (\d+)/s.exec(messageOf(error)) ?? [];
  const found = cause.includes('«EOF»')
    ? 'it ends too soon'
    : `unexpected ${cause
        .replace(/^Unexpected /, '')
        .split('\n', 1)
        .join()
        .slice(0, 80)}`;
  const position = line === undefined ? {} : { line: Number(line), column: Number(column) };
  return new OperationError(
    `This cannot be read as ${title}: ${found}. Check the quotes, the brackets and the dialect.`,
    position,
  );
}

/** A dialect that does not know `@name` or `:name` may read the mark as an operator, and part it from its word. */
const countMarkedWords = (sql: string) => sql.match(/[@#$:]\w/g)?.length ?? 0;

function findDamage(sql: string, formatted: string): string | undefined {
  if (countMarkedWords(formatted) < countMarkedWords(sql)) {
    return 'A mark such as @ or : was parted from the word after it. If they are a parameter, choose another dialect.';
  }
  const delimiters = sql.match(/^delimiter \S+/gim) ?? [];
  if (countClientLines(formatted) < countClientLines(sql) || delimiters.some((line) => !formatted.includes(line))) {
    return 'A line for the client, such as GO, "/" or DELIMITER, was read as SQL and changed. Put it back before you run this.';
  }
  return undefined;
}

function candidatesFor(sql: string, dialect: SqlStyle['dialect']) {
  if (dialect !== 'auto') return DIALECTS.filter(([id]) => id === dialect);
  // PostgreSQL would accept MySQL's "#" comment, as an operator and its operands.
  const hasHashComment = /(^|[\s;])#( |--|#)/.test(sql);
  return DIALECTS.slice(0, GUESSED_DIALECTS).filter(([id]) => !(hasHashComment && id === 'postgresql'));
}

export function formatSql(
  sql: string,
  { dialect, indent, keywords }: SqlStyle,
  warn: (message: string) => void,
): string {
  checkSize(sql.length, MOST_SQL_BYTES);
  checkOpeners(sql);
  const copy = sql.search(/^copy .* from stdin\b.*;\r?\n(?=.)/im);
  if (copy >= 0)
    throw faultAt(sql, copy, 'Formatting would change the rows that follow this COPY. Take them out first.');
  const style = { useTabs: indent === 'tab', tabWidth: indent === '4' ? 4 : 2, keywordCase: keywords };
  let firstError: unknown;
  let doubtful: { formatted: string; damage: string } | undefined;

  for (const [language, title] of candidatesFor(sql, dialect)) {
    try {
      const formatted = format(sql, { ...style, language });
      const damage = findDamage(sql, formatted);
      if (damage) {
        doubtful ??= { formatted, damage };
        continue;
      }
      if (dialect === 'auto' && language !== 'sql') {
        warn(`This is not standard SQL, so it was read as ${title}. Choose the dialect if that is wrong.`);
      }
      return formatted;
    } catch (error) {
      firstError ??= explain(error, title);
    }
  }
  if (doubtful === undefined) throw firstError;
  warn(doubtful.damage);
  return doubtful.formatted;
}
