import { createMemo, Index, Show } from 'solid-js';
import { plural } from '~/engine/wording';
import type { Saved } from '~/storage/collection';
import { Chart } from '~/ui/chart/Chart';
import { Button } from '~/ui/controls/Button';
import { toastWithUndo } from '~/ui/feedback/toast';
import { Scroller } from '~/ui/layout/Pane';
import { Stat, Stats } from '~/ui/value/Stats';
import { type Run, savedRuns } from './history';
import { addTallies, type KeyTally, type Score, weakestKeys } from './score';

const MOST_CHARTED = 100;
const RECENT_RUNS = 20;
const KEY_NAMES = new Map([
  [' ', 'Space'],
  ['\n', 'Enter'],
]);

function WeakKeys(props: { label: string; tallies: KeyTally[] }) {
  return (
    <div class="flex gap-2">
      <span class="eyebrow w-20 shrink-0 pt-1">{props.label}</span>
      <ul aria-label={props.label} class="flex min-h-6 flex-wrap items-center gap-x-3 gap-y-1 text-xs text-muted">
        <Index each={weakestKeys(props.tallies)} fallback={<li>No misses</li>}>
          {(tally) => (
            <li class="flex items-center gap-1 tabular-nums" title={`Missed ${tally().misses} of ${tally().tries}`}>
              <kbd class="min-w-6 rounded border border-danger/30 bg-danger/10 px-1 text-center font-mono text-sm text-ink">
                {KEY_NAMES.get(tally().key) ?? tally().key}
              </kbd>
              {tally().misses}/{tally().tries}
            </li>
          )}
        </Index>
      </ul>
    </div>
  );
}

export function Statistics(props: { score: Score; isFinished: boolean; records: Saved<Run>[] }) {
  const runs = createMemo(() => props.records.map(({ value }) => value).sort((a, b) => a.finishedAt - b.finishedAt));
  const charted = createMemo(() => runs().slice(-MOST_CHARTED));
  const recentKeys = createMemo(() =>
    addTallies(
      runs()
        .slice(-RECENT_RUNS)
        .flatMap(({ keys }) => keys),
    ),
  );
  const best = () => runs().reduce((most, { netWpm }) => Math.max(most, netWpm), 0);
  // The first few strokes say nothing about speed.
  const speed = (wpm: number) => (props.isFinished || props.score.seconds >= 1 ? wpm.toFixed(0) : '–');

  function heading(index: number): string {
    const run = charted()[index];
    return run
      ? `${run.title}, ${new Date(run.finishedAt).toLocaleDateString()}, ${Math.floor(run.accuracy)}% accurate`
      : '';
  }

  function clear() {
    const { records } = props;
    for (const { id } of records) void savedRuns.remove(id);
    toastWithUndo('History cleared', () => records.forEach(({ id, value }) => void savedRuns.put(id, value)));
  }

  return (
    <Scroller label="Results" class="flex flex-col">
      <Stats>
        <Stat
          label="Net WPM"
          tone="accent"
          value={speed(props.score.netWpm)}
          remark={`${props.score.uncorrected} uncorrected`}
        />
        <Stat label="Gross WPM" value={speed(props.score.grossWpm)} remark="Every stroke" />
        <Stat
          label="Accuracy"
          value={`${Math.floor(props.score.accuracy * 10) / 10}%`}
          remark={plural(
            props.score.keys.reduce((sum, { misses }) => sum + misses, 0),
            'miss',
            'misses',
          )}
        />
        <Stat
          label="Time"
          value={`${props.score.seconds.toFixed(props.isFinished ? 1 : 0)} s`}
          remark="From the first key"
        />
      </Stats>
      <section class="space-y-2 border-b p-3">
        <h3 class="font-medium">Weakest keys</h3>
        <WeakKeys label="This run" tallies={props.score.keys} />
        <Show when={runs().length > 0}>
          <WeakKeys label="Recent runs" tallies={recentKeys()} />
        </Show>
      </section>
      <section class="flex grow flex-col gap-2 p-3">
        <div class="flex min-h-7 items-center gap-2">
          <h3 class="font-medium">History</h3>
          <Show when={runs().length > 0}>
            <span class="grow text-xs text-muted">
              {plural(runs().length, 'run')}, best {best().toFixed(0)} WPM
            </span>
            <Button variant="ghost" size="small" onClick={clear}>
              Clear history
            </Button>
          </Show>
        </div>
        <Show
          when={runs().length > 0}
          fallback={
            <p class="m-auto p-4 text-center text-muted">
              Finish a snippet to start your chart. It is saved on this device.
            </p>
          }
        >
          <Chart
            label="Speed of each run"
            class="min-h-44 grow"
            labels={charted().map((_, index) => String(runs().length - charted().length + index + 1))}
            heading={heading}
            formatValue={(value) => value.toFixed(0)}
            series={[
              { name: 'Net WPM', values: charted().map(({ netWpm }) => netWpm) },
              { name: 'Gross WPM', values: charted().map(({ grossWpm }) => grossWpm) },
            ]}
          />
        </Show>
      </section>
    </Scroller>
  );
}
