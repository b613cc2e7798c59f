import type { Piece } from '~/engine/rewrite';
import type { Reading } from '../format-checked';
import type { Span } from '../spans';

// CSS Syntax 3's tokens, with the comments and interpolation of SCSS and Less. No parser of Prettier's is involved.

export type StyleSyntax = 'css' | 'scss' | 'less';

interface Token extends Piece {
  kind: 'comment' | 'string' | 'url' | 'number' | 'word' | 'mark';
  isAfterSpace: boolean;
}

const ESCAPE = String.raw`\\(?:[\da-f]{1,6}[ \t\n]?|[^])`;
const NAME = String.raw`(?:[\w\u0080-\uffff-]+|${ESCAPE}|@\{[\w-]+\})`;
const INTERPOLATED = String.raw`#\{[^{}\n]{0,300}\}`;
const STRING = (mark: string) => String.raw`${mark}(?:[^${mark}\\#]+|\\[^]|${INTERPOLATED}|#)*${mark}?`;
const tokenPattern = (hasLineComments: boolean) =>
  new RegExp(
    [
      String.raw`([ \t\r\n\f]+)`,
      String.raw`(/\*[^]*?(?:\*/|$)${hasLineComments ? '|//.*' : ''})`,
      `(${STRING('"')}|${STRING("'")})`,
      String.raw`(url\((?!\s*["'$@])(?:[^()\\]|\\.)*\))`,
      String.raw`((?:\d*\.\d+|\d+(?:\.(?![\w.-]))?)(?:e[+-]?\d+)?(?:%|[a-z]+)?)`,
      String.raw`(u\+[\da-f?-]+|(?:[#$]|@@?)?(?!-(?![a-z_\\\u0080-\uffff-]|@\{))${NAME}+)`,
      String.raw`#\{|[^]`,
    ].join('|'),
    'giy',
  );
const KINDS = ['comment', 'string', 'url', 'number', 'word'] as const;

function* tokensOf(text: string, syntax: StyleSyntax): Iterable<Token> {
  let isAfterSpace = false;
  for (const match of text.matchAll(tokenPattern(syntax !== 'css'))) {
    if (match[1]) {
      isAfterSpace = true;
      continue;
    }
    const kind = KINDS.find((_, index) => match[index + 2]) ?? 'mark';
    yield { kind, text: match[0], offset: match.index, isAfterSpace };
    if (kind !== 'comment') isAfterSpace = false;
  }
}

function plainNumber(text: string): string {
  const [, whole = '', fraction = '', exponent = '0', unit = ''] =
    /^(\d*)\.?(\d*)(?:e([+-]?\d+))?(.*)/i.exec(text) ?? [];
  const digits = `${whole.replace(/^0+/, '')}.${fraction.replace(/(?<!0)0+$/, '')}`
    .replace(/^\./, '0.')
    .replace(/\.$/, '');
  return `${digits}${Number(exponent) === 0 ? '' : `e${Number(exponent)}`}${unit.toLowerCase()}`;
}

type Place = 'selector' | 'declaration' | 'at-rule';

/** One spelling for all that mean the same. Case counts in classes, ids, variables and most values. */
function plainText({ kind, text }: Token, previous: Token | undefined, place: Place, ignoresCase: boolean): string {
  if (kind === 'string') return `"${text.slice(1, -1).replace(/\\(["'])|\r(?=\n)/g, '$1')}"`;
  if (kind === 'url') return `url(${text.slice(4, -1).trim()})`;
  if (kind === 'number') return plainNumber(text);
  if (kind !== 'word') return text;
  if (place !== 'selector' && /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text)) {
    return (text.length < 6 ? text.replace(/\w/g, '$&$&') : text).toLowerCase();
  }
  const word = text.replace(/(\\[\da-f]{1,6})\s$/i, '$1');
  const isOwnName = /^([#$@]|--)/.test(text) || /^[.%&]$/.test(previous?.text ?? '');
  return (ignoresCase && !isOwnName) || previous?.text === '!' || /^u\+/i.test(text) ? word.toLowerCase() : word;
}

const isValue = ({ kind, text }: Token) => kind !== 'mark' || /^([)\]}%]|#\{)$/.test(text);

const isOperator = ({ text }: Token) => text === '+' || text === '-';

/** Whether the space before a token, or the lack of it, means something. */
function spaceCounts(previous: Token, token: Token, place: Place, syntax: StyleSyntax): boolean {
  if (previous.text === '#{' || token.text === '}') return false;
  if (previous.text === '}' || token.text === '#{')
    return isValue(previous) && (token.kind !== 'mark' || /^(#\{|[(.&-])$/.test(token.text));
  if (place === 'selector') return !/^[,>+~([=]$/.test(previous.text) && !/^[,>+~)\]=|^$]$/.test(token.text);
  // A function's name touches its bracket.
  if (token.text === '(')
    return (
      previous.kind === 'word' && !/^(@[\w-]+|and|or|not|if|in|when|with|using|from|through|to)$/i.test(previous.text)
    );
  if (syntax === 'css' && (isOperator(previous) || (isOperator(token) && isValue(previous)))) return true;
  return previous.kind === 'number' && token.kind === 'word';
}

function placeOf(tokens: Token[], end: string): Place {
  const [first, second] = tokens;
  if (first?.text === '&') return 'selector';
  const isVariable = /^[$@]/.test(first?.text ?? '') && second?.text === ':' && first?.text !== '@page';
  if (first?.text.startsWith('@') && !first.text.startsWith('@{') && !isVariable) return 'at-rule';
  // SCSS nests properties as `font: bold { … }`, and Less declares a mixin as `.name(@a: 1) { … }`.
  const isNested = second?.text === ':' && first?.kind === 'word' && (tokens[2]?.isAfterSpace ?? true);
  const isMixin = tokens.some(
    ({ text }, at) => text === '(' && /^[.#]/.test(tokens[at - 2]?.text ?? '') && tokens[at - 1]?.kind === 'word',
  );
  return end === '{' && !isVariable && !isNested && !isMixin ? 'selector' : 'declaration';
}

function* statementPieces(tokens: Token[], end: string, syntax: StyleSyntax): Iterable<Piece> {
  const place = placeOf(tokens, end);
  // Here a space may follow the name.
  const isCall = /^@(mixin|include|function)$/.test(tokens[0]?.text ?? '');
  const isQuery = /^@(media|custom-media|import)$/i.test(tokens[0]?.text ?? '');
  /** For each open bracket, whether it holds a list or a map, to which a last comma adds nothing. */
  const open: { mark: string; isList: boolean }[] = [];

  for (const [index, token] of tokens.entries()) {
    const [previous, next, bracket] = [tokens[index - 1], tokens[index + 1], open.at(-1)];
    const isInAttribute = bracket?.mark === '[' && (place === 'selector' || place === 'at-rule');
    const isFormula = place === 'selector' && bracket?.mark === 'nth';
    if (
      previous &&
      token.isAfterSpace &&
      !isInAttribute &&
      !isFormula &&
      !(isCall && index === 2 && token.text === '(') &&
      spaceCounts(previous, token, place, syntax)
    ) {
      yield { text: ' ', offset: token.offset };
    }

    if (token.text === '(' || token.text === '[') {
      open.push({
        mark: /^nth-/i.test(previous?.text ?? '') ? 'nth' : token.text,
        isList: previous?.kind === 'word' && previous.text !== 'var' && !token.isAfterSpace,
      });
    } else if (token.text === ')' || token.text === ']') open.pop();
    else if (token.text === ',' && next?.text === ')' && bracket?.isList) continue;
    else if (bracket && (token.text === ',' || token.text === ':')) bracket.isList = true;

    const isName = index === 0 && (place === 'at-rule' || next?.text === ':');
    let text = plainText(token, previous, place, isName || isQuery || (place === 'selector' && !isInAttribute));
    if (isName && place === 'at-rule') text = text.toLowerCase();
    // In SCSS and Less, `0 -$a` is a list, and `0-$a` and `0 - $a` are a subtraction.
    const isSign =
      isOperator(token) && token.isAfterSpace && next?.isAfterSpace === false && previous && isValue(previous);
    if (isSign && place !== 'selector') text = `sign ${text}`;
    if (isInAttribute && previous?.text === '=' && token.kind === 'word') text = `"${text}"`;
    if (isFormula) for (const character of text) yield { text: character, offset: token.offset };
    else yield { text, offset: token.offset };
  }
}

/** Tokens, with the spaces that mean something. Each selector, declaration and at-rule is a part. */
export function readStyles(text: string, syntax: StyleSyntax, { comments = true } = {}): Reading {
  const pieces: Piece[] = [];
  const remarks: Piece[] = [];
  const parts: Span[] = [];
  let statement: Token[] = [];
  let depth = 0;

  function finish(end: string, offset: number): void {
    const [first, last] = [statement[0], statement.at(-1)];
    if (first && last) {
      for (const piece of statementPieces(statement, end, syntax)) pieces.push(piece);
      parts.push({ start: first.offset, end: last.offset + last.text.length });
    }
    if (first && end !== '{') pieces.push({ text: ';', offset });
    if (end === '{' || end === '}') pieces.push({ text: end, offset });
    statement = [];
  }

  let interpolations = 0;
  for (const token of tokensOf(text, syntax)) {
    if (token.kind === 'comment') {
      if (comments) remarks.push({ text: token.text.trim().replace(/\s+/g, ' '), offset: token.offset });
    } else if (interpolations === 0 && (/^[{}]$/.test(token.text) || (token.text === ';' && depth === 0))) {
      finish(token.text, token.offset);
      depth = 0;
    } else {
      if (token.text === '#{' || token.text === '}') interpolations += token.text === '}' ? -1 : 1;
      if (token.text === '(' || token.text === ')') depth = Math.max(0, depth + (token.text === '(' ? 1 : -1));
      statement.push(token);
    }
  }
  finish('', text.length);
  return { pieces: pieces.concat(remarks), parts };
}
