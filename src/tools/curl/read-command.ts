import { showGuess } from '~/engine/guess';
import { BashReader } from '~/formats/shell/bash';
import { readInShell, type Reporter } from '~/formats/shell/choose-shell';
import { CmdReader } from '~/formats/shell/cmd';
import { PowerShellReader } from '~/formats/shell/powershell';
import type { Command, Warn } from '~/formats/shell/scanner';
import type { Shell } from '~/formats/shell/shells';
import { readWebRequest, WEB_REQUEST } from './web-request';

function readFirst(shell: Shell, text: string, warn: Warn): [Command] {
  if (shell === 'bash') return [new BashReader(text, warn).first(/curl(\.exe)?$/i)];
  if (shell === 'cmd') return [new CmdReader(text, warn).first()];
  return [WEB_REQUEST.test(text) ? readWebRequest(text, warn) : new PowerShellReader(text, warn).first()];
}

/** The first command in a text. */
export function readCommand(source: string, shell: Shell | 'auto', reporter: Reporter): Command {
  const isWebRequest = shell === 'auto' && WEB_REQUEST.test(source.replace(/^\s*[$>%] /, ''));
  if (isWebRequest) showGuess(reporter, 'Shell', { name: 'PowerShell' });
  return readInShell(source, isWebRequest ? 'powershell' : shell, reporter, readFirst)[0];
}
