import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import type { Detection, Sample } from '~/engine/operation';
import { readRequest } from './request';
import { jsonBody } from './source-text';
import { toFetch } from './to-fetch';
import { toPython } from './to-python';

const MOST_COMMAND_BYTES = 10_000_000;

export function curlToCode(
  command: string,
  { language, parseJson }: { language: 'fetch' | 'python'; parseJson: boolean },
  warn: (message: string) => void,
): string {
  checkSize(command.length, MOST_COMMAND_BYTES, 'The command');
  const request = readRequest(command, warn);
  const json = parseJson ? jsonBody(request, warn) : undefined;
  return (language === 'fetch' ? toFetch : toPython)(request, json, warn);
}

export function detectCurl({ text = '' }: Sample): Detection | undefined {
  try {
    readRequest(text, () => undefined);
    return { label: 'cURL command', confidence: 1 };
  } catch (error) {
    if (error instanceof OperationError) return undefined;
    throw error;
  }
}
