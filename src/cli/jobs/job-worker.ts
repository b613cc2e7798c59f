import { parentPort } from 'node:worker_threads';
import { type Bytes, concatBytes } from '~/engine/bytes';
import { toFailure } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { createReport, explainError, runPlan } from '~/engine/pipeline';
import { joinFiles, readAs, toValue } from '~/engine/values';
import { findOperation } from '~/tools/operation-registry';
import { planOnNode } from '../plan';
import type { Job, JobReply } from './job';

// Standard output carries the MCP protocol, so what a package logs must go elsewhere.
globalThis.console = new console.Console(process.stderr);

async function answer({ steps, input, outputLimit }: Job): Promise<JobReply> {
  try {
    const [report, context] = createReport();
    const given = Array.isArray(input)
      ? joinFiles(input.map(({ name, content }) => toValue(content, name)))
      : toValue(input);
    const value = await runPlan(planOnNode(steps, findOperation), given, context);
    const chunks: Bytes[] = [];
    let size = 0;
    for await (const chunk of await readAs('stream', value, context)) {
      checkSize((size += chunk.length), outputLimit, 'The result');
      chunks.push(chunk);
    }
    return { result: { bytes: concatBytes(chunks), format: value.format, ...report } };
  } catch (error) {
    return { failure: toFailure(explainError(error)) };
  }
}

parentPort?.on('message', (job: Job) => {
  void answer(job).then((reply) =>
    parentPort?.postMessage(reply, 'result' in reply ? [reply.result.bytes.buffer] : []),
  );
});
