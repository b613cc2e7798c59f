// Where the space between two tokens is part of the meaning.
import type { Span } from './spans';
import { isComment, type Token } from './tokens';

/** Any other word before a bracket may be a function, which MySQL reads differently with a space. */
const BEFORE_BRACKET =
  /^(?:all|and|as|between|by|case|check|distinct|else|except|exists|filter|from|having|in|intersect|join|key|not|on|or|over|select|then|union|unique|using|values|when|where|with)$/i;

const opens = ({ kind, text }: Token) => kind === 'punctuation' && '([,;'.includes(text);
const closes = ({ kind, text }: Token) => kind === 'punctuation' && ')],;'.includes(text);

/** Whether it changes nothing to put space between two tokens that touch. */
export function mayPart(left: Token, right: Token): boolean {
  if (opens(left) || closes(right) || isComment(left) || isComment(right)) return true;
  if ([left.kind, right.kind].some((kind) => kind === 'client' || kind === 'delimiter')) return true;
  if (left.kind === 'other' || right.kind === 'other') return false;
  if (left.kind === 'operator' || right.kind === 'operator') return true;
  if (right.text === '(') return left.kind !== 'word' || BEFORE_BRACKET.test(left.text);
  return left.text === ')' && /^[\w'"`]/.test(right.text);
}

function mayJoin(left: Token, right: Token): boolean {
  // ";;" is a common DELIMITER.
  if (left.text.endsWith(';') && right.text.startsWith(';')) return false;
  if (left.text === '::') return /^[\w"]/.test(right.text);
  if (right.text === '::') return /[\w)'"]/.test(left.text.slice(-1));
  return opens(left) || closes(right);
}

/** Standard SQL joins two strings only when a line break parts them. */
export const areStrings = (left: Token, right: Token) => left.text.endsWith("'") && right.text.startsWith("'");

/** Alone on a line, these would end a batch. */
const isBatchWord = ({ kind, text }: Token) => kind !== 'client' && /^(?:go|\/)$/i.test(text);

/** The space to write between two spans: what is `wanted`, unless that could change the meaning. */
export function safeGap(left: Span, right: Span, wanted: string): string {
  const breaks = wanted.includes('\n');
  const lineBreak = breaks ? wanted : '\n';
  if (left.endsLine) return lineBreak;
  if (right.kind === 'client') return right.gap === '\n' ? lineBreak.replace(/[ \t]+$/, '') : right.gap;
  if (right.kind === 'delimiter') return right.gap;
  if (right.gap === '' && !mayPart(left, right)) return '';
  if (areStrings(left, right) && !isComment(left)) return right.gap === '\n' ? lineBreak : ' ';
  if (breaks && (isBatchWord(right) || (isBatchWord(left) && left.gap === '\n'))) return ' ';
  return wanted === '' && right.gap !== '' && !mayJoin(left, right) ? ' ' : wanted;
}
