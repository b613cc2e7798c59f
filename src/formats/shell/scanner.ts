import { describeAt, faultAt, matchAt } from '../text/text-fault';
import { markVariable, VARIABLE_MARK } from './variables';

export interface Word {
  text: string;
  offset: number;
}

/** What a shell hands to a program. */
export interface Command {
  words: Word[];
  /** Its standard input, where the command line gives that. */
  input?: string | { file: string };
}

export type Warn = (message: string) => void;

/** `where` is the place to report, if `word` is not the text itself. */
export function refuseMarks(text: string, word = text, where?: number): void {
  const index = word.search(VARIABLE_MARK);
  if (index >= 0) throw faultAt(text, where ?? index, `A command cannot hold ${describeAt(word, index)}.`);
}

/** As in `$ `, `me@host:~$ `, `[root@host ~]# `, `PS C:\> ` and `C:\work>`. A lone `#` starts a comment. */
export const PROMPT =
  /[$>%❯➜](?= )|(?:\(\S{1,40}\) )?\[?[\w.-]{1,40}@[\w.-]{1,80}[: ][^\n$#%]{0,260}[$#%](?= )|PS(?: [^>\n]{0,260})?>|[A-Z]:\\[^>\n"]{0,260}>(?= ?[a-z])/y;

const LONGEST_SUBSTITUTION = 1000;

/** What the readers of the shells share. None of them runs anything. */
export class Scanner {
  protected index = 0;
  protected isScript = false;

  constructor(
    protected readonly text: string,
    protected readonly warn: Warn,
  ) {}

  protected sees(pattern: RegExp): boolean {
    return matchAt(pattern, this.text, this.index) !== '';
  }

  protected take(pattern: RegExp): string {
    const token = matchAt(pattern, this.text, this.index);
    this.index += token.length;
    return token;
  }

  protected close(mark: string, start: number): string {
    if (this.text[this.index++] !== mark) throw faultAt(this.text, start, 'This quote is never closed.');
    return '';
  }

  /** Commands copied from a web page often lose the marks that continue their lines, and none starts with a dash. */
  protected takeLostContinuation(): boolean {
    return this.take(/\r?\n\s*(?=-)/y) !== '';
  }

  protected takeBareAmpersand(): boolean {
    const isBare = this.take(/&(?=[\w%[\].-]+=)/y) !== '';
    if (isBare) this.warn('An unquoted "&" was kept as part of its word. A shell would end the command there.');
    return isBare;
  }

  /** `$(…)` or `${…}`, with any others inside it. */
  protected takeBracketed(): string {
    if (!this.sees(/\$[({]/y)) return '';
    const ahead = this.text.slice(this.index, this.index + LONGEST_SUBSTITUTION);
    let depth = 0;
    if (!this.isScript && !/[)}]/.test(ahead)) return '';
    for (const { 0: token, index } of ahead.matchAll(ahead[1] === '(' ? /'[^']*'|\\.|[()]/g : /\\.|[{}]/g)) {
      if (token.length === 1) depth += '({'.includes(token) ? 1 : -1;
      if (depth > 0) continue;
      this.index += index + 1;
      return ahead.slice(0, index + 1);
    }
    if (!this.isScript) return '';
    throw faultAt(this.text, this.index, `This substitution is not closed within ${LONGEST_SUBSTITUTION} characters.`);
  }

  protected keepSubstitution(text: string): string {
    if (text && this.isScript) return markVariable(text);
    if (text) this.warn('A shell substitution was kept as text, and not run. Put its result in the code.');
    return text;
  }

  protected leaveOutRest(): void {
    this.warn(
      this.isScript
        ? 'A pipe or redirection was left out.'
        : 'Only the first command was converted, without any pipe or redirection.',
    );
  }

  /** `source` is the text with its first prompt still in it. */
  protected commands(source: string, program: RegExp, next: () => Command): Command[] {
    this.isScript = true;
    const found: Command[] = [];
    const isTranscript = matchAt(PROMPT, source.trimStart(), 0) !== '';
    while (this.index < this.text.length) {
      const gap = this.take(/(?:[\s;&]|\|\||[\\`^][ \t]*\r?\n){1,1000}/y);
      if (this.take(/(?:#|::|rem\s).*|```.*/iy)) continue;
      const startsLine = found.length > 0 && /^[^&|]*\n/.test(gap);
      const hasPrompt = this.take(PROMPT) !== '';
      this.take(/[ \t]+/y);
      if (isTranscript && startsLine && !hasPrompt && !this.sees(program) && this.take(/.+/y)) {
        this.warn('Lines with no prompt were taken for output, and left out.');
        continue;
      }
      const start = this.index;
      const command = next();
      if (command.words.length > 0) found.push(command);
      const isPiped = this.take(/\|(?!\|)|\d?>[>&]?[ \t]*[^\s;&|]*/y) !== '';
      if (isPiped || command.input !== undefined) this.leaveOutRest();
      if (this.index === start && this.take(/[^\s;&#]/y)) this.leaveOutRest();
    }
    return found;
  }

  protected finish(filler: RegExp): void {
    while (this.take(filler));
    if (this.index < this.text.length) this.leaveOutRest();
  }
}
