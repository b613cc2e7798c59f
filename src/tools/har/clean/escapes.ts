import type { Span } from './span';

/** One character in UTF-8, as an address spells it. */
export const PERCENT = /%[0-7][\da-f]|%[cd][\da-f]%[\da-f]{2}|%e[\da-f](?:%[\da-f]{2}){2}|%f\d(?:%[\da-f]{2}){3}/gi;
export const BACKSLASH = /\\(?:u[\da-f]{4}|x[\da-f]{2}|["'\\/nrt])/gi;
export const ENTITY = /&(?:#\d{1,5}|#x[\da-f]{1,4}|amp|lt|gt|quot|apos);/gi;
export const ANY_ESCAPE = new RegExp([PERCENT, BACKSLASH, ENTITY].map(({ source }) => source).join('|'), 'gi');

const NAMED: Record<string, string> = {
  '\\n': '\n',
  '\\r': '\r',
  '\\t': '\t',
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&apos;': "'",
};

function characterOf(escape: string): string {
  if (escape.startsWith('%')) {
    try {
      return decodeURIComponent(escape);
    } catch {
      return escape;
    }
  }
  if (escape.length === 2) return NAMED[escape] ?? escape.slice(1);
  const [, hex, decimal] = /^(?:\\[ux]|&#x)([\da-f]+)|^&#(\d+)/i.exec(escape) ?? [];
  if (hex !== undefined) return String.fromCharCode(Number.parseInt(hex, 16));
  return decimal === undefined ? (NAMED[escape] ?? escape) : String.fromCharCode(Number(decimal));
}

export function unescape(text: string, escapes: RegExp): string {
  return text.replace(escapes, characterOf);
}

/** Moves spans that were found in `unescape(text, escapes)` to their places in `text`. */
export function placeIn(text: string, escapes: RegExp, spans: Span[]): Span[] {
  if (spans.length === 0) return spans;
  const offsets = spans.flatMap(({ from, to }) => [from, to]).sort((left, right) => left - right);
  const matches = text.matchAll(escapes);
  const places = new Map<number, number>();
  let next = matches.next().value;
  let saved = 0;
  for (const offset of offsets) {
    for (; next && next.index - saved < offset; next = matches.next().value) {
      saved += next[0].length - characterOf(next[0]).length;
    }
    places.set(offset, offset + saved);
  }
  return spans.map((span) => ({ ...span, from: places.get(span.from) ?? 0, to: places.get(span.to) ?? text.length }));
}
