// Tokens in any text: a header, a cookie, JSON, an address, a command, a manifest. A token is known by its own header.
import { decodeUtf8 } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { isRecord } from '~/engine/steps';
import { decodeBase64 } from '~/formats/base64/base64';
import { MOST_TOKEN_BYTES } from './segments';

export interface Found {
  /** Without escapes or line breaks. It may be cut or damaged past its header. */
  text: string;
  /** The field, cookie or parameter that it lay in. */
  source?: string;
  isEncrypted: boolean;
}

const MOST_TOKENS = 1000;
/** A token in a kubeconfig in a Secret in a Secret. */
const MOST_DEPTH = 3;

/** `{"`, `{ ` or a brace and a line break, in Base64. */
const START = 'e(?:y[JAI]|w[o0k])';
/** Up to what ends a value. Any other stray character stays in, so that a damaged token is not read as a shorter one. */
const RUN = /[^\s"'`,;:&#?/\\|<>()[\]{}^=]*(?:=+(?:\.[\w-]*=*){0,4})?/y;
/** A line that holds nothing but more of a token, up to the end of the value. */
const NEXT_LINE = /[ \t]*\\?\r?\n[ \t]*([\w.-]+)(?=[ \t]*(?:["'`,;&\\\r\n]|$))/y;
const MOST_LINES = 500;
/** The lengths of a whole last part, in Base64url. An RSA signature is as long as its key: 1,024 to 4,096 bits. */
const WHOLE_ENDS: [algorithmOrCipher: RegExp, lengths: number[]][] = [
  [/GCM$|^A128CBC/, [22]],
  [/^HS256|^A256CBC/, [43]],
  [/^HS384/, [64]],
  [/^HS512|^ES256|^Ed/, [86]],
  [/^ES384/, [128]],
  [/^ES512/, [176]],
  [/^[RP]S/, [171, 342, 512, 683]],
  [/^none$/, [0]],
];
const BASE64_RUN =
  /(?<![A-Za-z\d+/])[A-Za-z\d+/][\w+/-]{39,}(?:\r?\n[ \t]*[A-Za-z\d+/]+(?==*[ \t]*(?:["'\r\n]|$))){0,9999}/g;
const FIELD =
  /(?:([\w.$-]+)["']?\s*[:=]\s*(?:[|>][+-]?\s+)?|(--[\w-]+) +|<([\w:]+)[^<>]*>\s*)["'`]?(?:(?:bearer|dpop|jwt)[ +]+|base64-)?$/i;

const fromHex = (_: string, hex: string) => String.fromCharCode(parseInt(hex, 16));

/** Of an address, at any depth, and of a string in JSON or source code. */
function unescape(text: string): string {
  return text
    .replace(/%(?:25){0,3}([0-7][\da-f])/gi, fromHex)
    .replace(/\\{1,8}u00([0-7][\da-f])/gi, fromHex)
    .replace(/\\{1,8}([nrt"/])/g, (_, letter: string) => ({ n: '\n', r: '\r', t: ' ' })[letter] ?? letter);
}

function decodeLoosely(digits: string): string {
  const bare = digits.replace(/[\s=]/g, '').replaceAll('-', '+').replaceAll('_', '/');
  if (/[^A-Za-z\d+/]/.test(bare)) return '';
  return decodeUtf8(decodeBase64(bare.length % 4 === 1 ? bare.slice(0, -1) : bare, { warn: () => undefined }));
}

/** The JSON object in one part of a token, if it holds one. For telling tokens apart: numbers may be rounded. */
export function peekPart(token: string, index: number): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(decodeLoosely(token.split('.', index + 1)[index] ?? ''));
    return isRecord(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Whether a token has all its parts, and the last has the length that its algorithm gives. */
export function isWhole(token: string): boolean {
  const parts = token.split('.');
  const { alg, enc } = (parts.length >= 3 && peekPart(token, 0)) || {};
  const name = enc ?? alg;
  const lengths = typeof name === 'string' ? WHOLE_ENDS.find(([names]) => names.test(name))?.[1] : undefined;
  return lengths?.includes(parts[enc ? 4 : 2]?.length ?? -1) ?? false;
}

/** A token may be wrapped. It takes the lines below for as long as that leaves it whole, or all if none does. */
function readRun(text: string, start: number): { token: string; end: number } {
  RUN.lastIndex = start;
  const token = RUN.exec(text)?.[0] ?? '';
  let run = { token, end: start + token.length };
  let whole: typeof run | undefined;
  for (let lines = 0; lines < MOST_LINES && run.token.length <= MOST_TOKEN_BYTES; lines++) {
    if (run.token.includes('.') && !peekPart(run.token, 0)) break;
    if (isWhole(run.token)) whole = run;
    NEXT_LINE.lastIndex = run.end;
    const more = NEXT_LINE.exec(text)?.[1];
    if (!more || peekPart(more, 0)?.alg) break;
    run = { token: run.token + more, end: NEXT_LINE.lastIndex };
  }
  return whole ?? run;
}

function fieldBefore(text: string, start: number): string | undefined {
  const [, field, flag, element] = FIELD.exec(text.slice(Math.max(0, start - 100), start)) ?? [];
  return field ?? flag ?? element;
}

function* search(escaped: string, depth: number, outer?: string): Generator<Found> {
  const text = unescape(escaped);
  const places: [start: number, found: Iterable<Found>][] = [];
  let rest = '';

  const starts = new RegExp(START, 'g');
  for (let match = starts.exec(text); match; match = starts.exec(text)) {
    const { token, end } = readRun(text, match.index);
    const header = token.includes('.') ? peekPart(token, 0) : undefined;
    if (typeof header?.alg !== 'string') {
      starts.lastIndex = end;
      continue;
    }
    const isEncrypted = typeof header.enc === 'string';
    // A full stop may end the sentence, and a signed cookie has one more part of its own.
    const parts = token.split('.', isEncrypted ? 5 : 3);
    places.push([
      match.index,
      [{ text: parts.join('.'), source: fieldBefore(text, match.index) ?? outer, isEncrypted }],
    ]);
    starts.lastIndex = end;
    rest += text.slice(rest.length, match.index) + '\0'.repeat(end - match.index);
  }

  rest += text.slice(rest.length);
  for (const { 0: run, index } of depth < MOST_DEPTH ? rest.matchAll(BASE64_RUN) : []) {
    const inner = decodeLoosely(run.replace(/^base64-/, ''));
    if (/e[wy][JAIo0k]|ZX[ld]/.test(inner))
      places.push([index, search(inner, depth + 1, fieldBefore(text, index) ?? outer)]);
  }
  for (const [, found] of places.sort(([a], [b]) => a - b)) yield* found;
}

/** Every distinct token, in order. */
export function findTokens(text: string): Found[] {
  const tokens = new Map<string, Found>();
  for (const found of search(text, 0)) {
    if (!tokens.has(found.text)) tokens.set(found.text, found);
    if (tokens.size > MOST_TOKENS) throw new OperationError('This is over the limit of 1,000 tokens. Split it.');
  }
  return [...tokens.values()];
}
