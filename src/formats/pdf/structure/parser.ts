import type { Bytes } from '~/engine/bytes';
import { damaged, type Dict, fromChars, type PdfObject, type Ref, toChars } from './objects';

const MOST_DEPTH = 200;
const MOST_WORD_BYTES = 4096;
const SPACE = 1;
const DELIMITER = 2;

const KINDS = new Uint8Array(256);
for (const byte of fromChars('\0\t\n\f\r ')) KINDS[byte] = SPACE;
for (const byte of fromChars('()<>[]{}/%')) KINDS[byte] = DELIMITER;

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)$/;
const INTEGER = /^\d+$/;

export const isSpace = (byte: number | undefined) => byte !== undefined && KINDS[byte] === SPACE;
export const isRegular = (byte: number | undefined) => byte !== undefined && KINDS[byte] === 0;

export const unescapeName = (name: string) =>
  name.includes('#')
    ? name.replace(/#([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    : name;

export function startsAt(bytes: Bytes, word: string, start: number): boolean {
  for (let index = 0; index < word.length; index++) if (bytes[start + index] !== word.charCodeAt(index)) return false;
  return true;
}

export function findWord(bytes: Bytes, word: string, from: number): number {
  const first = word.charCodeAt(0);
  let found = bytes.indexOf(first, from);
  while (found >= 0 && !startsAt(bytes, word, found)) found = bytes.indexOf(first, found + 1);
  return found;
}

export function findLastWord(bytes: Bytes, word: string): number {
  let found = bytes.length - word.length;
  while (found >= 0 && !startsAt(bytes, word, found)) found--;
  return Math.max(found, -1);
}

export interface Surroundings {
  refTo: (number: number) => Ref;
  onRepair: (what: string) => void;
  /** Decrypts a string. */
  reveal?: (bytes: Bytes) => Bytes;
}

/** Reads objects by ISO 32000-2, sections 7.2 and 7.3. */
export class Parser {
  constructor(
    private readonly bytes: Bytes,
    public position: number,
    private readonly surroundings: Surroundings,
  ) {}

  skipSpace(): void {
    const { bytes } = this;
    for (let isComment = false; this.position < bytes.length; this.position++) {
      const byte = bytes[this.position];
      if (byte === 0x25) isComment = true;
      else if (byte === 10 || byte === 13) isComment = false;
      else if (!isComment && !isSpace(byte)) return;
    }
  }

  /** Passes over `word`, if it comes next. */
  take(word: string): boolean {
    this.skipSpace();
    if (!startsAt(this.bytes, word, this.position)) return false;
    this.position += word.length;
    return true;
  }

  /** The whole number that comes next. Anything else is left unread. */
  integer(): number | undefined {
    this.skipSpace();
    let value: number | undefined;
    for (let byte; (byte = this.bytes[this.position] ?? 0) >= 0x30 && byte <= 0x39; this.position++) {
      value = (value ?? 0) * 10 + byte - 0x30;
    }
    return value;
  }

  /** "12 0 obj". */
  header(): { number: number; generation: number } | undefined {
    const [number, generation] = [this.integer(), this.integer()];
    return number !== undefined && generation !== undefined && this.take('obj') ? { number, generation } : undefined;
  }

  object(depth = 0): PdfObject {
    if (depth > MOST_DEPTH) throw damaged(`its objects are nested more than ${MOST_DEPTH} deep`);
    this.skipSpace();
    const byte = this.bytes[this.position];
    if (isRegular(byte)) return this.wordValue();
    if (this.take('<<')) return this.dict(depth);
    this.position++;
    if (byte === 0x2f) return unescapeName(this.word());
    if (byte === 0x28 || byte === 0x3c) {
      const string = fromChars(byte === 0x28 ? this.literal() : this.hex());
      return this.surroundings.reveal?.(string) ?? string;
    }
    if (byte !== 0x5b) throw this.unreadable();

    const list: PdfObject[] = [];
    while (!this.take(']')) list.push(this.object(depth + 1));
    return list;
  }

  private unreadable = () =>
    damaged(`the object near byte ${Math.min(this.position, this.bytes.length)} cannot be read`);

  private word(): string {
    const start = this.position;
    while (isRegular(this.bytes[this.position])) this.position++;
    if (this.position - start > MOST_WORD_BYTES) throw this.unreadable();
    return toChars(this.bytes, start, this.position);
  }

  private wordValue(): PdfObject {
    const word = this.word();
    if (INTEGER.test(word)) {
      const end = this.position;
      if (this.integer() !== undefined && this.take('R')) return this.surroundings.refTo(Number(word));
      this.position = end;
    }
    if (NUMBER.test(word) && Number.isFinite(Number(word))) return Number(word);

    const keyword = /^(true|false|null)(endobj)?$/.exec(word)?.[1];
    if (keyword) return keyword === 'null' ? null : keyword === 'true';
    // Writers that print floats leave "1e-05", "--3" and "0.0-1", and some leave out the space in "12endobj".
    const number = parseFloat(word.replace(/^-+/, '-'));
    if (!/^[\d.+-]+(e[+-]?\d+|endobj)?$/i.test(word) || Math.abs(number) === Infinity) throw this.unreadable();
    if (!word.endsWith('endobj')) this.surroundings.onRepair('a malformed number was read as far as it goes');
    return number || 0;
  }

  private dict(depth: number): Dict {
    const dict: Dict = new Map();
    while (!this.take('>>')) {
      if (!this.take('/')) throw this.unreadable();
      const key = unescapeName(this.word());
      if (this.take('>>')) {
        this.surroundings.onRepair('a key with no value was left out');
        break;
      }
      dict.set(key, this.object(depth + 1));
    }
    return dict;
  }

  private literal(): string {
    const start = this.position;
    for (let open = 1; open > 0;) {
      const byte = this.bytes[this.position++];
      if (byte === undefined) throw damaged(`the string at byte ${start} does not end`);
      if (byte === 0x5c) this.position++;
      else if (byte === 0x28) open++;
      else if (byte === 0x29) open--;
    }
    // Bare line ends stay as they are, as in viewers: careless writers leave them in binary strings.
    return toChars(this.bytes, start, this.position - 1).replace(/\\([0-7]{1,3}|\r\n|[^])/g, (_, escape: string) => {
      if (/^[0-7]/.test(escape)) return String.fromCharCode(parseInt(escape, 8) & 0xff);
      return /^[\r\n]/.test(escape) ? '' : (ESCAPES[escape] ?? escape);
    });
  }

  private hex(): string {
    const end = this.bytes.indexOf(0x3e, this.position);
    const digits = toChars(this.bytes, this.position, end).replace(/[\0\s]/g, '');
    if (end < 0 || /[^\da-f]/i.test(digits)) throw this.unreadable();
    this.position = end + 1;
    return digits.replace(/..?/g, (pair) => String.fromCharCode(parseInt(pair.padEnd(2, '0'), 16)));
  }
}
