import { Show } from 'solid-js';
import { Button } from '~/ui/controls/Button';
import { ProgressBar } from '~/ui/feedback/notices';
import type { Job } from '~/ui/jobs/create-job';

/** Long work whose results are shown as they come, or were until it was cancelled. */
export function Progress(props: { doing: string; job: Job<unknown> }) {
  return (
    <div class="flex shrink-0 items-center gap-3 border-t py-1 pr-1.5 pl-3 text-xs">
      <Show
        when={props.job.isCancelled()}
        fallback={
          <>
            <span class="text-muted">{props.doing}…</span>
            <ProgressBar label={props.doing} fraction={props.job.progress()} class="grow" />
            <Button size="small" onClick={() => props.job.cancel()}>
              Cancel
            </Button>
          </>
        }
      >
        <span role="status" class="grow text-warning">
          {props.doing} was cancelled, so this is only a part of the log.
        </span>
        <Button size="small" onClick={() => props.job.rerun()}>
          Run again
        </Button>
      </Show>
    </div>
  );
}
