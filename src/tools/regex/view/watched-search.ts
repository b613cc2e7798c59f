import { OperationError } from '~/engine/errors';
import type { JobControl } from '~/ui/jobs/create-job';
import { tasksOf } from '~/workers/tasks';
import type { Findings, Pulse, Search } from '../tasks';

export const tasks = tasksOf<typeof import('../tasks')>('regex');

const PATIENCE_MS = 2000;
/** A sound pattern may scan a long text without a match, so each million characters add to the wait. */
const MS_PER_CHARACTER = 0.0002;

/** A match cannot be interrupted from inside, so the page ends the worker of a search that has gone silent. */
export async function watchedSearch(
  request: Search,
  control: JobControl,
  onAdvice: (advice: string) => void,
): Promise<Findings> {
  const watchdog = new AbortController();
  const stop = () => watchdog.abort();
  control.signal.addEventListener('abort', stop);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let verdict: OperationError | undefined;

  function onPart(pulse: Pulse) {
    clearTimeout(timer);
    if (!pulse) return;
    onAdvice(pulse.advice);
    const patience = PATIENCE_MS + pulse.textLength * MS_PER_CHARACTER;
    timer = setTimeout(() => {
      const message = `The pattern was stopped after ${Math.round(patience / 1000)} seconds without progress.`;
      verdict = new OperationError(`${message}\n\n${pulse.advice}`, { option: 'pattern' });
      stop();
    }, patience);
  }

  try {
    return await tasks.search(request, { ...control, signal: watchdog.signal, onPart });
  } catch (error) {
    throw verdict ?? error;
  } finally {
    clearTimeout(timer);
  }
}
