import type { Bytes } from '~/engine/bytes';
import { type Failure, OperationError } from '~/engine/errors';
import type { Format } from '~/engine/formats';
import { integer, number } from '~/engine/options';
import type { Report } from '~/engine/pipeline';
import type { Step } from '~/engine/steps';
import { decodeBase64 } from '~/formats/base64/base64';

/** A run on behalf of a client of the HTTP API or of MCP. */
export interface Job {
  steps: Step[];
  input: string | Bytes;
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

/** The input of a JSON request: text in `input`, or a file's bytes in `inputBase64`. */
export function readJobInput(input: unknown, inputBase64: unknown): Job['input'] {
  if (input !== undefined && inputBase64 !== undefined)
    throw new OperationError('Give "input" or "inputBase64", not both.');
  if (typeof inputBase64 === 'string') return decodeBase64(inputBase64, { option: 'inputBase64' });
  if (inputBase64 === undefined && (input === undefined || typeof input === 'string')) return input ?? '';
  throw new OperationError('The input must be a string. To pass JSON, give its text.');
}
