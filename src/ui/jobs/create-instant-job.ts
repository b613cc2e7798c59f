import type { Accessor } from 'solid-js';
import type { Context } from '~/engine/context';
import { createJob, type Job } from './create-job';

/** A job that runs on the page, to show within the frame. It is only for work whose cost has a small bound. */
export function createInstantJob<Request, Result>(
  request: Accessor<Request | undefined>,
  work: (request: Request, warn: Context['warn']) => Result,
): Job<Result> {
  return createJob(request, async (next, { onReport }) =>
    work(next, (warning, fixes = []) => onReport({ warnings: [warning], notes: {}, fixes: { [warning]: fixes } })),
  );
}
