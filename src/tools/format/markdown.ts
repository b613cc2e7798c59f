import MarkdownIt, { type Token } from 'markdown-it';
import footnote from 'markdown-it-footnote';
import type { Context } from '~/engine/context';
import type { Piece } from '~/engine/rewrite';
import { formatChecked, type Reading, withLineFeeds } from './format-checked';
import { MOST_LEVELS } from './nesting';
import { prettify } from './prettier';
import { PLAIN } from './shared-traits';
import type { Span } from './spans';
import { findTemplateTags, Masks } from './template-tags';

/** A list's level is two of markdown-it's, past the last of which it drops text. */
const parser = new MarkdownIt({ html: true, maxNesting: 2 * MOST_LEVELS + 10 }).use(footnote);
// Footnotes stay where they are written, and so do those that nothing refers to.
parser.core.ruler.disable('footnote_tail');

/** Braces that an empty line parts are prose or code, and no tag. */
const tagsOf = (text: string) =>
  findTemplateTags(text).filter(({ start, end }) => !/\n\s*\n/.test(text.slice(start, end)));

function describe({ type, tag, attrs, info, content, children }: Token): string {
  if (type === 'text') return content.replace(/[ \t]+/g, ' ');
  if (type === 'inline') return (children ?? []).map(describe).join('');
  if (type === 'softbreak') return '\n';
  if (type === 'fence' || type === 'code_block') return `<code ${info.trim()}>${content.replace(/\n$/, '')}`;
  if (type.startsWith('html'))
    return content.trim().replace(/\n[ \t]+/g, (space) => (/<(pre|textarea)/i.test(content) ? space : '\n'));
  const inner = type === 'image' ? (children ?? []).map(describe).join('') : content;
  return `<${type.endsWith('_close') ? '/' : ''}${tag || type}${attrs ? ` ${attrs.join(' ')}` : ''}>${inner}`;
}

/** What markdown-it, a parser that is not Prettier's, would render. Each outermost block is a part. */
function readMarkdown(text: string): Reading {
  const source = text.replace(/^\ufeff/, '\n');
  const lineStarts = [0, ...Array.from(source.matchAll(/\r\n?|\n/g), ({ 0: end, index }) => index + end.length)];
  const pieces: Piece[] = [];
  const parts: Span[] = [];
  const found: { references?: Record<string, { href: string; title: string }> } = {};

  let offset = 0;
  for (const token of parser.parse(source, found)) {
    if (token.map) offset = lineStarts[token.map[0]] ?? offset;
    if (token.map && token.level === 0) {
      parts.push({
        start: offset,
        end: offset + source.slice(offset, lineStarts[token.map[1]]).replace(/(?<!\n)(\r?\n)+$/, '').length,
      });
    }
    // The paragraphs of a tight list are not rendered as such.
    if (!token.hidden) pieces.push({ text: describe(token), offset });
  }
  for (const [label, { href, title }] of Object.entries(found.references ?? {})) {
    pieces.push({ text: `[${label}]: ${href} ${title}`, offset: source.length });
  }
  for (const { start, end } of tagsOf(source))
    pieces.push({ text: source.slice(start, end).replace(/\r?\n\s*/g, '\n'), offset: start });
  return { pieces, parts };
}

export async function formatMarkdown(input: string, { warn, fileName = '' }: Context): Promise<string> {
  const text = withLineFeeds(input);
  const masks = new Masks(text);
  const language = /\.mdx$/i.test(fileName) ? 'mdx' : 'markdown';
  const formatted = await masks.through(masks.hide(text, tagsOf(text)), (masked) => prettify(masked, language, PLAIN));
  return formatChecked(text, formatted, readMarkdown, warn);
}
