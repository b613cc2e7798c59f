import type { Standing } from './judge';
import type { NameKind } from './names';
import type { Span } from './rule';

/** A name that may be a secret's, where it stands in the text. */
export interface Site {
  text: string;
  name: string;
  kind: NameKind;
  /** Where the name ends. */
  at: number;
  /** What precedes it on its line. A line that is too long for that starts with "…". */
  before: string;
  judge: Judge;
}

/** Says whether the value is a secret. It is given no more than the start of a long one. */
export type Judge = (value: string, standing: Standing) => boolean;

export const onlyIf =
  (judge: Judge, test: (value: string) => boolean): Judge =>
  (value, standing) =>
    test(value) && judge(value, standing);

/** Only a value that is accepted is read further than this, which keeps a scan linear. */
const JUDGED_LENGTH = 300;

/** A quote, after any prefix of Python's or C#'s, and escaped as often as its string is nested in others. */
const OPENING = /(?:[bruNE@]|rb)?("""|'''|\\{0,7}["']|`|&quot;|%22)/y;
const WRAPPED_REST = /(?:\r?\n[ \t]*[^\s"']+){1,200}(?=["'][,;]?[ \t]*(?:[\r\n]|$))/y;

export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function closingOf(text: string, from: number, opening: string): number {
  const quote = opening.replaceAll('\\', '');
  const depth = opening.length - quote.length;
  const spansLines = quote === '"""' || quote === "'''";
  let slashes = 0;
  for (let at = from; at < text.length; at++) {
    const character = text[at];
    if (!spansLines && (character === '\n' || character === '\r')) {
      return at + (matchAt(WRAPPED_REST, text, at)?.[0].length ?? 0);
    }
    if (character === quote[0] && text.startsWith(quote, at)) {
      // Each nesting doubles the backslashes, and adds one before a quote.
      if (slashes < depth) return at - slashes;
      if (slashes % (2 * depth + 2) === depth) {
        // SQL and YAML double a quote to escape it.
        if (depth > 0 || at === from || text[at + 1] !== quote) return at - depth;
        at++;
      }
    }
    slashes = character === '\\' ? slashes + 1 : 0;
  }
  return text.length;
}

/** What is inside the string that opens here. One that is never closed, as in a cut log, runs to the end of its line. */
export function quotedAt(text: string, at: number): Span | undefined {
  const [whole, opening] = matchAt(OPENING, text, at) ?? [];
  if (whole === undefined || opening === undefined) return undefined;
  const from = at + whole.length;
  return { from, to: closingOf(text, from, opening) };
}

/** A password may hold `&word=` too, so outside an address only a name that forms have starts the next field. */
const NEXT_FORM_FIELD =
  /&\w{0,20}?(?:[Uu]ser|[Nn]ame|[Ll]ogin|[Mm]ail|[Pp]ass|[Tt]oken|[Ss]ecret|[Kk]ey|[Tt]ype|[Cc]ode|next|client|scope|redirect|return|remember|submit|action|state|csrf|format|lang|domain|host|version|ssl|(?<![a-z])id|Id)\w{0,20}=/;

const anyOf = (...patterns: RegExp[]) => new RegExp(patterns.map(({ source }) => source).join('|'));

/** Where a value without quotes ends, in each kind of surroundings. */
export const ENDS = {
  line: /[\r\n]|<\/\w{1,40}>|[ \t](?:#|\/\/ )/,
  /** A line of a shell, where a command may follow the variable. */
  variable:
    /[\r\n]|[ \t](?:#|\\|&&|\||[\w.]+=|\S+ -|\.{0,2}\/|(?:psql|pg_\w+|mysql\w*|docker|npm|npx|node|python\d?|go|make|java|bash|sh|curl)\b)/,
  query: /[\s&#"<>`]|\\[nrtu"]|\\\\|'(?![\w%])|\)(?![\w%])/,
  encoded: /[\s&#"'<>`\\]|%26|%3B/i,
  connection: /[;\r\n]|\\*["'`](?:[\s,;)}\]/<>]|$)| \w+=/,
  word: anyOf(
    NEXT_FORM_FIELD,
    /\s|\\[nr](?=[A-Z\s"\\]|\w+[=:])|\\*["'`](?:[\s,;.)}\]/<>]|$)|`:|,\\*"[\w.-]{1,60}\\*":|[;,][A-Za-z][a-z_]+(?:[A-Z][a-z]+| [A-Z][A-Za-z]+){0,9}=|<\/[\w:.-]{1,40}>/,
  ),
  token: /\.?(?:[\s"'`,;&\\<)\]}]|$)/,
  /** A string that holds both the name and the value, as in `-e "PASSWORD=two words"`. */
  string: /[\r\n]|\\n|\\*["'](?:[\s,;)}\]]|$)|[ ;&]\w+=| -/,
  element: /</,
  braces: /[}\r\n]/,
};

const countOf = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

/** Leaves out what closes the surroundings: `f(token=abc),` has the value `abc`. */
function withoutClosers(value: string): string {
  let end = value.length - Number(/[,;]$/.test(value.slice(-1)));
  let unopened = countOf(value, /[)\]}]/g) - countOf(value, /[([{]/g);
  while (unopened-- > 0 && /[)\]}]/.test(value.charAt(end - 1))) end--;
  return value.slice(0, end);
}

function bareAt(text: string, from: number, end: RegExp, most: number): string {
  const rest = text.slice(from, from + most);
  const length = rest.search(end);
  const value = (length < 0 ? rest : rest.slice(0, length)).trimEnd();
  return end === ENDS.word ? withoutClosers(value) : value;
}

export function accepted(text: string, span: Span | undefined, standing: Standing, judge: Judge): Span | undefined {
  return span && judge(text.slice(span.from, Math.min(span.to, span.from + JUDGED_LENGTH)), standing)
    ? span
    : undefined;
}

/** The whole of the value that starts here, if it is a secret. */
export function secretAt(text: string, from: number, end: RegExp, standing: Standing, judge: Judge): Span | undefined {
  const quoted = quotedAt(text, from);
  if (quoted) return accepted(text, quoted, 'literal', judge);
  if (!judge(bareAt(text, from, end, JUDGED_LENGTH), standing)) return undefined;
  return { from, to: from + bareAt(text, from, end, text.length).length };
}

const BLOCK_HEADER = /[|>][+\d-]{0,2}[ \t]*\r?\n[ \t]+/y;
const ANCHOR_OR_TAG = /(?:&[\w-]{1,64}|!!\w{1,10}) +/y;
const NEXT_LINE = /\s*\n([ \t]*)(?=\S)/y;
const LINE = /[^\r\n]*/y;

/** The end of the lines from here on that are indented by more than `indent`. */
export function blockEnd(text: string, from: number, indent: number): number {
  let to = from + (matchAt(LINE, text, from)?.[0].length ?? 0);
  for (
    let next = matchAt(NEXT_LINE, text, to);
    next && (next[1] ?? '').length > indent;
    next = matchAt(NEXT_LINE, text, to)
  ) {
    to += next[0].length;
    to += matchAt(LINE, text, to)?.[0].length ?? 0;
  }
  return to;
}

/** A value that has the rest of its line, or the block of YAML that starts there. `indent` is the column of its name. */
export function secretOnLine(
  text: string,
  at: number,
  indent: number,
  standing: Standing,
  judge: Judge,
): Span | undefined {
  const header = matchAt(BLOCK_HEADER, text, at)?.[0];
  const from = at + ((header ?? matchAt(ANCHOR_OR_TAG, text, at)?.[0])?.length ?? 0);
  if (header !== undefined) {
    const isSecret = judge(bareAt(text, from, ENDS.line, JUDGED_LENGTH), 'literal');
    return isSecret ? { from, to: blockEnd(text, from, indent) } : undefined;
  }
  const span = secretAt(text, from, ENDS.line, standing, judge);
  // A backslash that touches the value continues it, in a properties file.
  for (let next; span && /\S\\/.test(text.slice(span.to - 2, span.to)) && (next = matchAt(NEXT_LINE, text, span.to));) {
    span.to += next[0].length;
    span.to += matchAt(LINE, text, span.to)?.[0].length ?? 0;
  }
  return span;
}
