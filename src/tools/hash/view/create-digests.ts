import { type Accessor, createMemo } from 'solid-js';
import { messageOf, OperationError } from '~/engine/errors';
import type { Config } from '~/engine/steps';
import type { Algorithm } from '~/formats/digest/algorithms';
import { createJob, type Job } from '~/ui/jobs/create-job';
import { type Input, sizeOf } from '~/ui/page/input';
import { tasksOf } from '~/workers/tasks';
import type { Digested } from '../verify';

export const hashTasks = tasksOf<typeof import('../tasks')>('hash');

export interface DigestResult extends Digested {
  /** Why this file could not be read. The others are hashed all the same. */
  fault?: string;
}

interface Request {
  inputs: readonly Input[];
  algorithms: Algorithm[];
  keyed?: Config;
}

const isSameWork = (a?: Request, b?: Request) =>
  a?.inputs === b?.inputs && JSON.stringify([a?.algorithms, a?.keyed]) === JSON.stringify([b?.algorithms, b?.keyed]);

/** Hashes the inputs across the pool. A change that leaves the work the same does not read the files again. */
export function createDigests(request: Accessor<Request | undefined>): Job<DigestResult[]> {
  const work = createMemo(request, undefined, { equals: isSameWork });

  return createJob(work, ({ inputs, algorithms, keyed }, control) => {
    const total = inputs.reduce((sum, input) => sum + sizeOf(input), 0) || 1;
    let done = 0;

    async function digestOne(input: Input): Promise<DigestResult> {
      const fileName = input instanceof File ? input.name : undefined;
      let counted = 0;
      const onProgress = (fraction: number) => {
        done += (fraction - counted) * sizeOf(input);
        counted = fraction;
        if (!control.signal.aborted) control.onProgress(done / total);
      };
      try {
        const digests = await hashTasks.digest({ input, algorithms, keyed }, { ...control, onProgress });
        onProgress(1);
        return {
          fileName,
          digests: algorithms.map((algorithm, index) => ({ algorithm, digest: digests[index] ?? new Uint8Array() })),
        };
      } catch (error) {
        if (inputs.length === 1 || (error instanceof OperationError && error.option)) throw error;
        return { fileName, digests: [], fault: messageOf(error) };
      }
    }
    return Promise.all(inputs.map(digestOne));
  });
}
