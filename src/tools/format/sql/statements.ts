import { quote } from '~/engine/wording';
import { faultAt } from '~/formats/text/text-fault';
import type { Span } from './spans';

const MOST_LEVELS = 300;
const CLOSERS = new Map(Object.entries({ '(': ')', '[': ']', '{': '}' }));

export interface Statement {
  body: Span[];
  /** Its ";", its delimiter or a client's line, and then any comment on the same line. */
  ending: Span[];
}

/** Throws at a bracket that has no partner. */
export function splitStatements(sql: string, spans: Span[]): Statement[] {
  let statement: Statement = { body: [], ending: [] };
  const statements = [statement];
  const open: Span[] = [];
  // A disputed span may hold the partner.
  const isCertain = !spans.some(({ dispute, text }) => dispute && dispute !== 'comment' && /[()[\]{}]/.test(text));

  for (const span of spans) {
    const { kind, text, offset } = span;
    const isTrailing = kind === 'delimiter' || (span.gap !== '\n' && (span.endsLine || text === ';'));
    if (statement.ending.length > 0 && !isTrailing) statements.push((statement = { body: [], ending: [] }));

    if (kind === 'punctuation' && CLOSERS.has(text) && open.push(span) > MOST_LEVELS) {
      throw faultAt(sql, offset, `The code is nested deeper than the limit of ${MOST_LEVELS} levels.`);
    }
    if (kind === 'punctuation' && ')]}'.includes(text) && CLOSERS.get(open.pop()?.text ?? '') !== text && isCertain) {
      throw faultAt(sql, offset, `This ${quote(text)} closes no bracket of its kind.`);
    }
    if (text === ';' && !isCertain) open.length = 0;
    const ends = open.length === 0 && (text === ';' || kind === 'client' || kind === 'delimiter');
    (ends || statement.ending.length > 0 ? statement.ending : statement.body).push(span);
  }
  const unclosed = open.at(-1);
  if (unclosed && isCertain) throw faultAt(sql, unclosed.offset, `This ${quote(unclosed.text)} is never closed.`);
  return statements;
}
