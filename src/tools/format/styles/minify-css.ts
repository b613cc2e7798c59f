import { type CSSToken, tokenize, TokenType } from '@csstools/css-tokenizer';
import { checkSize } from '~/engine/limits';
import { rewriteChecked } from '~/engine/rewrite';
import { faultAt } from '~/formats/text/text-fault';
import type { DroppedComments } from '../dropped-comments';
import { MOST_CODE_BYTES } from '../limits';
import { Masks } from '../template-tags';
import { readStyles } from './read-styles';

// Works on the tokens of CSS Syntax 3. The minifiers that build a tree drop what they do not know, such as nested rules.

const CLOSERS = new Map([
  [TokenType.OpenCurly, TokenType.CloseCurly],
  [TokenType.OpenParen, TokenType.CloseParen],
  [TokenType.Function, TokenType.CloseParen],
  [TokenType.OpenSquare, TokenType.CloseSquare],
]);
const CLOSING = new Set(CLOSERS.values());
const NUMERIC = new Set([TokenType.Number, TokenType.Dimension, TokenType.Percentage]);

const isBlank = ([type]: CSSToken) => type === TokenType.Whitespace || type === TokenType.Comment;

function isCustomProperty(statement: CSSToken[]): boolean {
  const [name, colon] = statement.filter((token) => !isBlank(token));
  return name?.[0] === TokenType.Ident && name[1].startsWith('--') && colon?.[0] === TokenType.Colon;
}

/** Splits at each `{`, `}` and `;` that is not inside a value. Gives each statement with the mark that ends it. */
function* statementsOf(css: string): Iterable<[tokens: CSSToken[], end: string]> {
  const tokens = tokenize(
    { css },
    {
      onParseError({ message, sourceStart }) {
        throw faultAt(css, sourceStart, `This is not valid CSS: ${message.replace(/\.$/, '')}.`);
      },
    },
  );
  const open: CSSToken[] = [];
  let blocks = 0;
  let statement: CSSToken[] = [];

  for (const token of tokens) {
    const [type, text, offset] = token;
    if (type === TokenType.EOF) break;
    const isMark = open.length === blocks && /^[{};]$/.test(text) && !(text === '{' && isCustomProperty(statement));
    if (CLOSING.has(type) && CLOSERS.get(open.pop()?.[0] ?? TokenType.EOF) !== type) {
      throw faultAt(css, offset, `This is not valid CSS: this "${text}" closes nothing.`);
    }
    if (CLOSERS.has(type)) open.push(token);
    if (!isMark) {
      statement.push(token);
      continue;
    }
    yield [statement, text];
    statement = [];
    blocks = open.length;
  }
  const unclosed = open.at(-1);
  if (unclosed) throw faultAt(css, unclosed[2], `This is not valid CSS: this "${unclosed[1]}" is never closed.`);
  yield [statement, ''];
}

function shorten([type, text]: CSSToken): string {
  if (NUMERIC.has(type)) return text.replace(/^([+-]?)0+\./, '$1.').replace(/^([+-]?\d*\.\d*[1-9])0+(?!\d)/, '$1');
  return type === TokenType.Hash ? text.replace(/^#([\da-f])\1([\da-f])\2([\da-f])\3$/i, '#$1$2$3') : text;
}

function writeStatement(tokens: CSSToken[], end: string, comments: DroppedComments): string {
  const isAtRule = tokens.find((token) => !isBlank(token))?.[0] === TokenType.AtKeyword;
  const isDeclaration = !isAtRule && end !== '{';
  // A script can read a custom property's value as text, so that stays as it is.
  const verbatimFrom = isCustomProperty(tokens) ? tokens.findIndex(([type]) => type === TokenType.Colon) + 1 : Infinity;
  const tight = isDeclaration ? /^[,:!/]$/ : isAtRule ? /^,$/ : /^[,>+~]$/;

  // In these, "#aabbcc" is an id, or a colour that must keep six digits.
  const shortens = isDeclaration && !tokens.some(([, text]) => /^(progid|(-moz-)?element\()$/i.test(text));

  let written = '';
  let last: string | undefined;
  let gap = '';
  for (const token of tokens.slice(0, verbatimFrom)) {
    const [type, text] = token;
    if (type === TokenType.Whitespace) gap = ' ';
    // A comment parts two tokens without being a space, which in a selector would be a combinator.
    else if (type === TokenType.Comment && !comments.keeps(text.slice(2))) gap ||= '/**/';
    else {
      const isOpening = last === undefined || /^[\w-]*[([]$/.test(last) || (isAtRule && last === ':' && text !== '*');
      const joins = !isOpening && !tight.test(last ?? '') && !tight.test(text) && !/^[)\]]$/.test(text);
      const wouldOpenComment = last === '/' && text.startsWith('*');
      // A hexadecimal escape takes one space as its own end.
      if (gap === ' ' && /\\[\da-f]{1,6}$/i.test(last ?? '')) gap = '  ';
      written += (joins || wouldOpenComment ? gap : '') + (shortens ? shorten(token) : text);
      if (type !== TokenType.Comment || last !== undefined) last = text;
      gap = '';
    }
  }
  if (verbatimFrom === Infinity) return written;
  const value = tokens.slice(verbatimFrom);
  const isInside = ([type]: CSSToken, at: number) => type !== TokenType.Whitespace || (at > 0 && at < value.length - 1);
  return (
    written +
    (value
      .filter(isInside)
      .map(([, text]) => text)
      .join('') || ' ')
  );
}

function writeStatements(css: string, comments: DroppedComments): string {
  const parts: string[] = [];
  for (const [tokens, end] of statementsOf(css)) {
    const slashes = tokens.find(([, text], at) => text === '/' && tokens[at + 1]?.[1] === '/');
    if (slashes && !isCustomProperty(tokens)) {
      throw faultAt(css, slashes[2], 'CSS has no "//" comments. Compile SCSS or Less before minifying it.');
    }
    const statement = writeStatement(tokens, end, comments);
    if (statement === '' && end === '}' && parts.at(-1) === ';') parts.pop();
    parts.push(statement, end);
  }
  return parts.join('');
}

export async function minifyCss(css: string, comments: DroppedComments): Promise<string> {
  checkSize(css.length, MOST_CODE_BYTES);
  const masks = new Masks(css);
  const { output } = await rewriteChecked(css, 'Minifying', [
    {
      write: () => masks.through(masks.hide(css), (masked) => writeStatements(masked, comments)),
      read: (text) => masks.showPieces(readStyles(masks.hide(text), 'css', { comments: false }).pieces),
    },
  ]);
  return output;
}
