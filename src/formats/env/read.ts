import { DUPLICATE_KEY, type Losses } from '../data/losses';
import type { DataObject } from '../data/model';
import { describeAt, faultAt, matchAt } from '../text/text-fault';

const SPACE = /\s*/y;
const BLANKS = /[ \t]*/y;
const EXPORT = /export[ \t]+(?=[\p{L}\w])/uy;
const NAME = /[\p{L}\w.-]+/uy;
const REST_OF_LINE = /[^\r\n]*/y;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', '\n': '' };
/** A path from a drive or from here, whose backslashes are single. */
const WINDOWS_PATH = /^(?:[a-z]:|\.\.?|%\w+%)\\(?!\\)/i;
/** Its last backslash does not escape the closing quote. */
const WINDOWS_FOLDER = /"[a-z]:\\[^"\r\n]*(?<=[^\\]\\)"(?=[ \t]*(?:[\r\n]|$))/iy;

/** Inside double quotes. Only `\n` and `\r` mean the same to Node's dotenv and to Python's, and a shell knows neither. */
function unescape(body: string, losses: Losses): string {
  const isPath = WINDOWS_PATH.test(body);
  return body.replace(/\\([nrtabfv'"\\$`\n])/g, (escape, letter: string) => {
    if (/[tabfv']/.test(letter) || (isPath && /[nr]/.test(letter))) {
      losses.add(
        'A backslash was kept, as a shell keeps it, but some dotenv readers take it for an escape such as \\t',
      );
      return escape;
    }
    if (!/[nr]/.test(letter))
      losses.add("A backslash was read as an escape, as in a shell, but Node's dotenv keeps it");
    return ESCAPES[letter] ?? letter;
  });
}

/** Reads the syntax that dotenv, Docker Compose and shells share. `$NAME` is never expanded. */
export function readEnv(text: string, losses: Losses): DataObject {
  let index = 0;

  function take(pattern: RegExp): string {
    const token = matchAt(pattern, text, index);
    index += token.length;
    return token;
  }

  function expected(wanted: string): never {
    throw faultAt(text, index, `Expected ${wanted}, but found ${describeAt(text, index)}.`);
  }

  function quoted(mark: string): string {
    const folder = take(WINDOWS_FOLDER);
    if (folder) {
      losses.add('A backslash before the closing quote was kept, but a shell and python-dotenv take it for an escape');
      return folder.slice(1, -1);
    }
    const start = index++;
    while (index < text.length && text[index] !== mark) index += mark === '"' && text[index] === '\\' ? 2 : 1;
    if (index >= text.length) throw faultAt(text, start, 'This quote is never closed.');
    const body = text.slice(start + 1, index++).replace(/\r\n?/g, '\n');
    return mark === '"' ? unescape(body, losses) : body;
  }

  function value(): string {
    const blanks = take(BLANKS);
    const mark = text.charAt(index);
    if (!/["'`]/.test(mark)) {
      const rest = blanks + take(REST_OF_LINE);
      const comment = rest.search(/[ \t]#/);
      if (comment >= 0) losses.addComment();
      const bare = (comment < 0 ? rest : rest.slice(0, comment)).trim();
      if (bare.includes('#')) losses.add(`A "#" was kept as part of a value, but Node's dotenv starts a comment there`);
      return bare;
    }

    const body = quoted(mark);
    take(BLANKS);
    if (!/^[#\r\n]?$/.test(text.charAt(index))) expected('the end of the line after the closing quote');
    if (take(REST_OF_LINE)) losses.addComment();
    return body;
  }

  const variables: DataObject = new Map();
  for (take(SPACE); index < text.length; take(SPACE)) {
    if (text[index] === '#') {
      take(REST_OF_LINE);
      losses.addComment();
      continue;
    }
    take(EXPORT);
    const name = take(NAME) || expected('a name, as in NAME=value');
    take(BLANKS);
    if (text[index] !== '=') expected('"=" after the name');
    index++;

    losses.enter(name);
    if (variables.has(name)) losses.add(DUPLICATE_KEY);
    variables.set(name, value());
    losses.leave();
  }
  return variables;
}
