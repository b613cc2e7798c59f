import { type Bytes, concatBytes } from '~/engine/bytes';
import { OperationError, type Position } from '~/engine/errors';
import { positionAt } from '~/engine/position';
import { describeCharacter } from '../text/characters';
import { decodeGroups, digitValue } from './groups';

export interface Base64Reading {
  /** The option that the text came from, for errors to blame. */
  option?: string;
  /** Hears of joined values and of spare bits in a last digit. Without it, spare bits are refused. */
  warn?: (message: string) => void;
}

/** How far into the text a `data:` URI's header may reach. */
const HEADER_LENGTH = 1024;
const DATA_URI = /^(\s*)data:([^,]*),/i;
/** Each is spelled in Base64's own digits, so it would be decoded as data. */
const HTTP_SCHEME = /^\s*(?:(?:Proxy-)?[Aa]uthorization: *)?(Basic|Bearer) +(?=\S)/;
const PEM_START = /^\s*(?=-----BEGIN )/;
const NOT_A_DIGIT = /[^\w+/-]/;
const STRAY = /[^\w+/\s-]/;
const NOTHING = new Uint8Array();

const ADVICE: Record<string, string> = {
  '%': 'If the text came from a URL, URL-decode it first.',
  '.': 'If this is a JSON Web Token, use the JWT tool.',
  '\\': 'If the text came from a quoted string, unescape it first.',
  '"': 'Remove the quotes.',
  "'": 'Remove the quotes.',
};

/** The first place of either character, or the text's length. Two `indexOf` calls outrun a pattern many times over. */
function findEither(text: string, one: string, other: string): number {
  return Math.min(text.length, ...[text.indexOf(one), text.indexOf(other)].filter((index) => index >= 0));
}

/** Where the text ends, if it starts at `from`. The text must not end between CR and LF. */
function advance(from: Position, text: string): Position {
  let { line } = from;
  let lineStart = 0;
  for (const ending of '\n\r') {
    for (let index = text.indexOf(ending); index !== -1; index = text.indexOf(ending, index + 1)) {
      if (ending === '\n' || text[index + 1] !== '\n') line++;
      lineStart = Math.max(lineStart, index + 1);
    }
  }
  return { line, column: (lineStart === 0 ? from.column : 1) + text.length - lineStart };
}

/** Decodes Base64 that comes in pieces. The result, and an error's position, do not depend on where they are cut. */
export class Base64Decoder {
  /** Text that cannot be read until more is known: a possible header, or a CR that an LF may follow. */
  private held = '';
  private isPastHeader = false;
  private text = '';
  private textStart: Position = { line: 1, column: 1 };
  /** Up to three digits of an unfinished group, and where the last one stands. */
  private digits = '';
  private lastDigit = () => this.textStart;
  /** How many more `=` may follow, or nothing while a value is open. */
  private paddingLeft: number | undefined;
  private urlSafe: boolean | undefined;

  constructor(private readonly reading: Base64Reading = {}) {}

  push(piece: string): Bytes {
    const text = this.held + piece;
    const isTooShort = !this.isPastHeader && text.length <= HEADER_LENGTH;
    const cut = isTooShort ? 0 : text.length - (text.endsWith('\r') ? 1 : 0);
    this.held = text.slice(cut);
    return isTooShort ? NOTHING : this.read(text.slice(0, cut));
  }

  end(): Bytes {
    return concatBytes([this.read(this.held), this.finishGroup()]);
  }

  private read(text: string): Bytes {
    this.textStart = advance(this.textStart, this.text);
    this.text = text;

    const parts: Bytes[] = [];
    for (let start = this.skipHeader(); start < text.length;) {
      const padding = text.indexOf('=', start);
      const end = padding === -1 ? text.length : padding;
      if (end > start) parts.push(this.readDigits(start, end));
      if (padding !== -1) parts.push(this.readPadding(padding));
      start = end + 1;
    }
    return parts.length === 1 && parts[0] ? parts[0] : concatBytes(parts);
  }

  private skipHeader(): number {
    if (this.isPastHeader) return 0;
    this.isPastHeader = true;
    const head = this.text.slice(0, HEADER_LENGTH);
    const margin = PEM_START.exec(head)?.[0];
    if (margin !== undefined) {
      throw this.refuse(
        'This is PEM. Remove its BEGIN and END lines, or use the certificate tool.',
        this.at(margin.length),
      );
    }
    const [prefix, scheme] = HTTP_SCHEME.exec(head) ?? [];
    if (prefix !== undefined && this.reading.warn) {
      this.reading.warn(`"${scheme}" names a kind of HTTP login, so only what follows it was decoded.`);
      return prefix.length;
    }

    const [header, space = '', type = ''] = DATA_URI.exec(head) ?? [];
    if (header === undefined || /;\s*base64\s*$/i.test(type)) return header?.length ?? 0;
    throw this.refuse('This data: URI is not in Base64. URL-decode the part after its comma.', this.at(space.length));
  }

  private readDigits(start: number, end: number): Bytes {
    const run = this.text.slice(start, end);
    const length = run.trimEnd().length;
    if (length === 0) return NOTHING;

    const foreign = this.findForeignDigit(run);
    const isWrapped = run.includes('\n');
    const bytes = foreign < run.length ? undefined : (!isWrapped && this.decode(run)) || this.decode(unwrap(run));
    if (!bytes) throw this.explain(run, start, foreign);

    if (this.paddingLeft !== undefined) {
      this.reading.warn?.('The input holds several Base64 values, one after another. Their bytes were joined.');
    }
    this.paddingLeft = undefined;
    const { text, textStart } = this;
    this.lastDigit = () => positionIn(text, textStart, start + length - 1);
    return bytes;
  }

  /** The first of `+/-_` settles the alphabet. Gives the place of a digit from the other one, or the run's length. */
  private findForeignDigit(run: string): number {
    const standard = findEither(run, '+', '/');
    const urlSafe = findEither(run, '-', '_');
    if (standard !== urlSafe) this.urlSafe ??= urlSafe < standard;
    return this.urlSafe ? standard : urlSafe;
  }

  private decode(run: string): Bytes | undefined {
    const digits = this.digits + run;
    const whole = digits.length - (digits.length % 4);
    const rest = digits.slice(whole);
    const bytes = NOT_A_DIGIT.test(rest) ? undefined : decodeGroups(digits.slice(0, whole), this.urlSafe ?? false);
    if (bytes) this.digits = rest;
    return bytes;
  }

  private explain(run: string, start: number, foreign: number): OperationError {
    const stray = run.slice(0, foreign).search(STRAY);
    if (stray === -1) {
      const message = 'This mixes standard Base64 (+ and /) with URL-safe Base64 (- and _). Remove what is not data.';
      return this.refuse(message, this.at(start + foreign));
    }
    const character = String.fromCodePoint(run.codePointAt(stray) ?? 0);
    const advice = ADVICE[character] ?? 'Remove it, or check that this is Base64.';
    return this.refuse(`${describeCharacter(character)} is not a Base64 character. ${advice}`, this.at(start + stray));
  }

  private readPadding(index: number): Bytes {
    this.paddingLeft ??= (4 - this.digits.length) % 4;
    if (this.paddingLeft-- > 0) return this.finishGroup();
    throw this.refuse('This "=" pads nothing. Remove it, or check that no Base64 is missing.', this.at(index));
  }

  private finishGroup(): Bytes {
    const { digits, reading } = this;
    this.digits = '';
    if (digits === '') return NOTHING;
    if (digits.length === 1) {
      throw this.refuse('The Base64 ends with one character too many, or is cut short.', this.lastDigit());
    }

    const bits = [...digits].reduce((group, digit) => (group << 6) | digitValue(digit.charCodeAt(0)), 0);
    const spare = digits.length === 2 ? 4 : 2;
    if (bits % (1 << spare) !== 0) {
      const fault = 'The last Base64 character has bits that belong to no byte. The text may be cut short or altered.';
      if (!reading.warn) throw this.refuse(fault, this.lastDigit());
      reading.warn(fault);
    }
    return digits.length === 2 ? Uint8Array.of(bits >> 4) : Uint8Array.of(bits >> 10, bits >> 2);
  }

  private at(index: number): Position {
    return positionIn(this.text, this.textStart, index);
  }

  private refuse(message: string, position: Position): OperationError {
    return new OperationError(message, { ...position, option: this.reading.option });
  }
}

function unwrap(run: string): string {
  return run.replace(/\s+/g, '');
}

function positionIn(text: string, start: Position, index: number): Position {
  const { line, column } = positionAt(text, index);
  return { line: start.line + line - 1, column: line === 1 ? start.column + column - 1 : column };
}
