import type { Cursor } from './cursor';

// Where a string ends, when its quotes cannot be trusted. A quote closes it if what follows could follow a string
// there. So a sound string in a sound place always ends at its first quote.

export type Role = 'key' | 'member' | 'item';

/** `length` is that of the closing quote: 0 if it is missing. */
export interface StringEnd {
  offset: number;
  length: number;
}

const sticky = (...choices: string[]) => new RegExp(choices.join('|'), 'uy');

const QUOTE = `["'“”‘’\`]`;
const QUOTED_KEY = String.raw`${QUOTE}[^"'“”‘’\n]{0,200}${QUOTE}\s*:`;
const BARE_KEY = String.raw`[\p{L}\p{N}_$.+-]{1,200}"?\s*(?::|=>?)`;
const LITERAL = String.raw`(?:-?\d[\d.eE+-]*|true|false|null|True|False|None)\s*(?:[,\]}]|\s${QUOTE}|\s\d|$)`;

const ENDS_ANY = sticky(String.raw`[^\S\r\n]*(?:$|[\r\n]|/\*|\x60{3}|;\s*(?:$|\n)|\+\s*(?:${QUOTE}|/[/*]|$))`);
const COMMENT_FOLLOWS = sticky(String.raw`\s*(?://|#\s)|\s+#`);
const ENDS_KEY = sticky(String.raw`\s*(?:[:=,}\]{[]|${LITERAL})|\s+${QUOTE}|"[^\s:]`);
/** The name in `"name: "value"`. */
const UNCLOSED_KEY = /[^"\n]{1,200}?(?=:\s*(?:["[{]|(?:-?[\d.]+|true|false|null)\s*[,}]))/y;
const NEXT_KEY = sticky(String.raw`\s*,\s*(?:$|[}\]]|/[/*]|#|${QUOTED_KEY}|${BARE_KEY})`);
const COMMA_THEN_WORDS = sticky(String.raw`\s*,[ \t]*\p{L}[\p{L}\p{N}]*[ "]`);
const NO_COMMA = sticky(
  String.raw`\s+(?:[rbuRBU]{0,2}${QUOTE}|[{[]|${LITERAL}|${BARE_KEY})`,
  String.raw`${QUOTE}[^\s,\]}"']`,
  String.raw`\s*:\s*(?:${QUOTE}|[{[]|${LITERAL})`,
);
const CLOSER = /\s*[\]})]/y;
const CLOSER_THEN_WORDS = sticky(String.raw`\s*[\]})]+[ \t]*\p{L}`);
const STARTS_KEY = /.[^"'\n]{0,200}["']\s*:/y;
const STARTS_ITEM = /.[^"'\n]{0,200}["']\s*[,\]]/y;
const WINDOWS_PATH = /[A-Za-z]:\\(?!\\)/y;
const AFTER_PATH = /\s*(?:,\s*["'\n]|[\]}]\s*(?:[,\]}]|$))/y;

interface Scan {
  role: Role;
  /** Quotes that were taken as characters. */
  inner: number;
  /** Brackets that the string has opened and not closed. */
  brackets: number;
}

function closes(cursor: Cursor, after: number, { role, inner, brackets }: Scan): boolean {
  const follows = (pattern: RegExp) => cursor.peek(pattern, after) !== undefined;
  // It pairs with the quote before, as in "{"a":"b"}".
  if (inner % 2 === 1 && brackets > 0 && !follows(/[ \t]*,?[ \t]*[\r\n]/y)) return false;
  if (follows(ENDS_ANY) || (inner === 0 && follows(COMMENT_FOLLOWS))) return true;
  if (role === 'key') return follows(ENDS_KEY);
  if (follows(CLOSER)) {
    const isStray = follows(/\s*\)/y) && !cursor.closers.includes(')');
    return !isStray && !(brackets > 0 && follows(CLOSER_THEN_WORDS));
  }
  if (!follows(/\s*,/y)) return inner === 0 && follows(NO_COMMA);
  return role === 'item' || follows(NEXT_KEY) || (inner === 0 && !follows(COMMA_THEN_WORDS));
}

/** If this quote opens the next string, as the second one does in `{"a": "b, "c": 1}`, where the one before ends. */
function endBefore(cursor: Cursor, start: number, quote: number): number | undefined {
  const { text } = cursor;
  let end = quote;
  while (end > start && /[\s,{}[\]]/.test(text.charAt(end - 1))) end--;
  const gap = text.slice(end, quote);
  const isKeyDue = cursor.closers.at(-1) === '}' || gap.includes('{');
  return /[,\n]/.test(gap) && cursor.peek(isKeyDue ? STARTS_KEY : STARTS_ITEM, quote) ? end : undefined;
}

/** A string that is never closed takes all that is left, but for the brackets that close what is around it. */
function endOfRest({ text, closers }: Cursor, start: number, limit: number): number {
  const rest = text.slice(start, limit);
  let end = rest.length;
  for (const closer of closers) {
    end = rest.slice(0, end).trimEnd().length - 1;
    if (rest[end] !== closer)
      return start + Math.max(rest.trimEnd().length, /\n\s*$/.test(rest.slice(-80)) ? 0 : rest.length);
  }
  return start + rest.slice(0, end).trimEnd().length;
}

/** `start` is just after the opening quote, and any one of `quotes` may close it. */
export function findStringEnd(cursor: Cursor, start: number, quotes: string, role: Role): StringEnd {
  const { text } = cursor;
  const scan: Scan = { role, inner: 0, brackets: 0 };
  const isPath = cursor.peek(WINDOWS_PATH, start) !== undefined;
  let first: number | undefined;
  let fence: number | undefined;

  for (let index = start; index < text.length; index++) {
    const character = text.charAt(index);
    if (character === '\\') {
      const endsPath = isPath && quotes.includes(text.charAt(index + 1)) && cursor.peek(AFTER_PATH, index + 2);
      if (++index < text.length && endsPath) return { offset: index, length: 1 };
    } else if (character === '\n' && text.startsWith('```', index + 1)) {
      fence ??= index;
    } else if (quotes.includes(character)) {
      // Past a fence, it is more likely a quote in the prose that follows a block that was cut short.
      const isSure = fence === undefined || cursor.peek(CLOSER, index + 1) || cursor.peek(NEXT_KEY, index + 1);
      const name = role === 'key' && !cursor.peek(/\s*:/y, index + 1) ? cursor.peek(UNCLOSED_KEY, start) : undefined;
      if (name) return { offset: start + name.length, length: 0 };
      if (isSure && closes(cursor, index + 1, scan)) return { offset: index, length: 1 };
      const end = isSure && scan.brackets <= 0 ? endBefore(cursor, start, index) : undefined;
      if (end !== undefined) return { offset: end, length: 0 };
      if (fence === undefined) first ??= index;
      scan.inner++;
    } else if ('([{'.includes(character)) scan.brackets++;
    else if (')]}'.includes(character) && scan.brackets > 0) scan.brackets--;
  }

  cursor.spend(text.length - start);
  if (first !== undefined) return { offset: first, length: 1 };
  return { offset: endOfRest(cursor, start, fence === undefined ? text.length : fence + 1), length: 0 };
}
