import { decodeHTMLStrict } from 'entities/decode';
import type { Piece } from '~/engine/rewrite';
import type { Change } from './changes';
import type { Cursor, Segment, Text } from './cursor';

export type Backslashes = 'auto' | 'escapes' | 'literal';

/** An escape of JSON, Python or JavaScript; a backslash that starts none; or what a JSON string cannot hold bare. */
const PART =
  /\\(?:u[\da-fA-F]{4}|u\{[\da-fA-F]{1,6}\}|x[\da-fA-F]{2}|U[\da-fA-F]{8}|N\{[\w -]+\}|[0-7]{1,3}|\r\n?|[\n"'`$\\/abfnrtv])?|"|[^ -\uffff]/g;
const OF_JSON = /^\\(?:["\\/bfnrt]|u[\da-fA-F]{4})$/;
const LETTERS: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

const WINDOWS_PATH = /^(?:[A-Za-z]:|%\w+%|\.{1,2}|HK[A-Z_]+)\\(?!\\)|^\\\\[\w.$-]+\\(?!\\)/;
/** A path whose every backslash happens to start an escape, as in `C:\new\table`. A label, as in `Q:\nWhy`, is none. */
const HIDDEN_PATH = String.raw`(?:[A-Za-z]:|%\w+%|\.{1,2}|\\\\[\w.$-]+)(?=\\[bfnrt][a-z\d_.])(?:\\[bfnrt][^\\"*?<>|:\n]*)+`;
const IS_HIDDEN_PATH = new RegExp(`^${HIDDEN_PATH}$`);
const QUOTED_HIDDEN_PATH = new RegExp(`(?<!\\\\)"${HIDDEN_PATH}"`);

/** Where valid JSON has the first backslash of a string that looks like such a path. */
export function findHiddenPath(json: string): number | undefined {
  const start = json.search(QUOTED_HIDDEN_PATH);
  return start < 0 ? undefined : json.indexOf('\\', start);
}

/** Commands of TeX that start as an escape does. */
const TEX =
  /\\(?:n(?:eq|abla|otin|u)|r(?:ight(?:arrow)?|ho|angle)|t(?:imes|heta|ext[a-z]{0,2}|au|an|o|ilde))(?![a-zA-Z])|\\[bf]/y;

/** Reads the strings of a text, and notes the changes that give each its spelling in JSON. */
export class Escapes {
  readonly changes: Change[] = [];
  /** The first string that has both an escape and a backslash that is none, or an escape that few people mean. */
  doubt: number | undefined;
  private readonly language;
  private readonly hasBareBackslash: boolean;

  constructor(
    private readonly cursor: Cursor,
    private readonly backslashes: Backslashes,
  ) {
    this.language = (['javascript', 'python'] as const).find((language) => cursor.signs.has(language));
    this.hasBareBackslash = cursor.pieces.some(
      (piece) => 'segments' in piece && piece.segments.some((segment) => this.holdsBareBackslash(segment)),
    );
  }

  read({ offset, segments }: Text): Piece {
    return { offset, text: JSON.stringify(segments.map((segment) => this.readSegment(segment)).join('')) };
  }

  /** What an escape stands for in this language, if it is one. */
  private decode(escape: string, { style }: Segment): string | undefined {
    const body = escape.slice(1);
    const isPython = this.language === 'python';
    if (/^[\r\n]/.test(body)) return '';
    if (/^["'\\]/.test(body)) return body;
    if (body === '/') return isPython ? undefined : body;
    if (body === '`' || body === '$') return this.language === 'javascript' ? body : undefined;
    if (/^[0-7]/.test(body)) {
      return isPython || (this.language && body === '0') ? String.fromCharCode(parseInt(body, 8)) : undefined;
    }
    if (body.length <= 1)
      return (body === 'a' && !isPython) || (body === 'v' && !this.language) ? undefined : LETTERS[body];
    const code = parseInt(body.replace(/^.\{?/, ''), 16);
    const isKnown = body.startsWith('x') || (style !== 'bytes' && !body.startsWith('N'));
    return isKnown && code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
  }

  private holdsBareBackslash(segment: Segment): boolean {
    const body = this.cursor.text.slice(segment.start, segment.end);
    if ((segment.style !== 'plain' && segment.style !== 'bytes') || !body.includes('\\')) return false;
    for (const { 0: part, index } of body.matchAll(PART)) {
      // The text may have been cut inside an escape.
      const isCut = /^\\(?:u[\da-f]{0,3})?$/i.test(body.slice(index, index + 6)) && !WINDOWS_PATH.test(body);
      if (part.startsWith('\\') && !isCut && this.decode(part, segment) === undefined) return true;
    }
    return false;
  }

  private readSegment(segment: Segment): string {
    const { start, end, style } = segment;
    const body = this.cursor.text.slice(start, end);
    if (style === 'html') return this.readOnce(decodeHTMLStrict(body), segment);
    if (body.search(PART) < 0) return body;
    if (style === 'twice') return this.readOnce(body.replace(/\\(["\\/])/g, '$1'), segment);

    const isMixed = this.hasBareBackslash && this.holdsBareBackslash(segment);
    const isPath = this.backslashes === 'auto' && (this.hasBareBackslash ? WINDOWS_PATH : IS_HIDDEN_PATH).test(body);
    const guessesTex = this.backslashes === 'auto' && isMixed && this.language !== 'python';

    return body.replace(PART, (part: string, index: number) => {
      const offset = start + index;
      const respell = (kind: Change['kind'], value: string) => {
        const insert = JSON.stringify(value).slice(1, -1);
        this.changes.push({ kind, start: offset, end: offset + part.length, insert });
        return value;
      };
      if (!part.startsWith('\\')) return respell('character', part);
      if (style === 'raw') return respell('backslash', part);
      if (part.startsWith('\\N') && this.language === 'python' && style === 'plain' && this.backslashes !== 'literal') {
        this.cursor.refuse('A character is given by its name. Write the character itself, or its \\u escape.', offset);
      }

      const value = this.decode(part, segment);
      if (value === undefined) return respell('backslash', part);
      const isQuote = value === '"' || value === "'";
      if (!isQuote && (isMixed || isPath || /^\\[av1-7]/.test(part))) this.doubt ??= offset;
      const isLiteral = this.backslashes === 'literal' || isPath || (guessesTex && this.cursor.peek(TEX, offset));
      if (isLiteral && !isQuote) return respell('backslash', part);
      return OF_JSON.test(part) ? value : respell('escape', value);
    });
  }

  /** `once` is the string without its outer layer of escapes. */
  private readOnce(once: string, { start, end }: Segment): string {
    const value = once.replace(PART, (part) => (OF_JSON.test(part) ? String(JSON.parse(`"${part}"`)) : part));
    const insert = JSON.stringify(value).slice(1, -1);
    if (insert !== this.cursor.text.slice(start, end)) this.changes.push({ kind: 'escape', start, end, insert });
    return value;
  }
}
