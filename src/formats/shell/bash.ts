import { quote } from '~/engine/wording';
import { faultAt } from '../text/text-fault';
import { markVariable } from './variables';
import { type Command, refuseMarks, Scanner, type Warn, type Word } from './scanner';

/** Space, and a line continued as in bash, PowerShell or cmd. A pasted backslash often has blanks after it. */
const GAP = /[ \t\xa0]+|[\\`^][ \t]*\r?\n(?:> )?|`#[^`\n]*`/y;
/** A comment among continued lines, where a shell would end the command. */
const INNER_COMMENT =
  /\\[ \t]+#.*\r?\n|#.*\\[ \t]*\r?\n|(?<=\\\r?\n[ \t]{0,80})(?:#.*\r?\n[ \t]*){1,100}(?=-|(?<=[ \t])[^\s#])|#.*(?=\r?\n[ \t]*-)/y;
/** As in `<id>` and `<path to data>`, but not `<in.txt 2>log`. */
const PLACEHOLDER = /<(?! )(?:[^<>|;&\n$"'(-]|(?<! )-){1,80}(?<! \d?)>/y;
const BETWEEN_COMMANDS = /\s+|#.*/y;
const PLAIN = /[^\s'"\\$`|;&<>]+/y;
const BRACES = /\{(?:[^{},]*,[^{}]*|\w+\.\.\w+)\}/;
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
    warn('Some escaped bytes are not UTF-8. They were read as Latin-1, so the result has other bytes.');
    return String.fromCharCode(...bytes);
  }
}

interface HereDocument {
  end: string;
  isLiteral: boolean;
  dropsTabs: boolean;
  offset: number;
}

/** What `echo` or `cat` would write into a pipe, if that is plain. */
function outputOf({ words, input }: Command): Command['input'] {
  const [program, ...rest] = words.map(({ text }) => text);
  const [first] = rest;
  if (program === 'cat' && rest.length <= 1) return first === undefined || first === '-' ? input : { file: first };
  if (program === 'echo' && first === '-n') return rest.slice(1).join(' ');
  return program === 'echo' && !first?.startsWith('-') ? `${rest.join(' ')}\n` : undefined;
}

export class BashReader extends Scanner {
  private pending?: HereDocument;
  private isInSubstitution = false;

  /** The first command, or the one after a pipe if the first is not `program`. */
  first(program: RegExp): Command {
    while (this.take(BETWEEN_COMMANDS));
    let command = this.command();
    const source = command;
    const isPiped =
      source.words[0] !== undefined && !program.test(source.words[0].text) && this.take(/\|(?!\|)\s*/y) !== '';
    const isOwnDocument = !isPiped || !this.pending;
    if (isPiped) command = this.command();
    if (this.pending) {
      if (
        this.take(/[^\r\n]*/y)
          .replace(/^;|#.*/, '')
          .trim()
      )
        this.leaveOutRest();
      (isOwnDocument ? command : source).input = this.hereDocument(this.pending);
    }
    if (isPiped) {
      command.input ??= outputOf(source);
      if (command.input === undefined)
        this.warn('The command before the pipe was left out. The code reads its own standard input.');
    }
    this.finish(/[\s;]+|#.*/y);
    return command;
  }

  script(source: string, program: RegExp): Command[] {
    return this.commands(source, program, () => {
      const command = this.command();
      if (!this.pending) return command;
      const rest = this.take(/[^\r\n]*/y).trim();
      if (rest) this.warn(`${quote(rest)}, after the start of a here-document, was left out.`);
      const input = this.hereDocument(this.pending);
      this.pending = undefined;
      return { ...command, input };
    });
  }

  private command(): Command {
    const words: Word[] = [];
    let input: Command['input'];
    for (;;) {
      while (this.take(GAP));
      if (!this.pending && this.takeLostContinuation()) continue;
      if (!this.pending && this.take(INNER_COMMENT))
        this.warn('A comment inside the command was skipped. A shell would end the command there.');
      else if (this.take(/\\[ \t]+/y)) this.warn('A "\\" inside a line was read as a line break that got lost.');
      else if (this.take(/<<<[ \t]*/y)) input = `${this.word()}\n`;
      else if (this.sees(/<</y)) this.pending = this.hereDocumentStart();
      else if (!this.sees(PLACEHOLDER) && this.take(/<[ \t]*(?=[^\s(])/y)) input = { file: this.word() };
      else if (this.take(/[\d&]?>[>&]?[ \t]*/y)) this.redirection();
      else if (this.sees(PLACEHOLDER) || /^[^\s|;&<#]/.test(this.text.charAt(this.index)))
        words.push({ offset: this.index, text: this.word() });
      else return { words, input };
    }
  }

  private redirection(): void {
    this.word();
    this.leaveOutRest();
  }

  private hereDocumentStart(): HereDocument {
    const offset = this.index;
    const dropsTabs = this.take(/<<-?[ \t]*/y).includes('-');
    const end = this.take(/'[^'\n]*'|"[^"\n]*"|[^\s|;&<>()]+/y);
    return { end: end.replace(/['"\\]/g, ''), isLiteral: /['"\\]/.test(end), dropsTabs, offset };
  }

  /** From the end of the line that announced it. */
  private hereDocument({ end, isLiteral, dropsTabs, offset }: HereDocument): string {
    for (let body = ''; this.take(/\r?\n/y); body += '\n') {
      if (dropsTabs) this.take(/\t+/y);
      const start = this.index;
      const line = this.take(/[^\r\n]*/y);
      // The last line is often indented along with the rest of an example.
      if (line.trim() === end) return body;
      if (isLiteral) body += line;
      else {
        this.index = start;
        body += this.expandedLine();
      }
    }
    throw faultAt(this.text, offset, `This here-document has no closing line, ${quote(end)}.`);
  }

  private expandedLine(): string {
    for (let line = ''; ;) {
      line += this.take(/[^\\$`\r\n]+/y);
      if (this.take(/\\\r?\n/y)) continue;
      if (this.take(/\\/y)) line += this.take(/[\\$`]/y) || '\\';
      else if (this.sees(/[$`]/y)) line += this.expansion();
      else return line;
    }
  }

  private word(): string {
    const { text } = this;
    for (let word = this.take(/~(?=\/|:\/)/y) && markVariable('HOME'); ;) {
      const plain = this.take(PLAIN);
      if (this.isScript && BRACES.test(plain))
        this.warn(`Bash would make several words of the braces in ${quote(plain)}. They were kept as text.`);
      word += plain;
      if (this.take(/\\\r?\n/y)) continue;
      if (this.sees(GAP) || this.sees(/\\ +[-#]/y)) return word;

      if (this.take(/\$'/y)) word += this.cQuoted();
      else if (this.take(/'/y)) word += this.take(/[^']*/y) + this.close("'", text.lastIndexOf("'", this.index - 1));
      else if (this.take(/\$?"/y)) word += this.doubleQuoted();
      else if (this.take(/\\/y)) word += this.take(/./sy);
      else if (this.sees(/[$`]/y)) word += this.expansion();
      else if (this.sees(PLACEHOLDER)) word += this.placeholder();
      else if (this.takeBareAmpersand()) word += '&';
      else return word;
    }
  }

  private placeholder(): string {
    const text = this.take(PLACEHOLDER);
    this.warn(`The placeholder ${quote(text)} was kept as text. Put its value in its place.`);
    return text;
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
        refuseMarks(this.text, word, start);
        return word + this.close("'", start);
      }
    }
  }

  private expansion(): string {
    const variable = this.take(VARIABLE);
    if (variable) return markVariable(variable.replace(/[${}]/g, ''));
    if (!this.isInSubstitution && this.take(/\$\(\s*cat[ \t]*(?=<<[^<])/y)) return this.substitutedDocument();
    return this.keepSubstitution(this.takeBracketed() || this.take(/`[^`]{0,1000}`|\$[\d@*#?$!]/y)) || this.take(/./y);
  }

  /** `$(cat <<EOF … )`, which loses the line breaks at its end. */
  private substitutedDocument(): string {
    const start = this.hereDocumentStart();
    this.take(/[ \t]+/y);
    this.isInSubstitution = true;
    const body = this.hereDocument(start);
    this.isInSubstitution = false;
    if (!this.take(/\s*\)/y)) throw faultAt(this.text, start.offset, 'This substitution is never closed.');
    return body.replace(/(?<!\n)\n+$/, '');
  }
}
