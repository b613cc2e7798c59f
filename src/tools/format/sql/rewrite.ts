// What formatting and minifying share: the dialect, the check of the result, and what the user is told.
import type { Context } from '~/engine/context';
import { showGuess } from '~/engine/guess';
import { positionAt } from '~/engine/position';
import { type Piece, rewriteChecked } from '~/engine/rewrite';
import { type Dialect, titleOf } from './dialects';
import { areStrings, mayPart } from './gaps';
import { lexiconsFor, type Rule } from './lexicon';
import { possibleReadings, type Readings } from './readings';
import { commonSpans, type Span } from './spans';
import { endOf, isComment, type Token, tokenize } from './tokens';

export type Reporter = Pick<Context, 'note' | 'warn'>;

interface SqlRewrite {
  action: string;
  write: (spans: Iterable<Span>, dialects: [Dialect, ...Dialect[]]) => string;
  /** What of a token must survive, or nothing if it may go. */
  essence: (token: Token) => string | undefined;
  /** Whether a disputed span would have been rewritten, had the dialect been named. */
  isLoss: (span: Span) => boolean;
}

const MOST_OFFERS = 4;

/** The tokens, and between them each contact or line break that has a meaning. */
function* piecesOf(sql: string, rules: Rule[], essence: SqlRewrite['essence']): Generator<Piece> {
  let last: Token | undefined;
  let hasBreak = false;
  for (const token of tokenize(sql, rules)) {
    const { offset } = token;
    hasBreak ||= token.gap === '\n';
    if (!isComment(token)) {
      if (last && endOf(last) === offset && !mayPart(last, token)) yield { text: 'no space', offset };
      if (last && hasBreak && areStrings(last, token)) yield { text: '\n', offset };
      [last, hasBreak] = [token, false];
    }
    const text = essence(token);
    if (text !== undefined) yield { text, offset };
  }
}

/** One dialect for each way to read a disputed span. */
function rivalsOver({ text }: Span, dialects: Dialect[]): Dialect[] {
  const rivals = new Map<string, Dialect>();
  for (const { rules, dialects: alike } of lexiconsFor(text, dialects)) {
    const named = alike.find((id) => id !== 'sql') ?? 'sql';
    const reading = [];
    try {
      // The bracket keeps the span from being read as a client's command.
      for (const token of tokenize(`(${text}`, rules))
        if (token.gap || /\s/.test(token.text)) reading.push(token.offset);
    } catch {
      // A rule may look beyond the span. Such a reading is one of its own.
      reading.push(named);
    }
    const key = reading.join();
    if ((rivals.get(key) ?? 'sql') === 'sql') rivals.set(key, named);
  }
  return [...rivals.values()].slice(0, MOST_OFFERS);
}

/** Rewrites SQL so that it keeps its tokens in the named dialect, or else in every dialect that it could be. */
export async function rewriteSql(
  sql: string,
  dialect: Dialect | 'auto',
  reporter: Reporter,
  { action, write, essence, isLoss }: SqlRewrite,
): Promise<string> {
  const { dialects, lexicons }: Readings =
    dialect === 'auto' ? possibleReadings(sql) : { dialects: [dialect], lexicons: lexiconsFor(sql, [dialect]) };
  let loss: Span | undefined;
  let oddSpace: number | undefined;

  function* spans() {
    let end = 0;
    for (const span of commonSpans(sql, lexicons)) {
      if (span.dispute && !loss && isLoss(span)) loss = span;
      if (span.gap && /[^\0- \ufeff]/.test(sql.slice(end, span.offset))) oddSpace ??= span.offset;
      end = endOf(span);
      yield span;
    }
  }
  function* read(text: string) {
    for (const { rules } of lexicons) yield* piecesOf(text, rules, essence);
  }
  const { output } = await rewriteChecked(sql, action, [{ write: () => write(spans(), dialects), read }]);

  const lineOf = (offset: number) => positionAt(sql, offset).line;
  if (dialect === 'auto') showGuess(reporter, 'Dialect', { name: titleOf(dialects[0]) });
  if (loss) {
    const rivals = rivalsOver(loss, dialects);
    reporter.warn(
      `Dialects disagree on what is a comment or a quote, first on line ${lineOf(loss.offset)}, so such parts were left as written. ` +
        `This could be ${rivals.map(titleOf).join(' or ')}.`,
      rivals.map((id) => ({ label: `Read as ${titleOf(id)}`, config: { dialect: id } })),
    );
  }
  if (oddSpace !== undefined) {
    reporter.warn(`No-break and other special spaces were read as plain ones, first on line ${lineOf(oddSpace)}.`);
  }
  return output;
}
