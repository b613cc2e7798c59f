import { silentContext } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import type { Detection, Sample } from '~/engine/operation';
import { readRequest } from './request';
import type { Reporter } from '~/formats/shell/choose-shell';
import { readCommand } from './read-command';
import type { Shell } from '~/formats/shell/shells';
import { jsonBody } from './source-text';
import { toFetch } from './to-fetch';
import { toPython } from './to-python';

const MOST_COMMAND_BYTES = 10_000_000;

export function curlToCode(
  command: string,
  { language, shell, parseJson }: { language: 'fetch' | 'python'; shell: Shell | 'auto'; parseJson: boolean },
  reporter: Reporter,
): string {
  const { warn } = reporter;
  checkSize(command.length, MOST_COMMAND_BYTES, 'The command');
  const request = readRequest(command, readCommand(command, shell, reporter), warn);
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
