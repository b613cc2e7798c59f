import { checkSize } from '~/engine/limits';
import { positionAt } from '~/engine/position';
import { plural } from '~/engine/wording';
import { MOST_SQL_BYTES } from '../limits';
import type { Dialect } from './dialects';
import { safeGap } from './gaps';
import { caseGuard } from './keyword-case';
import { layOut, type SqlStyle } from './layout';
import { type Reporter, rewriteSql } from './rewrite';
import type { Span } from './spans';
import { splitStatements } from './statements';
import { endOf } from './tokens';

function write(sql: string, spans: Span[], dialects: [Dialect, ...Dialect[]], style: SqlStyle, { warn }: Reporter) {
  const mayRecase = style.keywords === 'preserve' ? () => false : caseGuard(spans, dialects);
  const parts: string[] = [];
  const skipped: number[] = [];
  let last: Span | undefined;

  const writtenGap = (span: Span) =>
    sql
      .slice(last ? endOf(last) : 0, span.offset)
      .replaceAll('\r\n', '\n')
      .replace(/[^\t\n]/g, ' ');
  function add(span: Span, gap: string, text = span.text) {
    if (last) parts.push(safeGap(last, span, gap));
    parts.push(text);
    last = span;
  }
  /** A blank line parts statements, but a client's lines keep the distance that they had. */
  function gapBefore(span: Span): string {
    const isByClient = span.kind === 'client' || last?.kind === 'client';
    return isByClient && !/\n.*\n/s.test(writtenGap(span)) ? '\n' : '\n\n';
  }

  for (const { body, ending } of splitStatements(sql, spans)) {
    const placements = body.length > 0 ? layOut(body, dialects[0], style) : [];
    if (!placements) skipped.push(body[0]?.offset ?? 0);
    for (const [index, span] of body.entries()) {
      const { gap, text } = placements?.[index] ?? { gap: writtenGap(span), text: span.text };
      const word = text.toLowerCase();
      const isRecased =
        span.kind === 'word' && word === span.text.toLowerCase() && /[^z]/.test(word) && mayRecase(word);
      add(span, index === 0 ? gapBefore(span) : gap, isRecased ? text : span.text);
    }
    for (const span of ending) add(span, span.kind === 'client' ? gapBefore(span) : span.text === ';' ? '' : ' ');
  }
  if (skipped[0] !== undefined) {
    const { line } = positionAt(sql, skipped[0]);
    warn(
      `Could not lay out ${plural(skipped.length, 'statement')}, first on line ${line}, which kept the same spacing.`,
    );
  }
  return parts.join('');
}

export function formatSql(
  sql: string,
  { dialect, ...style }: SqlStyle & { dialect: Dialect | 'auto' },
  reporter: Reporter,
): Promise<string> {
  checkSize(sql.length, MOST_SQL_BYTES);
  return rewriteSql(sql, dialect, reporter, {
    action: 'Formatting',
    write: (spans, dialects) => write(sql, [...spans], dialects, style, reporter),
    essence: ({ kind, text }) => (kind === 'word' && style.keywords !== 'preserve' ? text.toLowerCase() : text),
    isLoss: ({ dispute, text }) =>
      dispute === 'tokens' ? /\s/.test(text) : dispute === 'comment' && /^#\w/.test(text),
  });
}
