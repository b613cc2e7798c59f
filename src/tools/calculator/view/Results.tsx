import { For, Index, Show } from 'solid-js';
import { Chart } from '~/ui/chart/Chart';
import { CopyButton } from '~/ui/controls/CopyButton';
import { Scroller } from '~/ui/layout/Pane';
import type { SheetLine } from '../evaluate';
import type { Survey } from '../tasks';

/** Copy gives all of a longer result. */
const MOST_SHOWN_CHARACTERS = 2000;

const shorten = (text: string, length: number) => (text.length > length ? `${text.slice(0, length)}…` : text);

export function SheetView(props: { lines: SheetLine[] }) {
  return (
    <Scroller>
      <ol aria-label="Results" class="divide-y">
        <Index each={props.lines}>
          {(line, index) => {
            const isLast = () => index === props.lines.length - 1;
            return (
              <li class="flex items-center gap-2 py-1.5 pr-1.5 pl-3" classList={{ 'bg-raised/60': isLast() }}>
                <div class="flex min-w-0 grow flex-wrap items-baseline gap-x-4">
                  <span class="code truncate text-muted">{shorten(line().source, 120)}</span>
                  <span
                    class="ml-auto font-mono wrap-anywhere"
                    classList={{ 'text-lg font-semibold text-accent': isLast() }}
                  >
                    <Show when={!line().isExact}>≈ </Show>
                    {shorten(line().result, isLast() ? MOST_SHOWN_CHARACTERS : 200)}
                  </span>
                </div>
                <CopyButton content={line().result} subject={`result ${index + 1}`} />
              </li>
            );
          }}
        </Index>
      </ol>
    </Scroller>
  );
}

const FIGURES = Object.entries({
  count: 'Count',
  sum: 'Sum',
  mean: 'Mean',
  min: 'Minimum',
  median: 'Median',
  max: 'Maximum',
  stddev: 'Std. deviation',
  sampleStddev: 'Sample std. deviation',
  variance: 'Variance',
  p25: '25th percentile',
  p75: '75th percentile',
  p95: '95th percentile',
});

export function SurveyView(props: { survey: Survey }) {
  const bins = () => props.survey.bins;
  return (
    <Scroller class="@container flex flex-col">
      <dl class="grid grid-cols-2 gap-2 p-3 @md:grid-cols-3">
        <For each={FIGURES}>
          {([name, label]) => (
            <div class="rounded-md bg-raised pt-1.5 pr-1 pl-2.5">
              <dt class="eyebrow">{label}</dt>
              <dd class="flex items-center">
                <span class="min-w-0 grow font-mono text-base wrap-anywhere">
                  {props.survey.figures.get(name) ?? '–'}
                </span>
                <CopyButton content={props.survey.figures.get(name)} subject={label} />
              </dd>
            </div>
          )}
        </For>
      </dl>
      <Chart
        class="m-3 min-h-48 grow"
        label="Histogram"
        labels={bins().map(({ from, to }) => `${from}–${to}`)}
        heading={(index) => `From ${bins()[index]?.from} to under ${bins()[index]?.to}`}
        series={[{ name: 'Count', kind: 'bar', values: bins().map(({ count }) => count) }]}
      />
    </Scroller>
  );
}
