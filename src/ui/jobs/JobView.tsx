import Play from 'lucide-solid/icons/play';
import { type Accessor, For, type JSX, Match, Show, Switch, untrack } from 'solid-js';
import type { Fix } from '~/engine/errors';
import { Button } from '../controls/Button';
import { EmptyState, ErrorNotice, ProgressBar, Warnings } from '../feedback/notices';
import { GoToFault } from '../layout/Controls';
import { Scroller } from '../layout/Pane';
import { usePage } from '../page/page-context';
import { BetterWay, createBetterWay } from '../send/BetterWay';
import type { Job } from './create-job';

export interface JobViewProps<Result> {
  job: Job<Result>;
  /** What to do to get a result. */
  hint?: string;
  onFix?: (fix: Fix) => void;
  children: (result: Accessor<NonNullable<Result>>) => JSX.Element;
}

/**
 * A job in each of its states: empty, in progress, cancelled, failed, or its result with warnings and notes.
 * The page's main one also offers a mode or a tool that suits the input better.
 */
export function JobView<Result>(props: JobViewProps<Result> & { isMain?: boolean }) {
  const { tool } = usePage();
  const way = untrack(() => props.isMain) ? createBetterWay(() => props.job) : undefined;
  const notes = () => Object.entries(props.job.notes());

  return (
    <>
      <Warnings warnings={props.job.warnings()} fixes={props.job.fixes()} onFix={props.onFix} class="mx-2 mt-2" />
      <Switch
        fallback={
          <Show when={props.job.state() === 'idle'}>
            <EmptyState icon={tool.icon} title="Nothing here yet">
              {props.hint ?? 'Type, paste or drop something, or load the sample. The result appears as you type.'}
            </EmptyState>
          </Show>
        }
      >
        <Match when={props.job.isSlow()}>
          <EmptyState title="Working…">
            <ProgressBar label="Progress" fraction={props.job.progress()} class="my-2 w-52" />
            <Button onClick={() => props.job.cancel()}>Cancel</Button>
          </EmptyState>
        </Match>
        <Match when={props.job.isCancelled() || props.job.isWaiting()}>
          <EmptyState title={props.job.isCancelled() ? 'Cancelled' : 'Ready when you are'}>
            <Button variant="primary" icon={Play} class="mt-1" onClick={() => props.job.rerun()}>
              {props.job.isCancelled() ? 'Run again' : 'Run'}
            </Button>
          </EmptyState>
        </Match>
        <Match when={props.job.failure()}>
          {(failure) => (
            <Scroller>
              <ErrorNotice failure={failure()} onFix={props.onFix} class="m-3" />
              <GoToFault class="mx-3 mb-3" />
              <BetterWay way={way?.()} />
              <Show when={failure().isUnexpected}>
                <Button class="mx-3" onClick={() => props.job.rerun()}>
                  Try again
                </Button>
              </Show>
            </Scroller>
          )}
        </Match>
        <Match when={props.job.result()}>{(result) => props.children(result)}</Match>
      </Switch>
      <Show when={way && !props.job.failure()}>
        <BetterWay way={way?.()} floats />
      </Show>
      <Show when={notes().length > 0}>
        <dl class="flex shrink-0 flex-wrap gap-x-4 border-t px-3 py-1 text-xs">
          <For each={notes()}>
            {([label, value]) => (
              <div class="flex min-w-0 gap-1.5">
                <dt class="text-faint">{label}</dt>
                <dd class="wrap-anywhere">{value}</dd>
              </div>
            )}
          </For>
        </dl>
      </Show>
    </>
  );
}
