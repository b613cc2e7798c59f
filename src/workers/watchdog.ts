import type { Control } from './task-worker';

/** How long one attempt may take, loading its code included. */
export const PATIENCE_MS = 3000;
export const MOST_SKIPPED = 3;

/**
 * Runs a task that emits a name before each thing that it attempts. A worker stuck in a loop cannot be interrupted, so
 * when an attempt takes too long the task is cancelled, which ends the worker, and starts again without that name.
 */
export async function skippingHangs<Result>(
  task: (skip: string[], control: Control<string>) => Promise<Result>,
  signal: AbortSignal,
): Promise<Result> {
  const skip: string[] = [];
  for (;;) {
    signal.throwIfAborted();
    const attempt = new AbortController();
    const cancel = () => attempt.abort();
    let timer: ReturnType<typeof setTimeout> | undefined;

    function onPart(name: string) {
      clearTimeout(timer);
      timer = setTimeout(() => {
        skip.push(name);
        cancel();
      }, PATIENCE_MS);
    }

    signal.addEventListener('abort', cancel);
    try {
      return await task([...skip], { signal: attempt.signal, onPart });
    } catch (error) {
      if (!attempt.signal.aborted) throw error;
      if (skip.length > MOST_SKIPPED) throw new Error('It took too long to work out what this is.', { cause: error });
    } finally {
      clearTimeout(timer);
      signal.removeEventListener('abort', cancel);
    }
  }
}
