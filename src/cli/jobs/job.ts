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
export interface RunJob {
  steps: Step[];
  /** Without one, a step that reads its input fails. */
  input: string | Bytes | JobFile[] | undefined;
  outputLimit: number;
}

/** Its result is an `Identity` as JSON, with only the ways that the offered operations give. */
export interface IdentifyJob {
  content: string | Bytes;
  name?: string;
  offered: string[];
}

export type Job = RunJob | IdentifyJob;

export interface JobResult extends Report {
  bytes: Bytes;
  format: Format;
}

export type JobReply = { result: JobResult } | { failure: Failure };

export interface JobRunner {
  /** A job that fails rejects with an `OperationError`. */
  run(job: Job, signal: AbortSignal): Promise<JobResult>;
}

export const NO_INPUT = 'The call has no input. Give "input" or "inputBase64", or "input": "" for an empty one.';

export const timeoutOption = number({
  label: 'Stop a run after this many seconds',
  default: 30,
  min: 0.1,
  max: 86_400,
});

export function megabytesOption(label: string, megabytes: number) {
  return integer({ label: `${label}, in MB`, default: megabytes, min: 1, max: 500 });
}

export function readContent(input: unknown, inputBase64: unknown): string | Bytes | undefined {
  if (input !== undefined && inputBase64 !== undefined)
    throw new OperationError('Give "input" or "inputBase64", not both.');
  if (typeof inputBase64 === 'string') return decodeBase64(inputBase64, { option: 'inputBase64' });
  if (inputBase64 === undefined && (input === undefined || typeof input === 'string')) return input;
  throw new OperationError('The input must be a string. To pass JSON, give its text.');
}

function readFile(file: unknown): JobFile {
  const { name, input, inputBase64, ...rest } = isRecord(file) ? file : {};
  const content = readContent(input, inputBase64);
  if (typeof name !== 'string' || name === '' || content === undefined || Object.keys(rest).length > 0) {
    throw new OperationError('Each of "files" must have a "name", and "input" or "inputBase64".');
  }
  return { name, content };
}

/** The input of a JSON request: text in `input`, a file's bytes in `inputBase64`, or named ones of either in `files`. */
export function readJobInput(input: unknown, inputBase64: unknown, files: unknown): RunJob['input'] {
  if (files === undefined) return readContent(input, inputBase64);
  if ((input ?? inputBase64) !== undefined) throw new OperationError('Give "files" or an input, not both.');
  if (!Array.isArray(files)) throw new OperationError('"files" must be a list.');
  return files.map(readFile);
}
