import type { Cursor, Segment } from './cursor';
import { findStringEnd, type Role, type StringEnd } from './string-end';

/** Python's prefixes and triple quotes; the quote of JSON that was itself escaped; others. */
const OPENING =
  /(?:[rR][bB]?|[bB][rR]?|[uU])?(?:"""(?![,\]}:]\s*(?:["}\]]|$))|'''|["'])|\\"|&(?:quot|#0*34|#x22);|[“”‘’´`]/y;
/** As in `{a": 1, b": 2}`: a letter that lacks its opening quote, and is no prefix. */
const LETTER = /\w+"(?::\s*["\d[{]|,\s*\w*"|[\]}]+\s*(?:,|$))/y;
const CLOSINGS: Record<string, string> = { '“': '“”"', '”': '“”"', '‘': "‘’'", '’': "‘’'", '´': "´`'", '`': "`´'" };

const PLUS = /\s*(?:(?:\/\*[^*]*\*\/|\/\/[^\n]*\n)\s*)?\+\s*(?:(?:\/\*[^*]*\*\/|\/\/[^\n]*\n)\s*)?/y;
const GAP = /\s*(?:(?:#[^\n]*|\\\r?)\n\s*)?/y;
const ENDS_IN_SPACE = /(?: |\\[nrt]|\\x(?:a0|85|0[bc])|\\u20[0-2]\w)$/;
const KEY = /[ubr]?(?:'[^'\n]*'|"[^"\n]*")\s*:/y;

export const startsString = (cursor: Cursor, offset?: number) =>
  cursor.peek(OPENING, offset) !== undefined && !cursor.peek(LETTER, offset);

/** For quotes that cannot stand bare inside their string. */
function findExact({ text }: Cursor, start: number, closing: string): StringEnd | undefined {
  for (let index = start; index < text.length; index++) {
    if (text.startsWith(closing, index)) return { offset: index, length: closing.length };
    if (text[index] === '\\') index += closing === '\\"' && text.startsWith('\\\\\\', index) ? 3 : 1;
  }
  return undefined;
}

function findEnd(cursor: Cursor, quote: string, role: Role): StringEnd {
  const start = cursor.index;
  const exact = quote.length > 1 || quote === '`' ? findExact(cursor, start, quote) : undefined;
  if (exact && (quote !== '`' || !cursor.text.slice(start, exact.offset).includes('´'))) return exact;
  const last = quote.startsWith('&') ? '"' : quote.slice(-1);
  if (quote === '`' || quote.length > 1) cursor.spend((exact?.offset ?? cursor.text.length) - start);
  return findStringEnd(cursor, start, CLOSINGS[last] ?? last, role);
}

/** What joins this string to the next: a plus, or in Python nothing but space. Gives its length. */
function findJoint(cursor: Cursor, offset: number, opening: string, role: Role): number | undefined {
  const plus = cursor.peek(PLUS, offset);
  if (plus !== undefined) return startsString(cursor, offset + plus.length) ? plus.length : undefined;

  const gap = cursor.peek(GAP, offset) ?? '';
  const next = offset + gap.length;
  if (role === 'key' || !startsString(cursor, next) || cursor.peek(KEY, next)) return undefined;
  if (cursor.closers.at(-1) === ')') return gap.length;
  if (!opening.endsWith("'") && !cursor.signs.has('python')) return undefined;
  // In a list it is as likely a missing comma, unless the string is broken as `pprint` breaks it.
  const isWrapped =
    gap.includes('\n') &&
    (/^b/i.test(opening) || ENDS_IN_SPACE.test(cursor.text.slice(Math.max(0, offset - 7), offset - 1)));
  return role === 'member' || isWrapped ? gap.length : undefined;
}

function styleOf(opening: string): Segment['style'] {
  if (opening === '\\"') return 'twice';
  if (opening.startsWith('&')) return 'html';
  return /r/i.test(opening) ? 'raw' : /b/i.test(opening) ? 'bytes' : 'plain';
}

export function readString(cursor: Cursor, role: Role): void {
  const segments: Segment[] = [];
  cursor.pieces.push({ offset: cursor.index, segments });
  for (;;) {
    const opening = cursor.peek(OPENING) ?? '';
    const quote = opening.replace(/^\w+/, '');
    if (quote === '`') cursor.signs.add('javascript');
    else if (quote !== opening || quote.length === 3 || (quote === "'" && cursor.closers.at(-1) !== '}')) {
      cursor.signs.add('python');
    } else if (quote === "'" && role === 'key') cursor.signs.add('python');
    cursor.pass(opening.length, segments.length === 0 ? ['quotes', '"'] : ['join', '']);

    const { offset, length } = findEnd(cursor, quote, role);
    segments.push({ start: cursor.index, end: offset, style: styleOf(opening) });
    cursor.index = offset;

    const joint = length > 0 ? findJoint(cursor, offset + length, opening, role) : undefined;
    if (joint === undefined) return cursor.pass(length, [length > 0 ? 'quotes' : 'missing-quote', '"']);
    cursor.drop('join', length + joint);
  }
}
