import { isStandIn, PASSPHRASE, RULE_BOUND } from './judge';
import { looksRandom, oddsOfDrawn } from './randomness';
import type { Span } from './rule';
import type { Shape } from './surroundings';
import { matchAt } from './values';

/** A text that a program may have drawn, or a person chosen as a password. Any token in one case counts as `hex`. */
export interface Token extends Span {
  shape: Shape;
  /** The words that are joined to it, as in `cus_…`. They are inside the span. */
  affix: string;
  isInPath: boolean;
}

export const HEX = /^(?:[\da-f]{32}|[\da-f]{40}|[\da-f]{48}|[\da-f]{64}|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})$/i;
const ONE_CASE = /^(?=.*[g-zG-Z].*\d.*[g-zG-Z])(?:[a-z\d]{24,64}|[A-Z\d]{24,64})$/;
/** A made-up example, an alphabet, or a table. */
const PATTERNED = /(.)\1{4}|abcdef|ABCDEF|123456|(.).\2.\2.\2.\2.\2/;
const MARK = /[!@#%^*]/;
/** Code, a date's format, an encoded address, an image with its digest, or a parser's table, which repeats itself. */
const NOT_A_PASSWORD =
  /%[\dA-F]{2}.*%[\dA-F]{2}|%2[0F]|%3[AD]|%[a-z].?%[a-z].?%|\/|!important|@sha\d|[@#][\da-f]{6,}$|(...).*\1|^\*\*|\*\*$|^[#*@][A-Za-z]+$/;
/** A name with a hash in it, a path, binary data, DER, an advisory's or a place's id, or an SVG path. */
const NOT_DRAWN =
  /[\da-f]{16}|[\dA-F]{20}|[\da-f]{8}-[\da-f]{4}-|[a-z]{4}\/.*[a-z]{4}\/|AAAA|^(?:M(?:I[IG]|Cow|Fkw|HYw|E[QUY]C)|GHSA|ChIJ)|^[\d\-MmLlHhVvCcSsQqTtAaZz]+$/;

/** Base64 that holds text is judged by that text. */
export function encodesText(word: string): boolean {
  return /^[A-Za-z\d+/]{12}/.test(word) && /^[\s -~]*$/.test(atob(word.slice(0, 12)));
}

function shapeOf(word: string): Shape | undefined {
  if (RULE_BOUND.test(word)) return 'marked';
  if (word.length < 16 || PATTERNED.test(word)) return undefined;
  if (HEX.test(word)) return /[a-f]/i.test(word) ? 'hex' : undefined;
  if (!/[a-z]/.test(word) || !/[A-Z]/.test(word)) return ONE_CASE.test(word) && looksRandom(word) ? 'hex' : undefined;
  if (oddsOfDrawn(word) < Math.max(3, Math.min(word.length, 64) * 0.3 - 2)) return undefined;
  if (MARK.test(word)) return word.length > 64 || NOT_A_PASSWORD.test(word) ? undefined : 'marked';
  return NOT_DRAWN.test(word) || encodesText(word) ? undefined : 'drawn';
}

/** Base64 of 16, 32 or 64 bytes, whose slashes are its own. */
const PADDED = /(?:[A-Za-z\d+/]{22}|[A-Za-z\d+/]{43}|[A-Za-z\d+/]{86})=/y;
const DIRECTORIES =
  /^(?:(?:\/\/|\/?[a-z][a-z\d]?[a-z_-]{2,}\d?\/)(?:[a-z\d_-]{0,24}\/)*)?(?:[a-z]{4,}@|[@#](?=[\da-f-]{32}))?/;
/** The same, after the last dot of a host. */
const HOST_AND_DIRECTORIES = /^(?:[a-z\d_-]{0,24}\/)*/;
const LEAVES = /(?:\/[a-z][a-z_-]{2,}(?:[A-Z][a-z]+)?\d?|@[a-z]{4,}|@tcp|@\d{4,})*(?:\/\*)?$/;

/** A run without the plain words of a path or an address around it. */
function innerOf(text: string, run: Span): Span {
  const whole = text.slice(run.from, run.to);
  if (!/[/@#]/.test(whole) || matchAt(PADDED, text, run.from)) return run;
  const isAfterHost = text[run.from - 1] === '.' && /^[a-z]{2,}\//.test(whole);
  const start = (isAfterHost ? HOST_AND_DIRECTORIES : DIRECTORIES).exec(whole)?.[0].length ?? 0;
  const word = whole.slice(start, whole.search(LEAVES));
  // Slashes around a hash are a path's, where around Base64 they may be its own.
  const [, slash = '', hash = word] = /^(\/?)([\da-f-]{32,})[/@]?$/.exec(word) ?? [];
  const from = run.from + start + slash.length;
  return { from, to: from + hash.length };
}

const PREFIX = /^(?:--?)?(?:(?:[a-z]{2,12}|[A-Z]{3,12}|[A-Z][a-z]{2,11}|\d{1,6})[_-])*/;
const SUFFIX = /(?:[_-][a-z]{3,12})*$/;
/** Parts that a dot or a rarer mark joins to a token. A word after it is a host, a member or the next field. */
const JOINED_BEFORE = /(?<=((?:(?<![\w+/-])(?:[\w+-]{1,200}\.{1,2}|(?![a-z_]{3,20}\b)[\w+/-]{1,200}[~|$&])){1,12}))/y;
const JOINED_AFTER = /(?:[.~|$&?]{1,3}(?![a-z]{2,}\d?(?![A-Za-z\d])|\w{1,30}=[^=\s"'])[\w+/!@#%^*-]{1,400}){1,12}/y;
const PADDING = /={1,2}(?![=\w]|["']\w)/y;

const lengthAt = (pattern: RegExp, text: string, at: number) => matchAt(pattern, text, at)?.at(-1)?.length ?? 0;

/** A password may hold any mark, so a string goes whole unless the rest of it has words or is a path. */
function stringAround(text: string, from: number, to: number): Span | undefined {
  const [, quote, head = ''] = matchAt(/(?<=(["'])([^\s"'\\/]{0,40}))/y, text, from) ?? [];
  const [tail] = matchAt(/[^\s"'\\/]{0,40}/y, text, to) ?? [''];
  if (quote === undefined || text[to + tail.length] !== quote || /[a-z]{3}|[A-Z]{4}/.test(`${head} ${tail}`))
    return undefined;
  return { from: from - head.length, to: to + tail.length };
}

export function tokenOf(text: string, whole: Span): Token | undefined {
  // The letter of an escape such as "\n" is no part of it.
  const run = { from: whole.from + Number(text[whole.from - 1] === '\\'), to: whole.to };
  let { from, to } = innerOf(text, run);
  const word = text.slice(from, to);
  const isInPath = text[from - 1] === '/' || text[to] === '/';
  if (PASSPHRASE.test(word)) return { from, to, shape: 'phrase', affix: '', isInPath };

  const prefix = HEX.test(word) ? '' : (PREFIX.exec(word)?.[0] ?? '');
  const core = word.slice(prefix.length).replace(SUFFIX, '');
  const shape = shapeOf(core) ?? (core !== word && word.length - core.length <= 8 ? shapeOf(word) : undefined);
  if (!shape || isStandIn(word)) return undefined;
  if (shape !== 'hex') {
    if (from === run.from && text[from - 1] !== '=') from -= lengthAt(JOINED_BEFORE, text, from);
    to += lengthAt(JOINED_AFTER, text, to);
    to += lengthAt(PADDING, text, to);
    ({ from, to } = stringAround(text, from, to) ?? { from, to });
  }
  // Base64url of 32 bytes may start or end with what passes for a word.
  const isOnePiece = shape === 'drawn' && word.length === 43;
  return { from, to, shape, affix: isOnePiece ? '' : prefix + word.slice(prefix.length + core.length), isInPath };
}
