import type { Outcome } from '~/engine/outcome';
import { engine } from '~/workers/tasks';
import type { OperationChoice } from '../page/create-operation-page';
import { createJob, type Job } from './create-job';
import { pause } from './pause';

const TYPING_PAUSE_MS = 250;

/** Runs the chosen operation with no Run button. A slow one waits for a pause in the typing. */
export function createLiveJob(choice: OperationChoice, request = choice.request): Job<Outcome> {
  const job = createJob(request, async (next, control) => {
    if (choice.operation().slow) await pause(TYPING_PAUSE_MS);
    control.signal.throwIfAborted();
    return engine.runSteps(next, control);
  });
  return { ...job, recipe: request };
}
