import { describeAt, faultAt, matchAt } from '~/formats/text/text-fault';
import { VARIABLE_MARK } from '../variables';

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

/** What the readers of the shells share. None of them runs anything. */
export class Scanner {
  protected index = 0;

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

  protected keepSubstitution(pattern: RegExp): string {
    const text = this.take(pattern);
    if (text) this.warn('A shell substitution was kept as text, and not run. Put its result in the code.');
    return text;
  }

  protected leaveOutRest(): void {
    this.warn('Only the first command was converted, without any pipe or redirection.');
  }

  protected finish(filler: RegExp): void {
    while (this.take(filler));
    if (this.index < this.text.length) this.leaveOutRest();
  }
}
