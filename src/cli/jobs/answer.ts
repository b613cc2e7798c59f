import { type Bytes, type ByteStream, concatBytes, encodeUtf8 } from '~/engine/bytes';
import { OperationError, toFailure } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { createReport, explainError, runPlan } from '~/engine/pipeline';
import { joinFiles, readAs, toValue, type Value } from '~/engine/values';
import { findOperation } from '~/tools/operation-registry';
import { planOnNode } from '../plan';
import { type IdentifyJob, type Job, type JobReply, type JobResult, NO_INPUT, type RunJob } from './job';

/** It fails only when it is read, since options may spare an operation its input, as a UUID's version does. */
const MISSING: ByteStream = {
  [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(new OperationError(NO_INPUT)) }),
};

function valueOf(input: RunJob['input']): Value {
  return Array.isArray(input)
    ? joinFiles(input.map(({ name, content }) => toValue(content, name)))
    : toValue(input ?? MISSING);
}

async function run({ steps, input, outputLimit }: RunJob): Promise<JobResult> {
  const [report, context] = createReport();
  const value = await runPlan(planOnNode(steps, findOperation), valueOf(input), context);
  const chunks: Bytes[] = [];
  let size = 0;
  for await (const chunk of await readAs('stream', value, context)) {
    checkSize((size += chunk.length), outputLimit, 'The result');
    chunks.push(chunk);
  }
  return { bytes: concatBytes(chunks), format: value.format, ...report };
}

async function identify({ content, name, offered }: IdentifyJob): Promise<JobResult> {
  const { warnings, ways, ...identity } = await (await import('../identity')).identityOf(content, name);
  const runnable = ways.filter(({ steps }) => steps.every(({ id }) => offered.includes(id)));
  return { bytes: encodeUtf8(JSON.stringify({ ...identity, ways: runnable })), format: 'json', warnings, notes: {} };
}

/** Does a job on this thread. */
export async function answer(job: Job): Promise<JobReply> {
  try {
    return { result: await ('steps' in job ? run(job) : identify(job)) };
  } catch (error) {
    return { failure: toFailure(explainError(error)) };
  }
}
