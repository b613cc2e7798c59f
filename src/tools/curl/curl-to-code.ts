import { silentContext } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import type { Detection, Sample } from '~/engine/operation';
import { quote } from '~/engine/wording';
import type { Reporter } from '~/formats/shell/choose-shell';
import type { Shell } from '~/formats/shell/shells';
import { showVariables } from '~/formats/shell/variables';
import { readCommand } from './read-command';
import { readRequest } from './request';
import { jsonBody } from './targets/source-text';
import { toCSharp } from './targets/to-csharp';
import { toFetch } from './targets/to-fetch';
import { toGo } from './targets/to-go';
import { toJava } from './targets/to-java';
import { PHP_OPTIONS, toPhp } from './targets/to-php';
import { toPython } from './targets/to-python';

const MOST_COMMAND_BYTES = 10_000_000;
const WRITERS = { go: toGo, java: toJava, csharp: toCSharp, php: toPhp };

export type Language = 'fetch' | 'python' | keyof typeof WRITERS;

export function curlToCode(
  command: string,
  { language, shell, parseJson }: { language: Language; shell: Shell | 'auto'; parseJson: boolean },
  reporter: Reporter,
): string {
  const { warn } = reporter;
  checkSize(command.length, MOST_COMMAND_BYTES, 'The command');
  const request = readRequest(command, readCommand(command, shell, reporter), warn);
  for (const { name } of request.others) {
    if (language !== 'php' || !PHP_OPTIONS.has(name))
      warn(`The option ${quote(showVariables(name.length > 1 ? `--${name}` : `-${name}`))} was left out.`);
  }
  if (/^(?:fetch|python|csharp)$/.test(language) && /^[A-Z]*[a-z][a-zA-Z]*$/.test(request.method))
    warn('curl sends the method as it is written. The code may send it in capitals.');
  if (language !== 'fetch' && language !== 'python') return WRITERS[language](request, warn);

  const json = parseJson ? jsonBody(request, warn) : undefined;
  return (language === 'fetch' ? toFetch : toPython)(request, json, warn);
}

export function detectCurl({ text = '' }: Sample): Detection | undefined {
  try {
    readRequest(text, readCommand(text, 'auto', silentContext), silentContext.warn);
    return { label: 'cURL command', confidence: 1 };
  } catch (error) {
    if (error instanceof OperationError) return undefined;
    throw error;
  }
}
