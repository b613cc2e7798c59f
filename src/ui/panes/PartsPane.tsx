import { type JSX, Show } from 'solid-js';
import { formatCount, formatSize, plural } from '~/engine/wording';
import { Button } from '../controls/Button';
import { ProgressBar } from '../feedback/notices';
import type { Bundle } from '../files/bundle';
import type { Job } from '../jobs/create-job';
import { ResultPane } from './OutputPane';

interface PartsPaneProps {
  title: string;
  job: Job<Bundle>;
  /** There is something to show, whether or not the job has ended. */
  hasParts: boolean;
  done: number;
  total: number;
  hint: string;
  actions?: JSX.Element;
  children: JSX.Element;
}

const describe = ({ count, outcome }: Bundle) =>
  `${count > 1 ? `ZIP of ${plural(count, 'file')}` : outcome.extension.toUpperCase()} · ${formatSize(outcome.size)}`;

/** The output pane for a job that makes many files, which shows each as it comes, over the job's progress. */
export function PartsPane(props: PartsPaneProps) {
  const job: Job<Partial<Bundle>> = {
    ...props.job,
    result: () => props.job.result() ?? (props.hasParts ? {} : undefined),
    isSlow: () => props.job.isSlow() && !props.hasParts,
    isCancelled: () => props.job.isCancelled() && !props.hasParts,
  };
  const bundle = () => (props.job.state() === 'done' ? props.job.result() : undefined);

  return (
    <ResultPane
      title={props.title}
      job={job}
      hint={props.hint}
      outcome={({ outcome }) => outcome}
      fileStem={bundle()?.stem}
      detail={<Show when={bundle()}>{(made) => <span class="truncate">{describe(made())}</span>}</Show>}
      actions={props.actions}
    >
      {() => (
        <>
          {props.children}
          <Show when={props.job.isSlow() || props.job.isCancelled()}>
            <div class="flex h-10 shrink-0 items-center gap-3 border-t pr-1.5 pl-3 text-xs text-muted tabular-nums">
              {props.job.isCancelled() && 'Cancelled at '}
              {formatCount(props.done)} of {formatCount(props.total)}
              <ProgressBar
                label="Progress"
                fraction={props.total > 1 || props.job.isCancelled() ? props.done / props.total : undefined}
                class="grow"
              />
              <Button size="small" onClick={() => (props.job.isCancelled() ? props.job.rerun() : props.job.cancel())}>
                {props.job.isCancelled() ? 'Run again' : 'Cancel'}
              </Button>
            </div>
          </Show>
        </>
      )}
    </ResultPane>
  );
}
