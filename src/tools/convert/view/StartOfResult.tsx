import { type Accessor, createMemo, Show } from 'solid-js';
import type { Outcome } from '~/engine/outcome';
import { Button } from '~/ui/controls/Button';
import { ProgressBar } from '~/ui/feedback/notices';
import { createJob, type Job } from '~/ui/jobs/create-job';
import type { Conversion } from '../options';
import { tasks } from './TableView';

/** A smaller file is converted about as soon as its start could be shown. */
const LARGE_BYTES = 10_000_000;

/** The job as the page shows it: while a large file is converted, or once that is cancelled, its start stands in. */
export function createJobWithStart(job: Job<Outcome>, input: Accessor<string | Blob>, options: Accessor<Conversion>) {
  const start = createJob(() => {
    const file = input();
    return file instanceof Blob && file.size > LARGE_BYTES ? { input: file, options: options() } : undefined;
  }, tasks.convertStart);
  const showsStart = createMemo(
    () => (job.isSlow() || job.isCancelled()) && start.state() === 'done' && start.result() !== undefined,
  );
  const shown = () => (showsStart() ? start : job);

  return {
    ...job,
    showsStart,
    result: () => shown().result(),
    notes: () => shown().notes(),
    isSlow: () => shown().isSlow(),
    isCancelled: () => shown().isCancelled(),
  };
}

/** Stands above the start of a result, and says how the whole is getting on. */
export function StartOfResult(props: { job: Job<Outcome> }) {
  return (
    <div class="flex shrink-0 items-center gap-3 border-b px-3 py-1.5">
      <span role="status" class="grow text-xs text-muted">
        {props.job.isCancelled() ? 'Cancelled.' : 'Converting…'} This is only the start.
      </span>
      <Show when={!props.job.isCancelled()}>
        <ProgressBar label="Progress" fraction={props.job.progress()} class="w-24" />
      </Show>
      <Button onClick={() => (props.job.isCancelled() ? props.job.rerun() : props.job.cancel())}>
        {props.job.isCancelled() ? 'Run again' : 'Cancel'}
      </Button>
    </div>
  );
}
