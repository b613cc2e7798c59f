import { createSignal, Index, Show } from 'solid-js';
import { relativeTime } from '~/formats/date/relative';
import { CopyButton } from '~/ui/controls/CopyButton';
import { createClock } from '~/ui/jobs/create-clock';
import { Scroller } from '~/ui/layout/Pane';
import type { Plan } from '../tasks';

interface PointedRun {
  plan: Plan;
  pointed: number | undefined;
  onPoint: (index: number | undefined) => void;
}

/** The runs to scale, which shows their rhythm and gaps. The table gives the same runs as text. */
function Timeline(props: PointedRun) {
  const end = () => props.plan.runs.at(-1) ?? props.plan.start;
  const share = (time: number) =>
    (time - props.plan.start.epochMillis) / (end().epochMillis - props.plan.start.epochMillis);

  return (
    <div aria-hidden="true" class="px-3 pt-3 pb-2">
      <div class="relative mx-1 h-8">
        <div class="absolute inset-x-0 top-4 h-px bg-line-strong" />
        <div class="absolute inset-y-1 w-px bg-line-strong" />
        <Index each={props.plan.runs}>
          {(run, index) => (
            <div
              class="absolute flex h-8 w-3 -translate-x-1/2 items-center justify-center"
              style={{ left: `${share(run().epochMillis) * 100}%` }}
              title={`${run().date} ${run().clock}`}
              onPointerEnter={() => props.onPoint(index)}
              onPointerLeave={() => props.onPoint(undefined)}
            >
              <span class={`w-1 rounded-full ${props.pointed === index ? 'h-8 bg-ink' : 'h-4 bg-accent'}`} />
            </div>
          )}
        </Index>
      </div>
      <div class="flex justify-between gap-2 text-xs text-faint">
        <Index each={[props.plan.start, end()]}>
          {(edge) => (
            <span>
              {edge().date}, {edge().clock.slice(0, 5)}
            </span>
          )}
        </Index>
      </div>
    </div>
  );
}

function RunTable(props: PointedRun) {
  const now = createClock();
  return (
    <table class="data-table whitespace-nowrap tabular-nums" aria-label="Next runs">
      <thead>
        <tr>
          <th>Date</th>
          <th>Time in {props.plan.zone.split('/').at(-1)?.replaceAll('_', ' ')}</th>
          <th class="text-right">From now</th>
        </tr>
      </thead>
      <tbody>
        <Index each={props.plan.runs}>
          {(run, index) => (
            <tr
              classList={{ 'bg-raised': props.pointed === index }}
              onPointerEnter={() => props.onPoint(index)}
              onPointerLeave={() => props.onPoint(undefined)}
            >
              <td>{run().date}</td>
              <td class="font-mono">
                {run().clock} <span class="text-xs text-faint max-sm:hidden">{run().offset}</span>
              </td>
              <td class="text-right text-muted">{relativeTime(run().epochMillis, now())}</td>
            </tr>
          )}
        </Index>
      </tbody>
    </table>
  );
}

function UtcForms(props: { forms: Plan['utcForms'] }) {
  const isSeasonal = () => props.forms.length > 1;
  return (
    <section aria-label="In UTC, for GitHub Actions" class="space-y-1 border-t p-3">
      <h3 class="eyebrow">In UTC, for GitHub Actions</h3>
      <Index each={props.forms}>
        {(entry) => {
          const yaml = () => {
            const { form } = entry();
            return 'lines' in form ? form.lines.map((line) => `- cron: '${line}'`).join('\n') : undefined;
          };
          const reason = () => {
            const { form } = entry();
            return 'reason' in form && form.reason;
          };
          return (
            <div class="flex items-center gap-2 rounded-md bg-raised py-1 pr-1 pl-2.5">
              <Show when={yaml()} fallback={<p class="grow text-muted">{reason()}</p>}>
                <pre class="code grow whitespace-pre-wrap wrap-anywhere">{yaml()}</pre>
              </Show>
              <Show when={isSeasonal()}>
                <span class="shrink-0 text-xs text-muted">while at {entry().offset}</span>
              </Show>
              <CopyButton content={yaml()} subject={`the UTC form for ${entry().offset}`} />
            </div>
          );
        }}
      </Index>
      <Show when={isSeasonal()}>
        <p class="text-xs text-muted">This zone changes its clocks, so each form holds for part of the year.</p>
      </Show>
    </section>
  );
}

export function PlanView(props: { plan: Plan }) {
  const [pointed, setPointed] = createSignal<number>();
  return (
    <Scroller label="Runs">
      <div class="border-b p-3">
        <p class="text-lg font-semibold">{props.plan.description}</p>
        <Show when={props.plan.command}>
          <p class="code mt-1 text-muted wrap-anywhere">{props.plan.command}</p>
        </Show>
      </div>
      <Timeline plan={props.plan} pointed={pointed()} onPoint={setPointed} />
      <RunTable plan={props.plan} pointed={pointed()} onPoint={setPointed} />
      <Show when={props.plan.utcForms.length > 0}>
        <UtcForms forms={props.plan.utcForms} />
      </Show>
    </Scroller>
  );
}
