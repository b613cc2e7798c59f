import { quote } from '~/engine/wording';
import type { Losses } from '../data/losses';
import { DataNumber } from '../data/model';
import { radixInteger, type RichData, Special, specialFloat } from '../data/rich-data';
import { describeAt, faultAt, matchAt } from '../text/text-fault';

const BLANKS = /[ \t]*/y;
const NEWLINE = /\r?\n/y;
const COMMENT = /#[^\0-\x08\n-\x1f\x7f]*/y;
const BARE_KEY = /[\w-]+/y;
const BASIC_RUN = /[^"\\\0-\x08\n-\x1f\x7f]*/y;
const LITERAL_RUN = /[^'\0-\x08\n-\x1f\x7f]*/y;
const FOLD = /\\[ \t]*\r?\n[ \t\r\n]*/y;
const CODE_ESCAPE = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})/y;
const ESCAPES = new Map(
  Object.entries({ b: '\b', t: '\t', n: '\n', f: '\f', r: '\r', e: '\x1b', '"': '"', '\\': '\\' }),
);

const WORD = /(?:\d{4}-\d\d-\d\d (?=\d\d:))?[\w.:+-]+/y;
const DECIMAL = /^[+-]?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
const RADIX = /^0(?:x[\da-fA-F]+|o[0-7]+|b[01]+)$/;
const TIME = '(?:[01]\\d|2[0-3]):[0-5]\\d';
const SECONDS = '(?::(?:[0-5]\\d|60)(?:\\.\\d+)?)?';
const DATE_TIME = new RegExp(
  `^(?:(\\d{4}-\\d\\d-\\d\\d)(?:[Tt ]${TIME}${SECONDS}(?:[Zz]|[+-]${TIME})?)?|${TIME}${SECONDS})$`,
);

/** `Date` rolls 30 February over into March, which shows when it is written back. */
function isRealDate(date: string): boolean {
  const parsed = new Date(date);
  return !Number.isNaN(parsed.getTime()) && parsed.toISOString().startsWith(date);
}

/** The tokens of TOML 1.1, of which 1.0 is a subset. */
export class Scanner {
  index = 0;

  constructor(
    private readonly text: string,
    private readonly losses: Losses,
  ) {}

  get isDone(): boolean {
    return this.index === this.text.length;
  }

  /** Moves past blanks and then the token, if it is there. */
  take(token: string): boolean {
    this.match(BLANKS);
    if (!this.text.startsWith(token, this.index)) return false;
    this.index += token.length;
    return true;
  }

  expect(token: string, wanted = `"${token}"`): void {
    if (!this.take(token)) this.expected(wanted);
  }

  /** Moves past a comment and the line ending, and says whether there was one. */
  private passLineEnd(): boolean {
    this.match(BLANKS);
    if (this.match(COMMENT)) this.losses.addComment();
    return this.match(NEWLINE) !== '';
  }

  endLine(): void {
    if (!this.passLineEnd() && !this.isDone) this.expected('the end of the line');
  }

  skipLines(): void {
    while (this.passLineEnd());
  }

  keys(): string[] {
    const keys: string[] = [];
    do {
      const mark = this.take('"') ? '"' : this.take("'") ? "'" : undefined;
      keys.push(mark ? this.string(mark, false) : this.match(BARE_KEY) || this.expected('a key'));
    } while (this.take('.'));
    return keys;
  }

  scalar(): RichData {
    for (const mark of ['"', "'"]) {
      if (this.take(mark.repeat(3))) return this.string(mark, true);
      if (this.take(mark)) return this.string(mark, false);
    }

    const start = this.index;
    const word = this.match(WORD) || this.expected('a value');
    if (word === 'true' || word === 'false') return word === 'true';
    if (/^[+-]?(?:inf|nan)$/.test(word)) return specialFloat(word);

    const digits = word.replace(word.startsWith('0x') ? /(?<=[\da-f])_(?=[\da-f])/gi : /(?<=\d)_(?=\d)/g, '');
    if (DECIMAL.test(digits)) return new DataNumber(digits.replace(/^\+/, ''));
    if (RADIX.test(digits)) return radixInteger(digits, this.losses);

    const [dateTime, date] = DATE_TIME.exec(word) ?? [];
    if (dateTime && (!date || isRealDate(date))) return new Special('date', word);
    return this.refuse(`${quote(word)} is not a number, a date or a boolean. Put text in quotes.`, start);
  }

  /** The opening quotes have been read. */
  private string(mark: string, isMultiline: boolean): string {
    const { text, index: start } = this;
    if (isMultiline) this.match(NEWLINE);
    for (let value = ''; ;) {
      value += this.match(mark === '"' ? BASIC_RUN : LITERAL_RUN);
      if (text[this.index] === mark) {
        // One or two quotes may stand just inside the closing three.
        let count = 1;
        while (isMultiline && count < 5 && text[this.index + count] === mark) count++;
        this.index += count;
        if (!isMultiline) return value;
        if (count >= 3) return value + mark.repeat(count - 3);
        value += mark.repeat(count);
      } else if (text[this.index] === '\\') {
        if (!isMultiline || !this.match(FOLD)) value += this.escape();
      } else if (isMultiline && this.match(NEWLINE)) {
        value += '\n';
      } else if (this.isDone || this.match(NEWLINE)) {
        this.refuse('This string is never closed.', start - 1);
      } else {
        this.refuse(`A string cannot hold ${describeAt(text, this.index)} unless it is escaped.`);
      }
    }
  }

  private escape(): string {
    const start = this.index;
    const simple = ESCAPES.get(this.text.charAt(start + 1));
    if (simple) {
      this.index += 2;
      return simple;
    }
    const code = parseInt(this.match(CODE_ESCAPE).slice(2), 16);
    if (code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)) return String.fromCodePoint(code);
    return this.refuse('This is not a valid escape. Double the backslash, or use single quotes.', start);
  }

  private match(pattern: RegExp): string {
    const token = matchAt(pattern, this.text, this.index);
    this.index += token.length;
    return token;
  }

  private expected(wanted: string): never {
    return this.refuse(`Expected ${wanted}, but found ${describeAt(this.text, this.index)}.`);
  }

  refuse(message: string, offset = this.index): never {
    throw faultAt(this.text, offset, message);
  }
}
