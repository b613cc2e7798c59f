import Eye from 'lucide-solid/icons/eye';
import Play from 'lucide-solid/icons/play';
import { For, Match, Show, Switch } from 'solid-js';
import type { Fix } from '~/engine/errors';
import type { Step } from '~/engine/steps';
import { formatCount, formatSize } from '~/engine/wording';
import { Button, IconButton } from '~/ui/controls/Button';
import { ErrorNotice, Notice, ProgressBar, Warnings } from '~/ui/feedback/notices';
import { GlimpseView } from '~/ui/value/GlimpseView';
import type { StepTrace } from '../run-step';
import type { Run } from './create-run';

const formatTime = (milliseconds: number) =>
  `${milliseconds < 10 ? milliseconds.toFixed(1) : formatCount(Math.round(milliseconds))} ms`;

const hasPattern = ({ when, config }: Step) => Boolean(when ?? config?.pattern ?? config?.regex);

function Facts(props: { trace: StepTrace }) {
  return (
    <>
      <Show when={props.trace.size !== undefined}>
        <span>{formatSize(props.trace.size ?? 0)}</span>
      </Show>
      <Show when={!props.trace.isOfFirstPart} fallback={<span>First part</span>}>
        <span
          data-time
          data-reused={props.trace.isReused}
          title={props.trace.isReused ? 'Kept from an earlier run' : undefined}
        >
          {formatTime(props.trace.milliseconds ?? 0)}
        </span>
      </Show>
      <Show when={props.trace.glimpse?.label}>{(label) => <span>{label()}</span>}</Show>
      <For each={Object.entries(props.trace.notes)}>
        {([label, value]) => (
          <span class="wrap-anywhere">
            {label} <span class="text-ink">{value}</span>
          </span>
        )}
      </For>
    </>
  );
}

interface StepResultProps {
  cardKey: number;
  index: number;
  step: Step;
  run: Run;
  isDense: boolean;
  onFix: (fix: Fix) => void;
}

/** The lower part of a card: what the step gave, or why it gave nothing. */
export function StepResult(props: StepResultProps) {
  const trace = () => props.run.traceOf(props.cardKey);
  const isShown = () => props.run.shown() === props.index;

  return (
    <Switch>
      <Match when={trace()?.failure}>
        {(failure) => <ErrorNotice failure={failure()} onFix={props.onFix} class="mx-2 mb-2" />}
      </Match>
      <Match when={trace()}>
        {(done) => (
          <>
            <Warnings warnings={done().warnings} fixes={done().fixes} onFix={props.onFix} class="mx-2 mb-2" />
            <div
              role="group"
              aria-label="Preview"
              class="overflow-hidden rounded-b-lg border-t bg-page"
              classList={{ 'grid grid-cols-[minmax(0,1fr)_fit-content(60%)] items-center': props.isDense }}
            >
              <Show when={done().glimpse}>
                {(glimpse) => (
                  <GlimpseView
                    glimpse={glimpse()}
                    label={`Output of step ${props.index + 1}`}
                    lines={props.isDense ? 1 : 3}
                  />
                )}
              </Show>
              <div class="flex items-center pr-1.5 pb-0.5 pl-3">
                <p class="flex grow flex-wrap gap-x-3 text-xs text-faint tabular-nums">
                  <Facts trace={done()} />
                </p>
                <Show when={!done().isOfFirstPart} fallback={<span class="size-6" />}>
                  <IconButton
                    icon={Eye}
                    label="Show in full"
                    class="size-6"
                    aria-pressed={isShown()}
                    onClick={() => props.run.show(isShown() ? undefined : props.cardKey)}
                  />
                </Show>
              </div>
            </div>
          </>
        )}
      </Match>
      <Match when={props.run.isWaitingAt(props.cardKey)}>
        <div class="flex items-center justify-between gap-2 border-t py-1.5 pr-1.5 pl-3 text-xs text-muted">
          This step is slow, so it waits for you.
          <Button size="small" icon={Play} onClick={() => props.run.output.rerun()}>
            Run this step
          </Button>
        </div>
      </Match>
      <Match when={props.run.isRunning(props.cardKey) || props.run.wasCancelledAt(props.cardKey)}>
        <Show when={props.run.isRunning(props.cardKey)}>
          <ProgressBar label={`Step ${props.index + 1}`} fraction={props.run.output.progress()} class="mx-3 mb-3" />
        </Show>
        <Show when={hasPattern(props.step) && props.run.wasCancelledAt(props.cardKey)}>
          <Notice tone="info" class="mx-2 mb-2">
            Cancelled in this step. A pattern with a repeat inside a repeat, such as (a+)+, can backtrack without end.
          </Notice>
        </Show>
      </Match>
    </Switch>
  );
}
