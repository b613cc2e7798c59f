import type { Context } from '~/engine/context';
import type { Piece } from '~/engine/rewrite';
import { formatChecked, type Reading, withLineFeeds } from './format-checked';
import { prettify, type Style } from './prettier';
import type { Span } from './spans';

/** The tokens of section 2.1 of the specification, in which a comma is space. */
const TOKEN = /#.*|"""(?:\\"""|[^])*?"""|"(?:[^"\\\n]|\\.)*"|-?\d[\w.+-]*|\w+|\.{3}|[^\s,\ufeff]/g;

/** The specification's BlockStringValue. */
function blockValue(token: string): string {
  const [first = '', ...lines] = token.slice(3, -3).split(/\r\n?|\n/);
  const margin = lines.reduce(
    (least, line) => (/[^ \t]/.test(line) ? Math.min(least, line.search(/[^ \t]/)) : least),
    Infinity,
  );
  const all = [first, ...lines.map((line) => line.slice(margin))];
  const isText = (line: string) => /[^ \t]/.test(line);
  return `"""${all.slice(all.findIndex(isText), all.findLastIndex(isText) + 1).join('\n')}"""`;
}

/** Each definition is a part, as far as its braces show where it ends. */
export function readGraphql(source: string): Reading {
  const pieces: Piece[] = [];
  const comments: Piece[] = [];
  const parts: Span[] = [];
  let start: number | undefined;
  let depth = 0;

  for (const { 0: text, index: offset } of source.matchAll(TOKEN)) {
    if (text.startsWith('#')) {
      comments.push({ text: text.trimEnd(), offset });
      continue;
    }
    start ??= offset;
    const isLeadingMark = /^[|&]$/.test(text) && /^(=|on|implements)$/.test(pieces.at(-1)?.text ?? '');
    if (!isLeadingMark) pieces.push({ text: text.startsWith('"""') ? blockValue(text) : text, offset });
    if (text === '{' || text === '(') depth++;
    if ((text === '}' || text === ')') && --depth === 0 && text === '}') {
      parts.push({ start, end: offset + 1 });
      start = undefined;
    }
  }
  if (start !== undefined) parts.push({ start, end: source.trimEnd().length });
  return { pieces: pieces.concat(comments), parts };
}

export async function formatGraphql(input: string, style: Style, { warn }: Context): Promise<string> {
  const text = withLineFeeds(input);
  return formatChecked(text, await prettify(text, 'graphql', style), readGraphql, warn);
}
