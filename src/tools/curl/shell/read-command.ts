import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { showGuess } from '~/engine/guess';
import { readBash } from './bash';
import { CMD_VARIABLE, readCmd } from './cmd';
import { readPowerShell } from './powershell';
import { type Command, refuseMarks, type Warn } from './scanner';
import { type Shell, SHELLS } from './shells';
import { readWebRequest, WEB_REQUEST } from './web-request';

export type Reporter = Pick<Context, 'note' | 'warn'>;

const READERS: Record<Shell, (text: string, warn: Warn) => Command> = {
  bash: readBash,
  cmd: readCmd,
  powershell: (text, warn) => (WEB_REQUEST.test(text) ? readWebRequest : readPowerShell)(text, warn),
};

const PROMPT = /^\s*(?:[$>%](?= )|PS(?: [^>\n]{0,260})?>|[A-Z]:\\[^>\n"]{0,260}>(?= ?curl))/;
const QUOTED = /\$'[^'\\]*(?:\\[^][^'\\]*)*'|'[^']*'|"[^"\\]*(?:\\[^][^"\\]*)*"|\\[^]/g;

/** The text without the insides of its single quotes, and without those of any quotes. Here-documents are cut off. */
function outlinesOf(text: string): { expanded: string; bare: string } {
  const head = text.replace(/(<<-? ?['"]?\w+['"]?)[ \t]*\r?\n[^]*/, '$1');
  return {
    expanded: head.replace(QUOTED, (found) => (/^\$?'/.test(found) ? "''" : found)),
    bare: head.replace(QUOTED, (found) => (found.startsWith('\\') ? found : found.slice(-1).repeat(2))),
  };
}

/** The shells that a command has marks of, the likeliest first. */
function likelyShells(text: string): [Shell, ...Shell[]] {
  if (WEB_REQUEST.test(text) || /^\s*PS\b/.test(text)) return ['powershell'];
  const { expanded, bare } = outlinesOf(text);
  if (/^\s*[A-Z]:\\\S*>/.test(text) || /\s\^"/.test(bare)) return ['cmd'];
  if (/\s`[ \t]*\r?\n|\s--%\s|\s@(?:''|"")@/.test(bare) || /\$\{?env:\w|[{:,] ?`"\w/i.test(expanded))
    return ['powershell'];

  const hasSingleQuotes = /\s\$?'/.test(bare);
  const isBash = hasSingleQuotes || /\\[ \t]*\r?\n|<</.test(bare);
  if (!isBash && (/\^[ \t]*\r?\n/.test(bare) || /\^\\\^"|\^%\^/.test(text))) return ['cmd'];
  const isWindows = /^\s*(?:& )?\S*curl\.exe/i.test(text) || /[\s@=](?:[A-Z]:|\.)\\\w/i.test(bare);
  if (isBash) return isWindows && !/\\[ \t]*\r?\n|<</.test(bare) ? ['powershell', 'bash'] : ['bash'];

  const hasDollars = /\$[{(a-z_]/i.test(expanded);
  if (new RegExp(CMD_VARIABLE.source).test(text) || /[{[,:] ?""\w/.test(text)) return ['cmd', 'bash'];
  if (!isWindows) return ['bash'];
  return hasDollars && !text.includes('\\"') ? ['powershell', 'cmd'] : ['cmd', 'bash'];
}

/** Blanks a prompt, and undoes what a word processor or a blog does to quotes and dashes. */
function tidy(source: string, warn: Warn): string {
  let text = source.replace(PROMPT, (prompt) => prompt.replace(/[^\n]/g, ' '));
  const { bare } = outlinesOf(text);
  if (/[\s=][‘’“”„]/.test(bare)) {
    warn('Curly quotes were read as straight ones.');
    text = text.replace(/[“”„]/g, '"').replace(/(?<!\p{L})[‘’]|[‘’](?!\p{L})/gu, "'");
  }
  return text.replace(
    new RegExp(`${QUOTED.source}|(?<=\\s)[–—]-?(?=[a-zA-Z])([a-z][a-z\\d]{2})?`, 'g'),
    (found, long?: string) => {
      if (!/^[–—]/.test(found)) return found;
      warn('A long dash before an option was read as "-" or "--".');
      return long ? `--${long}` : '-';
    },
  );
}

/** What a shell would hand to curl, in a form to compare. */
function meaningIn(shell: Shell, text: string): string | undefined {
  try {
    const { words, input } = READERS[shell](text, () => undefined);
    return JSON.stringify([words.slice(1).map((word) => word.text), input]);
  } catch (error) {
    if (error instanceof OperationError) return undefined;
    throw error;
  }
}

const nameOf = (shell: Shell) => SHELLS.find(([id]) => id === shell)?.[1] ?? shell;

/** The first command in a text. */
export function readCommand(source: string, shell: Shell | 'auto', reporter: Reporter): Command {
  refuseMarks(source);
  const text = tidy(source, reporter.warn);
  if (shell !== 'auto') return READERS[shell](text, reporter.warn);

  const [likeliest, ...others] = likelyShells(
    (PROMPT.exec(source)?.[0].replace(/^\s*[$>%]$/, '') ?? '') + text.trimStart(),
  );
  const command = READERS[likeliest](text, reporter.warn);
  const rivals = others.filter((other) => ![undefined, meaningIn(likeliest, text)].includes(meaningIn(other, text)));
  showGuess(
    reporter,
    'Shell',
    { name: nameOf(likeliest) },
    rivals.map((rival) => ({ name: nameOf(rival), config: { shell: rival } })),
  );
  return command;
}
