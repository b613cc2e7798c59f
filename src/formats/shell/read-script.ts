import { BashReader } from './bash';
import { readInShell, type Reporter } from './choose-shell';
import { CmdReader } from './cmd';
import { PowerShellReader } from './powershell';
import type { Command } from './scanner';
import type { Shell } from './shells';

const READERS = { bash: BashReader, cmd: CmdReader, powershell: PowerShellReader };

/**
 * Every command of a script, or of a terminal's transcript. A substitution is marked as a variable is, with its whole
 * source for a name. `program` is sticky, and matches the start of a line that is surely a command and not output.
 */
export function readScript(source: string, shell: Shell | 'auto', program: RegExp, reporter: Reporter): Command[] {
  return readInShell(source, shell, reporter, (chosen, text, warn) =>
    new READERS[chosen](text, warn).script(source, program),
  );
}
