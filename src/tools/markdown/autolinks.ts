import type { MarkdownIt, StateCore, StateInline, Token } from 'markdown-it';

// Section 6.9 of the GFM specification. markdown-it's own rule has other ends for an address, and takes in `~~` and `_`.

const START = /(?<![a-z])(?:https?|ftp):\/\/|(?<=^|[\s*_~(])www\./gi;
const UP_TO_SPACE = /[^ \t\n<]*/y;
const DOMAIN = /^[\p{L}\p{N}][\p{L}\p{N}\p{M}_.-]*/u;
const LONGEST_DOMAIN = 300;
const EMAIL = /(?<![\w.+-])(mailto:|xmpp:)?[\w.+-]+@[\w-]+(?:\.[a-z\d][\w-]*)+/gi;

const countOf = (text: string, mark: string) => text.split(mark).length - 1;

/** Without the punctuation at its end, a bracket that it did not open, or a last `&entity;`. */
function trimAddress(text: string): string {
  const unopened = new Map([
    [')', countOf(text, ')') - countOf(text, '(')],
    [']', countOf(text, ']') - countOf(text, '[')],
  ]);
  let end = text.length;
  while (end > 0) {
    const last = text.charAt(end - 1);
    const spare = unopened.get(last) ?? 0;
    if (spare > 0) unopened.set(last, spare - 1);
    else if (!`?!.,:;*_~'"`.includes(last)) break;
    end -= last === ';' ? (/&[a-z\d]+;$/i.exec(text.slice(Math.max(0, end - 40), end))?.[0].length ?? 1) : 1;
  }
  return text.slice(0, end);
}

/** The address that starts here, if its domain is valid. */
function addressAt({ src, pos, posMax }: StateInline): string | undefined {
  const head = src.slice(pos, Math.min(posMax, pos + LONGEST_DOMAIN));
  const host = head.replace(/^\w+:\/\//, '');
  const domain = DOMAIN.exec(host)?.[0].replace(/[_.]+$/, '');
  if (!domain || /_[^.]*(\.[^.]*)?$/.test(domain) || (host === head && !domain.includes('.'))) return undefined;
  UP_TO_SPACE.lastIndex = pos;
  return trimAddress(UP_TO_SPACE.exec(src)?.[0].slice(0, posMax - pos) ?? '');
}

const startsByText = new WeakMap<StateInline, { from: number; next: number }>();

function nextStart(state: StateInline, from: number): number {
  const known = startsByText.get(state);
  if (known && known.from <= from && from <= known.next) return known.next;
  START.lastIndex = from;
  const next = START.exec(state.src)?.index ?? Infinity;
  startsByText.set(state, { from, next });
  return next;
}

function linkTokens(state: StateCore, href: string, text: string): Token[] {
  const open = new state.Token('link_open', 'a', 1);
  open.attrSet('href', state.md.normalizeLink(href));
  return [open, textToken(state, text), new state.Token('link_close', 'a', -1)];
}

const textToken = (state: StateCore, content: string) => Object.assign(new state.Token('text', '', 0), { content });

function linkEmails(state: StateCore, children: Token[]): Token[] {
  let openLinks = 0;
  return children.flatMap((token) => {
    const { type, content } = token;
    if (type === 'link_open' || (type === 'html_inline' && /^<a[\s>]/i.test(content))) openLinks++;
    if (type === 'link_close' || (type === 'html_inline' && /^<\/a\s*>/i.test(content))) openLinks--;
    if (type !== 'text' || openLinks > 0 || !content.includes('@')) return [token];

    const tokens: Token[] = [];
    let kept = 0;
    for (const { 0: address, 1: scheme, index } of content.matchAll(EMAIL)) {
      if (!/[a-z]$/i.test(address)) continue;
      tokens.push(
        textToken(state, content.slice(kept, index)),
        ...linkTokens(state, scheme ? address : `mailto:${address}`, address),
      );
      kept = index + address.length;
    }
    return [...tokens, textToken(state, content.slice(kept))];
  });
}

export function autolinks(parser: MarkdownIt): void {
  const [readText] = parser.inline.ruler.getRules('');

  parser.inline.ruler.at('text', (state, isSilent) => {
    const { pos, posMax } = state;
    // A silent run looks for the end of a link's text, which an address inside it must not hide.
    if (isSilent || state.linkLevel > 0) return readText?.(state, isSilent) ?? false;

    const address = nextStart(state, pos) === pos ? addressAt(state) : undefined;
    if (address) {
      const href = /^www\./i.test(address) ? `http://${address}` : address;
      state.push('link_open', 'a', 1).attrSet('href', parser.normalizeLink(href));
      state.push('text', '', 0).content = address;
      state.push('link_close', 'a', -1);
      state.pos += address.length;
      return true;
    }
    state.posMax = Math.min(posMax, nextStart(state, pos + 1));
    const isText = readText?.(state, false) ?? false;
    state.posMax = posMax;
    return isText;
  });

  parser.core.ruler.push('emails', (state) => {
    for (const token of state.tokens) if (token.children) token.children = linkEmails(state, token.children);
  });
}
