import { checkSize } from '~/engine/limits';
import type { DroppedComments } from '../dropped-comments';
import { MOST_CODE_BYTES } from '../limits';
import type { Dialect } from './dialects';
import { safeGap } from './gaps';
import { type Reporter, rewriteSql } from './rewrite';
import type { Span } from './spans';
import { isComment, type Token } from './tokens';

/** Optimiser hints, MySQL's versioned comments, and MyBatis's `#{id}`, which MySQL would take for a comment. */
const HINT = /^(?:\/\*(?:\+|M?!)|--\+|#\{)/;

/** What goose, sql-migrate, dbmate, sqlc, Liquibase and Drizzle read, each on a line of its own. */
const DIRECTIVE =
  /^--(?:\s*(?:\+goose|\+migrate|migrate:|name: \w+ :|liquibase formatted|changeset |rollback )|> statement-breakpoint)/;

const isRead = ({ text }: Token) => HINT.test(text) || DIRECTIVE.test(text);

function squeeze(spans: Iterable<Span>, comments: DroppedComments): string {
  const parts: string[] = [];
  let last: Span | undefined;
  let dropped: Span['gap'] = '';
  for (const span of spans) {
    const gap: Span['gap'] = dropped === '\n' ? dropped : span.gap || dropped;
    if (isComment(span) && !comments.keeps(span.text.slice(2), isRead(span))) {
      dropped = gap || ' ';
      continue;
    }
    const next: Span = dropped ? { ...span, gap } : span;
    if (last) parts.push(safeGap(last, next, gap === '\n' && DIRECTIVE.test(span.text) ? gap : ''));
    parts.push(span.text);
    [last, dropped] = [next, ''];
  }
  return parts.join('');
}

export function minifySql(
  sql: string,
  dialect: Dialect | 'auto',
  comments: DroppedComments,
  reporter: Reporter,
): Promise<string> {
  checkSize(sql.length, MOST_CODE_BYTES);
  return rewriteSql(sql, dialect, reporter, {
    action: 'Minifying',
    write: (spans) => squeeze(spans, comments),
    essence: (token) => (isComment(token) && !isRead(token) ? undefined : token.text),
    isLoss: (span) => !isRead(span) && (span.endsLine || (span.dispute !== 'token' && /\s\s|\n/.test(span.text))),
  });
}
