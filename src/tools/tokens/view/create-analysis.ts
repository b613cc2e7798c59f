import { type Accessor, createMemo, onCleanup } from 'solid-js';
import { createJob, type Job } from '~/ui/jobs/create-job';
import { openSession } from '~/workers/tasks';
import type { Analysis, analyse } from '../tasks';

interface AnalysisJob extends Job<Analysis> {
  /** The result is of an earlier text, and stays on show while a slow run goes on so that the list keeps its place. */
  isBehind: Accessor<boolean>;
}

/**
 * Tokenises in a worker of its own. Aborting a task can replace the worker, and with it the loaded vocabulary, so a
 * keystroke lets the run before it finish and only the newest waiting request follows. Cancel does end the worker.
 */
export function createAnalysis(request: Accessor<Parameters<typeof analyse>[0] | undefined>): AnalysisJob {
  const open = () => openSession<typeof import('../tasks')>('tokens');
  let session = open();
  let running: Promise<unknown> = Promise.resolve();
  onCleanup(() => session.close());

  const job = createJob(request, async (next, { signal, onReport }) => {
    await running;
    signal.throwIfAborted();
    const result = session.tasks.analyse(next, { onReport });
    running = result.catch(() => undefined);
    return result;
  });

  const result = createMemo((last: Analysis | undefined) => (job.state() === 'running' ? last : job.result()));

  return {
    ...job,
    result,
    isSlow: () => job.isSlow() && !result(),
    isBehind: () => job.isSlow() && result() !== undefined,
    cancel() {
      job.cancel();
      session.close();
      session = open();
      running = Promise.resolve();
    },
  };
}
