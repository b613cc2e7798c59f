// By PowerShell's about_Parsing, about_Quoting_Rules and about_Special_Characters.
import { faultAt } from '../text/text-fault';
import { markVariable } from './variables';
import { CmdReader } from './cmd';
import { type Command, refuseMarks, Scanner, type Word } from './scanner';

export const GAP = /(?:[ \t\xa0]|`[ \t]*\r?\n)+/y;
const VARIABLE = /\$(?:(?:env:)?[a-z_]\w*|\{(?:env:)?[a-z_]\w*\})/iy;
const ESCAPES = new Map(
  Object.entries({ 0: '\0', a: '\x07', b: '\b', e: '\x1b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }),
);

export class PowerShellScanner extends Scanner {
  /** One argument. A quoted string at its start is all of it. */
  protected word(): string {
    if (this.sees(/@['"]\r?\n/y)) return this.hereString();
    if (this.sees(/['"]/y)) return this.quoted();
    for (let word = ''; ;) {
      word += this.take(/[^\s'"`$|;&<>()]+/y);
      if (this.sees(GAP)) return word;
      if (this.sees(/['"]/y)) word += this.quoted();
      else if (this.sees(/[`$]/y)) word += this.special();
      else if (this.takeBareAmpersand()) word += '&';
      else return word;
    }
  }

  protected quoted(): string {
    const start = this.index;
    const mark = this.take(/['"]/y);
    for (let word = ''; ;) {
      word += this.take(mark === "'" ? /[^']+/y : /[^"`$]+/y);
      if (this.take(mark === "'" ? /''/y : /""/y)) word += mark;
      else if (this.sees(/[`$]/y)) word += this.special();
      else return word + this.close(mark, start);
    }
  }

  private hereString(): string {
    const start = this.index;
    const isLiteral = this.take(/@['"]\r?\n/y).includes("'");
    for (let word = ''; this.index < this.text.length;) {
      if (this.take(isLiteral ? /\r?\n'@/y : /\r?\n"@/y)) return word;
      word += !isLiteral && this.sees(/[`$]/y) ? this.special() : this.take(/[^\r\n`$]+|[^]/y);
    }
    throw faultAt(this.text, start, 'This quote is never closed.');
  }

  /** What starts with a backtick or a dollar. */
  private special(): string {
    const start = this.index;
    // Browsers write what is not ASCII as $([char]233).
    const [hex, decimal] = [this.take(/`u\{[\da-f]{1,6}\}/iy), this.take(/\$\(\[char\]\d{1,5}\)/iy)];
    if (hex || decimal) {
      this.index = start + (hex || decimal).length;
      const code = hex ? parseInt(hex.slice(3), 16) : parseInt(decimal.slice(8));
      const character = String.fromCodePoint(Math.min(code, 0x10ffff));
      refuseMarks(this.text, character, start);
      return character;
    }
    if (this.take(/`/y)) {
      const letter = this.take(/[^]/y);
      return ESCAPES.get(letter) ?? letter;
    }
    const variable = this.take(VARIABLE) || this.take(/\$\(\$(?:env:)?[a-z_]\w*\)/iy);
    if (variable) return markVariable(variable.replace(/[$(){}]|env:/gi, ''));
    return this.keepSubstitution(this.takeBracketed()) || this.take(/./y);
  }
}

export class PowerShellReader extends PowerShellScanner {
  first(): Command {
    while (this.take(/\s+|#.*|&/y));
    const command = this.command();
    this.finish(/[\s;]+|#.*/y);
    return command;
  }

  script(source: string, program: RegExp): Command[] {
    return this.commands(source, program, () => this.command());
  }

  private command(): Command {
    const words: Word[] = [];
    for (;;) {
      this.take(GAP);
      if (this.takeLostContinuation()) continue;
      if (this.take(/--%(?=\s)/y)) {
        // The rest goes to the program as it is.
        const rest = new CmdReader(this.text, this.warn).from(this.index);
        this.index = rest.end;
        return { words: [...words, ...rest.words] };
      }
      if (this.sees(/[()]/y))
        throw faultAt(this.text, this.index, 'A PowerShell expression is not run. Put its result here.');
      if (!this.sees(/[^\s|;&<>#]/y) || this.sees(/[\d*]>/y)) break;
      words.push({ offset: this.index, text: this.unescaped(this.word()) });
    }
    return { words };
  }

  /** Before 7.3, PowerShell lost the quotes in an argument unless each had a backslash, which the program removed. */
  private unescaped(word: string): string {
    if (!word.includes('\\"') || /(?<!\\)"/.test(word)) return word;
    this.warn(
      'Each \\" was read as a quote, as in Windows PowerShell. PowerShell 7.3 and later would send the \\ too.',
    );
    return word.replace(/(?<!\\)(\\+)"/g, (_, slashes: string) => `${slashes.slice(0, slashes.length >> 1)}"`);
  }
}
