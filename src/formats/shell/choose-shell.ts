import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { showGuess } from '~/engine/guess';
import { CMD_VARIABLE } from './cmd';
import { type Command, PROMPT, refuseMarks, type Warn } from './scanner';
import { type Shell, SHELLS } from './shells';

export type Reporter = Pick<Context, 'note' | 'warn'>;

type Read<Found> = (shell: Shell, text: string, warn: Warn) => Found;

const FIRST_PROMPT = new RegExp(`^\\s*(?:${PROMPT.source})`);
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
  if (/^\s*PS\b/.test(text)) return ['powershell'];
  const { expanded, bare } = outlinesOf(text);
  if (/^\s*[A-Z]:\\\S*>/.test(text) || /\s\^"/.test(bare)) return ['cmd'];
  if (/\s`[ \t]*\r?\n|\s--%\s|\s@(?:''|"")@/.test(bare) || /\$\{?env:\w|[{:,] ?`"\w/i.test(expanded))
    return ['powershell'];

  const hasSingleQuotes = /\s\$?'/.test(bare);
  const isBash = hasSingleQuotes || /\\[ \t]*\r?\n|<</.test(bare);
  if (!isBash && (/\^[ \t]*\r?\n/.test(bare) || /\^\\\^"|\^%\^/.test(text))) return ['cmd'];
  const isWindows = /^\s*(?:& )?\S*\.exe\b/i.test(text) || /[\s@=](?:[A-Z]:|\.)\\\w/i.test(bare);
  if (isBash) return isWindows && !/\\[ \t]*\r?\n|<</.test(bare) ? ['powershell', 'bash'] : ['bash'];

  const hasDollars = /\$[{(a-z_]/i.test(expanded);
  if (new RegExp(CMD_VARIABLE.source).test(text) || /[{[,:] ?""\w/.test(text)) return ['cmd', 'bash'];
  if (!isWindows) return ['bash'];
  return hasDollars && !text.includes('\\"') ? ['powershell', 'cmd'] : ['cmd', 'bash'];
}

/** Blanks a prompt, and undoes what a word processor or a blog does to quotes and dashes. */
function tidy(source: string, warn: Warn): string {
  let text = source.replace(FIRST_PROMPT, (prompt) => prompt.replace(/[^\n]/g, ' '));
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

/** What a shell would hand to the programs, in a form to compare. */
function meaningOf(read: () => Command[]): string | undefined {
  try {
    return JSON.stringify(read().map(({ words, input }) => [words.slice(1).map((word) => word.text), input]));
  } catch (error) {
    if (error instanceof OperationError) return undefined;
    throw error;
  }
}

const nameOf = (shell: Shell) => SHELLS.find(([id]) => id === shell)?.[1] ?? shell;

/** Reads pasted commands in the chosen shell, or else in the likeliest, and shows that guess. */
export function readInShell<Found extends Command[]>(
  source: string,
  shell: Shell | 'auto',
  reporter: Reporter,
  read: Read<Found>,
): Found {
  refuseMarks(source);
  const text = tidy(source, reporter.warn);
  if (shell !== 'auto') return read(shell, text, reporter.warn);

  const windowsPrompt = FIRST_PROMPT.exec(source)?.[0].match(/^\s*(?:PS|[A-Z]:).*>$/)?.[0] ?? '';
  const [likeliest, ...others] = likelyShells(windowsPrompt + text.trimStart());
  const found = read(likeliest, text, reporter.warn);
  const meaningIn = (other: Shell) => meaningOf(() => read(other, text, () => undefined));
  const rivals = others.filter((other) => ![undefined, meaningOf(() => found)].includes(meaningIn(other)));
  showGuess(
    reporter,
    'Shell',
    { name: nameOf(likeliest) },
    rivals.map((rival) => ({ name: nameOf(rival), config: { shell: rival } })),
  );
  return found;
}
