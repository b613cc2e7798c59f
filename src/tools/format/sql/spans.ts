import type { Lexicon } from './lexicon';
import { endOf, isComment, type Token, tokenize } from './tokens';

/** A token on which all readings agree, or else a stretch, of kind `other`, that must stay as it is written. */
export interface Span extends Token {
  /** In some reading, it runs to the end of its line. */
  endsLine: boolean;
  /** The readings differ, and the first takes it for one comment, for one other token, or for several. */
  dispute?: 'comment' | 'token' | 'tokens';
}

const runsToLineEnd = ({ kind }: Token) => kind === 'line-comment' || kind === 'client';

/** Cuts a text only where every reading has a boundary, so that no change of space there can alter any reading. */
export function* commonSpans(sql: string, lexicons: Lexicon[]): Generator<Span> {
  const readers = lexicons.map(({ rules }) => {
    const tokens = tokenize(sql, rules);
    return { tokens, next: tokens.next().value };
  });

  for (let first = readers[0]?.next; first; first = readers[0]?.next) {
    const { offset, gap } = first;
    let end = endOf(first);
    let lineEnd = -1;
    let isAgreed = true;
    for (let reached = -1; reached < end;) {
      reached = end;
      for (const reader of readers) {
        for (; reader.next && reader.next.offset < end; reader.next = reader.tokens.next().value) {
          isAgreed &&= reader.next.kind === first.kind && reader.next.text.length === first.text.length;
          isAgreed &&= reader.next.offset === offset;
          end = Math.max(end, endOf(reader.next));
          if (runsToLineEnd(reader.next)) lineEnd = Math.max(lineEnd, endOf(reader.next));
        }
      }
    }
    const endsLine = lineEnd === end;
    if (isAgreed) yield { kind: first.kind, text: first.text, offset, gap, endsLine };
    else {
      const dispute = end > endOf(first) ? 'tokens' : isComment(first) ? 'comment' : 'token';
      yield { kind: 'other', text: sql.slice(offset, end), offset, gap, endsLine, dispute };
    }
  }
}
