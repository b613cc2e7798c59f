// cmd removes its carets and fills in variables. The program itself then splits the line, by the rules of the C runtime.
import { faultAt } from '../text/text-fault';
import { markVariable } from './variables';
import { type Command, Scanner, type Word } from './scanner';

/** `%C3%A9` is not a variable, but `%DB_HOST%` and `%cd%` are. */
export const CMD_VARIABLE =
  /%(?:(?![\da-fA-F]{2})[A-Za-z_]\w+%|[A-Z]{2}[A-Z_]{2,}%(?![\dA-F]{2})|(?:cd|CD)%(?![\da-fA-F]{2}))/y;

/** "Copy as cURL (cmd)" escapes with carets even inside quotes, and doubles every backslash. */
const FROM_BROWSER = /\s\^"|\^\\\^"|\^%\^|"\^[{[]/;

/** Splits as Microsoft's "Parsing C command-line arguments" says. Gives nothing if a quote stays open. */
function splitArguments(line: string, halvesBackslashes = false): string[] | undefined {
  const words: string[] = [];
  let word: string | undefined;
  let isQuoted = false;
  for (const [token, slashes = '', quotes = ''] of line.matchAll(/[ \t\xa0]+|[^ \t\xa0"\\]+|(?=["\\])(\\*)("*)/g)) {
    if (!isQuoted && /^[ \t\xa0]/.test(token)) {
      if (word !== undefined) words.push(word);
      word = undefined;
    } else if (quotes) {
      const escaped = slashes.length % 2;
      word = (word ?? '') + slashes.slice(0, slashes.length >> 1) + '"'.repeat(escaped);
      for (let left = quotes.length - escaped; left > 0; left--) {
        if (isQuoted && left > 1) [word, left] = [`${word}"`, left - 1];
        else isQuoted = !isQuoted;
      }
    } else word = (word ?? '') + (slashes && halvesBackslashes ? slashes.slice(slashes.length >> 1) : token);
  }
  return isQuoted ? undefined : word === undefined ? words : [...words, word];
}

export class CmdReader extends Scanner {
  private readonly isFromBrowser = FROM_BROWSER.test(this.text);

  first(): Command {
    this.take(/\s+/y);
    const command = this.command();
    this.finish(/[\s&]+/y);
    return command;
  }

  script(source: string, program: RegExp): Command[] {
    return this.commands(source, program, () => this.command());
  }

  /** Reads from `index` on, for a shell that hands the rest of a line over. */
  from(index: number): { words: Word[]; end: number } {
    this.index = index;
    return { words: this.command().words, end: this.index };
  }

  private command(): Command {
    const offset = this.index;
    const texts = splitArguments(this.line(), this.isFromBrowser);
    if (!texts) throw faultAt(this.text, this.text.lastIndexOf('"', this.index), 'This quote is never closed.');
    const file = this.take(/<[ \t]*(?:"[^"]*"|[^\s&|<>]+)/y).replace(/^<[ \t]*|"/g, '');
    return { words: texts.map((text): Word => ({ text, offset })), input: file ? { file } : undefined };
  }

  private line(): string {
    // cmd does not know that \" is an escape, but the author of the command meant it as one.
    let isQuoted = false;
    let isEscaped = false;
    for (let line = ''; ;) {
      const variable = this.take(CMD_VARIABLE);
      let part = variable ? markVariable(variable.slice(1, -1)) : this.take(/[^\s"\\^%&|<>\d]+/y);
      if (!part && (!isQuoted || this.isFromBrowser) && this.take(/\^/y)) {
        // After a caret, a line break goes on to the next line, and a second one is text.
        if (this.take(/[ \t]*\r?\n/y)) part = this.take(/\r?\n/y) && '\n';
        else part = this.take(/./y);
      } else if (!part && !isQuoted && this.takeLostContinuation()) part = ' ';
      else if (!part && !isQuoted && this.takeBareAmpersand()) part = '&';
      else if (!part) {
        if (!isQuoted && this.sees(/[\r\n&|<>]|(?<= )\d>/y)) return line;
        part = this.take(/[^]/y);
        if (!part) return line;
      }
      if (part === '"' && !isEscaped) isQuoted = !isQuoted;
      if (part) isEscaped = part === '\\' && !isEscaped;
      line += part;
    }
  }
}
