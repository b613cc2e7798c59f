import { describeAt, faultAt, matchAt } from '~/formats/text/text-fault';
import { markVariable, VARIABLE_MARK } from './variables';

export interface Word {
  text: string;
  offset: number;
}

type Warn = (message: string) => void;

/** Space, and a line continued as in bash, PowerShell or cmd. A pasted backslash often has blanks after it. */
const GAP = /[ \t\xa0]+|[\\`^][ \t]*\r?\n/y;
const BETWEEN_COMMANDS = /\s+|#.*/y;
const PLAIN = /[^\s'"\\$`|;&<>]+/y;
const IN_DOUBLE_QUOTES = /[^"\\$`]+/y;
const VARIABLE = /\$(?:[A-Za-z_]\w*|\{[A-Za-z_]\w*\})/y;
const C_BYTES = /(?:\\x[\da-fA-F]{1,2}|\\[0-7]{1,3}){1,4096}/y;
const C_CODE = /\\u[\da-fA-F]{1,4}|\\U[\da-fA-F]{1,8}/y;
const C_ESCAPES = new Map(
  Object.entries({ a: '\x07', b: '\b', e: '\x1b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }),
);

function decodeBytes(escapes: string, warn: Warn): string {
  const codes = escapes.split('\\').slice(1);
  const bytes = Uint8Array.from(codes, (code) =>
    code.startsWith('x') ? parseInt(code.slice(1), 16) : parseInt(code, 8),
  );
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    warn('Some escaped bytes are not UTF-8. They were read as Latin-1, so the code sends other bytes.');
    return String.fromCharCode(...bytes);
  }
}

/** Splits words as bash does, running nothing. */
class BashReader {
  private index = 0;

  constructor(
    private readonly text: string,
    private readonly warn: Warn,
  ) {}

  words(): Word[] {
    const { text } = this;
    const words: Word[] = [];
    while (this.take(BETWEEN_COMMANDS));
    for (;;) {
      while (this.take(GAP));
      // Commands copied from a web page often lose their backslashes, and no command starts with a dash.
      if (this.take(/\r?\n\s*(?=-)/y)) continue;
      if (/^[\s|;&<>#]?$/.test(text.charAt(this.index)) || matchAt(/\d>/y, text, this.index)) break;
      words.push({ offset: this.index, text: this.word() });
    }
    while (this.take(BETWEEN_COMMANDS) || this.take(/;/y));
    if (this.index < text.length) this.warn('Only the first command was converted, without any pipe or redirection.');
    return words;
  }

  private word(): string {
    const { text } = this;
    for (let word = ''; ;) {
      word += this.take(PLAIN);
      if (this.take(/\\\r?\n/y)) continue;
      if (matchAt(GAP, text, this.index)) return word;

      if (this.take(/\$'/y)) word += this.cQuoted();
      else if (this.take(/'/y)) word += this.take(/[^']*/y) + this.close("'", text.lastIndexOf("'", this.index - 1));
      else if (this.take(/"/y)) word += this.doubleQuoted();
      else if (this.take(/\\/y)) word += this.take(/./sy);
      else if (/[$`]/.test(text.charAt(this.index))) word += this.expansion();
      else if (this.take(/&(?=[\w%[\].-]+=)/y)) word += this.bareAmpersand();
      else return word;
    }
  }

  private bareAmpersand(): string {
    this.warn('An unquoted "&" was kept as part of its word. A shell would end the command there.');
    return '&';
  }

  private doubleQuoted(): string {
    const start = this.index - 1;
    for (let word = ''; ;) {
      word += this.take(IN_DOUBLE_QUOTES);
      if (this.take(/\\\r?\n/y)) continue;
      if (this.take(/\\/y)) word += this.take(/["\\$`]/y) || '\\';
      else if (/[$`]/.test(this.text.charAt(this.index))) word += this.expansion();
      else return word + this.close('"', start);
    }
  }

  /** `$'…'`, which browsers use for text with quotes or line breaks in it. */
  private cQuoted(): string {
    const start = this.index - 1;
    for (let word = ''; ;) {
      word += this.take(/[^'\\]*/y);
      const bytes = this.take(C_BYTES);
      const code = bytes ? '' : this.take(C_CODE);
      if (bytes) word += decodeBytes(bytes, this.warn);
      else if (code) word += String.fromCodePoint(Math.min(parseInt(code.slice(2), 16), 0x10ffff));
      else if (this.take(/\\/y)) {
        const letter = this.take(/./sy);
        word += C_ESCAPES.get(letter) ?? (/['"\\?]/.test(letter) ? letter : `\\${letter}`);
      } else {
        this.refuseMarks(word, start);
        return word + this.close("'", start);
      }
    }
  }

  private expansion(): string {
    const variable = this.take(VARIABLE);
    if (variable) return markVariable(variable.replace(/[${}]/g, ''));
    const other = this.take(/\$\([^)]{0,1000}\)|\$\{[^}]{0,1000}\}|`[^`]{0,1000}`/y);
    if (other) this.warn('A shell substitution was kept as text, and not run. Put its result in the code.');
    return other || this.take(/./y);
  }

  private close(mark: string, start: number): string {
    if (this.text[this.index++] !== mark) throw faultAt(this.text, start, 'This quote is never closed.');
    return '';
  }

  refuseMarks(word: string, offset?: number): void {
    const index = word.search(VARIABLE_MARK);
    if (index >= 0) throw faultAt(this.text, offset ?? index, `A command cannot hold ${describeAt(word, index)}.`);
  }

  private take(pattern: RegExp): string {
    const token = matchAt(pattern, this.text, this.index);
    this.index += token.length;
    return token;
  }
}

/** "Copy as cURL (cmd)": cmd removes the carets, and the program then splits at spaces outside double quotes. */
function splitCmd(source: string): Word[] {
  const text = source.replace(
    /\^\r?\n(\r?\n)?|\^(.)/gs,
    (_, blank?: string, escaped?: string) => escaped ?? (blank ? '\n' : ''),
  );
  const words: Word[] = [];
  let word: Word | undefined;
  let isQuoted = false;
  // Browsers double every backslash. Windows halves only those before a quote, but the doubling is what was meant.
  for (const [token] of text.matchAll(/\\[\\"]|\s+|[^\s"\\]+|./gs)) {
    if (!isQuoted && /^\s/.test(token)) word = undefined;
    else {
      if (!word) words.push((word = { text: '', offset: 0 }));
      if (token === '"') isQuoted = !isQuoted;
      else word.text += /^\\./s.test(token) ? token.slice(1) : token;
    }
  }
  if (isQuoted) throw faultAt(source, source.lastIndexOf('"'), 'This quote is never closed.');
  return words;
}

/** The words of the first command in a text. */
export function splitWords(text: string, warn: Warn): Word[] {
  const reader = new BashReader(text, warn);
  reader.refuseMarks(text);
  return /^\s*curl(\.exe)? +(--?[\w-]+ +)*\^"/.test(text) ? splitCmd(text) : reader.words();
}
