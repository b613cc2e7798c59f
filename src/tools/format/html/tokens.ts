import { namesOf } from '~/formats/html/tree';
import type { Span } from '../spans';

// A template's tags need not pair up, so it has no tree. These are its tokens, much as HTML's tokenizer gives them.

export interface Attribute {
  name: string;
  value: string;
}

export interface Token extends Span {
  /** A `body` is all that an element holds, where that is code or keeps its space. */
  kind: 'open' | 'close' | 'text' | 'comment' | 'body';
  text: string;
  /** Of the tag, or of the element around a body, in lower case. */
  name: string;
  /** Each value is as it is written, with its quotes. */
  attributes: Attribute[];
}

const TOKEN =
  /(<!--(?:-?>|[^]*?(?:-->|$))|<[!?][^>]*>?)|<(\/?)([a-z][^\s/>]*)((?:[^>=]+|=\s*(?:"[^"]*"|'[^']*')?)*)>?|[^][^<]*/iy;
const ATTRIBUTE = /([^\s/=]+)(?:\s*=\s*("[^"]*"|'[^']*'|\S*))?/g;
const RAW_TEXT = namesOf('script style textarea xmp noembed noframes');
const VERBATIM = namesOf('pre textarea listing xmp plaintext script style noembed noframes');
export const VOID = namesOf('area base basefont br col embed frame hr img input link meta param source track wbr');
export const KEEPS_SPACE = /white-space(-collapse)?\s*:\s*(pre|break-spaces)/i;
/** Tailwind's classes for the same. */
const KEEPS_SPACE_CLASS = /\bwhitespace-(pre|break-spaces)/;

export const unquote = (value: string) => (/^["']/.test(value) ? value.slice(1, -1) : value);

export function valueOf(attributes: Attribute[], wanted: string): string | undefined {
  const value = attributes.find(({ name }) => name.toLowerCase() === wanted)?.value;
  return value && unquote(value);
}

export function keepsSpace(name: string, attributes: Attribute[]): boolean {
  return (
    VERBATIM.has(name) ||
    KEEPS_SPACE.test(valueOf(attributes, 'style') ?? '') ||
    KEEPS_SPACE_CLASS.test(valueOf(attributes, 'class') ?? '')
  );
}

/** Where the end tag of an element starts. With none, the element runs to the end. */
function bodyEnd(html: string, name: string, from: number): number {
  const tags = /<(\/?)([a-z][^\s/>]*)/gi;
  tags.lastIndex = from;
  let depth = 1;
  for (let tag = tags.exec(html); tag; tag = tags.exec(html)) {
    tags.lastIndex = tag.index + 1;
    if (tag[2]?.toLowerCase() !== name) continue;
    depth += tag[1] ? -1 : RAW_TEXT.has(name) ? 0 : 1;
    if (depth === 0) return tag.index;
  }
  return html.length;
}

export function* tokensOf(html: string): Iterable<Token> {
  const pattern = new RegExp(TOKEN);
  for (let match = pattern.exec(html); match; match = pattern.exec(html)) {
    const [text, comment, slash, spelledName = '', rest = ''] = match;
    const kind = comment ? 'comment' : slash ? 'close' : spelledName ? 'open' : 'text';
    const name = spelledName.toLowerCase();
    const attributes = Array.from(rest.matchAll(ATTRIBUTE), ([, name = '', value = '']) => ({ name, value }));
    const end = pattern.lastIndex;
    yield { kind, text, name, attributes, start: match.index, end };

    if (kind !== 'open' || VOID.has(name) || text.endsWith('/>') || !keepsSpace(name, attributes)) continue;
    pattern.lastIndex = bodyEnd(html, name, end);
    yield {
      kind: 'body',
      text: html.slice(end, pattern.lastIndex),
      name,
      attributes,
      start: end,
      end: pattern.lastIndex,
    };
  }
}
