import { Arguments } from '../arguments';
import { SCRIPTS } from '../completion/scripts';
import { UsageError } from '../diagnostics';
import { commandHelp } from '../help';
import { CommandOptions } from '../option-flags';
import { writeToStandardOutput } from '../output';

const USAGE = `completions <${[...SCRIPTS.keys()].join(' | ')}>`;
const ABOUT = `Print a script that completes operations, flags, choices and files. To load it in each new shell:

  bash, in ~/.bashrc:                  eval "$(toolroll completions bash)"
  zsh, in ~/.zshrc after compinit:     eval "$(toolroll completions zsh)"
  fish, in ~/.config/fish/config.fish: toolroll completions fish | source`;

export async function completions(args: string[]): Promise<void> {
  const own = new CommandOptions({});
  const [shell = '', ...rest] = new Arguments(args).operands(own.flags);
  if (own.wantsHelp) return writeToStandardOutput(commandHelp(USAGE, ABOUT, {}));
  const script = SCRIPTS.get(shell);
  if (script === undefined || rest.length > 0) throw new UsageError(`Name one shell: toolroll ${USAGE}`);
  return writeToStandardOutput(script);
}

/** What the scripts call. */
export async function answerShell([shell, ...words]: string[]): Promise<void> {
  const { complete, joinBashWords } = await import('../completion/complete');
  const found = await complete(shell === 'bash' ? joinBashWords(words) : words);
  const lines = Array.isArray(found) ? ['words', ...found.map((parts) => parts.join('\t').trimEnd())] : [found];
  return writeToStandardOutput(`${lines.join('\n')}\n`);
}
