import { asBytes, decodeUtf8 } from '~/engine/bytes';
import { type Fix, OperationError } from '~/engine/errors';
import { limits } from '~/engine/limits';
import type { Option } from '~/engine/options';
import { createReport, runPlan } from '~/engine/pipeline';
import type { Step } from '~/engine/steps';
import { type InputKind, inputValue, readAs } from '~/engine/values';
import { parseSteps } from '~/recipes/pipeline-file';
import { allOperations, findOperation, toolOf } from '~/tools/operation-registry';
import { planOnNode } from './plan';

export { OperationError };
export type { Fix, Option, Step };

export interface Result {
  /** Text is a string, unless it is too long for one: then it is UTF-8. */
  value: string | Uint8Array;
  warnings: string[];
  /** Facts about the run, such as a detected delimiter. */
  notes: Record<string, string>;
  /** The remedies or other readings that warnings offer, by the warning. */
  fixes?: Record<string, Fix[]>;
}

export interface OperationInfo {
  id: string;
  title: string;
  summary: string;
  tool: string | undefined;
  input: 'text' | 'bytes' | 'none';
  /** It takes an array of `File` too. */
  takesFiles: boolean;
  options: Record<string, Option>;
  browserOnly: boolean;
  /** Slow by design, as a password hash is. */
  slow: boolean;
  examples: { input?: string; inputHex?: string; config?: Step['config'] }[];
}

const PUBLIC_KINDS: Record<InputKind, OperationInfo['input']> = {
  text: 'text',
  utf8: 'text',
  'ascii-stream': 'text',
  bytes: 'bytes',
  stream: 'bytes',
  blob: 'bytes',
  lines: 'text',
  seekable: 'bytes',
  records: 'text',
  files: 'bytes',
  none: 'none',
};

/**
 * Runs a pipeline file's `steps` on an input, which is a list of files where the first step takes several. Bad input
 * or options reject with an `OperationError`.
 */
export async function run(steps: readonly Step[], input: string | Uint8Array | Blob | File[] = ''): Promise<Result> {
  const isFiles = Array.isArray(input) && input.every((file) => file instanceof Blob);
  if (!(typeof input === 'string' || input instanceof Uint8Array || input instanceof Blob || isFiles)) {
    throw new OperationError('The input must be a string, a Uint8Array, a Blob or an array of File.');
  }
  const plan = planOnNode(parseSteps(steps), findOperation);
  const [report, context] = createReport();
  const result = await runPlan(plan, inputValue(input instanceof Uint8Array ? asBytes(input) : input), context);
  if (typeof result.data === 'string' && result.format !== 'bytes') return { value: result.data, ...report };

  const bytes = await readAs('bytes', result, context);
  const isText = result.format !== 'bytes' && bytes.length <= limits.textBytes;
  return { value: isText ? decodeUtf8(bytes) : bytes, ...report };
}

export function listOperations(): Promise<OperationInfo[]> {
  return Promise.resolve(
    allOperations.map((operation) => ({
      id: operation.id,
      title: operation.title,
      summary: operation.summary,
      tool: toolOf(operation),
      input: PUBLIC_KINDS[operation.input],
      takesFiles: operation.input === 'files',
      options: operation.options,
      browserOnly: operation.browserOnly ?? false,
      slow: operation.slow ?? false,
      examples: operation.examples.map(({ input, inputHex, config }) => ({ input, inputHex, config })),
    })),
  );
}
