import type { Bytes } from '~/engine/bytes';
import { type Failure, OperationError } from '~/engine/errors';
import type { Format } from '~/engine/formats';
import { integer, number } from '~/engine/options';
import type { Report } from '~/engine/pipeline';
import { isRecord, type Step } from '~/engine/steps';
import { decodeBase64 } from '~/formats/base64/base64';

/** The name is only a name, and is never opened. */
interface JobFile {
  name: string;
  content: string | Bytes;
}

/** A run on behalf of a client of the HTTP API or of MCP. */
export interface Job {
  steps: Step[];
  input: string | Bytes | JobFile[];
  outputLimit: number;
}

export interface JobResult extends Report {
  bytes: Bytes;
  format: Format;
}

export type JobReply = { result: JobResult } | { failure: Failure };

export const timeoutOption = number({
  label: 'Stop a run after this many seconds',
  default: 30,
  min: 0.1,
  max: 86_400,
});

export function megabytesOption(label: string, megabytes: number) {
  return integer({ label: `${label}, in MB`, default: megabytes, min: 1, max: 500 });
}

function readContent(input: unknown, inputBase64: unknown): string | Bytes {
  if (input !== undefined && inputBase64 !== undefined)
    throw new OperationError('Give "input" or "inputBase64", not both.');
  if (typeof inputBase64 === 'string') return decodeBase64(inputBase64, { option: 'inputBase64' });
  if (inputBase64 === undefined && (input === undefined || typeof input === 'string')) return input ?? '';
  throw new OperationError('The input must be a string. To pass JSON, give its text.');
}

function readFile(file: unknown): JobFile {
  const { name, input, inputBase64, ...rest } = isRecord(file) ? file : {};
  if (typeof name !== 'string' || name === '' || (input ?? inputBase64) === undefined || Object.keys(rest).length > 0) {
    throw new OperationError('Each of "files" must have a "name", and "input" or "inputBase64".');
  }
  return { name, content: readContent(input, inputBase64) };
}

/** The input of a JSON request: text in `input`, a file's bytes in `inputBase64`, or named ones of either in `files`. */
export function readJobInput(input: unknown, inputBase64: unknown, files: unknown): Job['input'] {
  if (files === undefined) return readContent(input, inputBase64);
  if ((input ?? inputBase64) !== undefined) throw new OperationError('Give "files" or an input, not both.');
  if (!Array.isArray(files)) throw new OperationError('"files" must be a list.');
  return files.map(readFile);
}
