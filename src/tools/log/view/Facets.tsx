import X from 'lucide-solid/icons/x';
import ZoomOut from 'lucide-solid/icons/zoom-out';
import { createMemo, For, Show } from 'solid-js';
import { formatCount } from '~/engine/wording';
import { Button } from '~/ui/controls/Button';
import { LEVELS } from '../read/levels';
import { isHidden } from '../segments/tally';
import type { Log } from './create-log';
import { colorOf, RANKS } from './looks';

const ALL = (1 << LEVELS.length) - 1;

/** The levels with their counts, and the other filters that a click has set. */
export function Facets(props: { log: Log; onReset: () => void }) {
  const countOf = (rank: number) => props.log.tallies()?.counts[rank] ?? 0;
  const isChosen = (rank: number) => props.log.hidden() !== 0 && !isHidden(props.log.hidden(), rank);
  const ranks = createMemo(() => RANKS.filter((rank) => countOf(rank) > 0 || isChosen(rank)));

  /** With none chosen, all are shown. */
  function toggle(rank: number) {
    const hidden = (props.log.hidden() || ALL) ^ (1 << rank);
    props.log.setHidden(hidden === ALL ? 0 : hidden);
  }

  return (
    <div
      role="group"
      aria-label="Filters"
      class="flex min-h-9 shrink-0 flex-wrap items-center gap-1 border-b px-1.5 py-1"
    >
      <For each={ranks()}>
        {(rank) => (
          <Button variant="ghost" size="small" aria-pressed={isChosen(rank)} onClick={() => toggle(rank)}>
            <span class="size-2 rounded-full" style={{ background: colorOf(rank) }} />
            {LEVELS[rank]} <span class="font-normal tabular-nums">{formatCount(countOf(rank))}</span>
          </Button>
        )}
      </For>
      <span class="grow" />
      <Show when={props.log.shape() !== undefined}>
        <Button size="small" icon={X} title="Show all messages" onClick={() => props.log.setShape(undefined)}>
          <span class="max-w-64 truncate font-mono">{props.log.shape() || 'No message'}</span>
        </Button>
      </Show>
      <Show when={props.log.range()}>
        <Button size="small" icon={ZoomOut} onClick={() => props.log.zoomOut()}>
          Widen the time
        </Button>
      </Show>
      <Show when={props.log.isFiltered()}>
        <Button variant="ghost" size="small" onClick={() => props.onReset()}>
          Reset
        </Button>
      </Show>
    </div>
  );
}
