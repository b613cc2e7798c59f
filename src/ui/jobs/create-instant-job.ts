import type { Accessor } from 'solid-js';
import { createJob, type Job } from './create-job';

/** A job that runs on the page, to show within the frame. It is only for work whose cost has a small bound. */
export function createInstantJob<Request, Result>(
  request: Accessor<Request | undefined>,
  work: (request: Request, warn: (message: string) => void) => Result,
): Job<Result> {
  return createJob(request, async (next, { onReport }) =>
    work(next, (warning) => onReport({ warnings: [warning], notes: {} })),
  );
}
