import { onCleanup } from 'solid-js';
import { openSession, type Tasks } from '~/workers/tasks';
import type { Kind } from '../documents';

export type ExplorerTasks = Tasks<typeof import('../tasks')>;

export const KIND_CLASSES: Record<Kind, string> = {
  string: 'tok-string',
  number: 'tok-number',
  boolean: 'tok-bool',
  null: 'tok-keyword',
  array: 'text-faint',
  object: 'text-faint',
};

/** The worker that holds the explored document. It starts with the first task, and ends with its owner. */
export function createSession(): ExplorerTasks {
  const { tasks, close } = openSession<typeof import('../tasks')>('json');
  onCleanup(close);
  return tasks;
}

/**
 * Runs requests one after another, and skips those that a newer one has replaced while they waited.
 * Cancelling them instead would end the worker, and the document with it.
 */
export function skippingStale<Request, Result>(run: (request: Request) => Promise<Result>) {
  let last: Promise<unknown> = Promise.resolve();
  return (request: Request, { signal }: { signal: AbortSignal }): Promise<Result> => {
    const result = last.then(() => {
      signal.throwIfAborted();
      return run(request);
    });
    last = result.catch(() => undefined);
    return result;
  };
}
