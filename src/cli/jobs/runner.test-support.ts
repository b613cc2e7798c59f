import { OperationError } from '~/engine/errors';
import { answer } from './answer';
import type { JobRunner } from './job';

/** Runs jobs on the test's own thread, since the pool's entry exists only in a build. */
export const runnerHere: JobRunner = {
  async run(job) {
    const reply = await answer(job);
    if ('result' in reply) return reply.result;
    const { message, ...details } = reply.failure;
    throw new OperationError(message, details);
  },
};
