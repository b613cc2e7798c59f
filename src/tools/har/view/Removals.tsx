import { Show } from 'solid-js';
import { formatCount } from '~/engine/wording';
import { VirtualList } from '~/ui/lists/VirtualList';
import type { Removal } from '../clean/sanitize';

/** What the clean copy leaves out. A row opens the first request that held it. */
export function Removals(props: { removals: Removal[]; total: number; onPick: (entry: number | undefined) => void }) {
  return (
    <Show
      when={props.total > 0}
      fallback={
        <p class="m-auto p-3 text-center text-muted">No secret was found. Read the copy before you share it.</p>
      }
    >
      <VirtualList label="Removed values" count={props.removals.length} rowHeight={26}>
        {(index) => (
          <Show when={props.removals[index]}>
            {(removal) => (
              <button
                type="button"
                title={removal().places.join(', ')}
                class="flex size-full cursor-pointer items-center gap-3 px-3 text-left text-xs whitespace-nowrap hover:bg-raised/60"
                onClick={() => props.onPick(removal().entry)}
              >
                <span class="w-28 shrink-0 truncate font-medium text-danger">{removal().label}</span>
                <span class="min-w-0 grow truncate text-muted">{removal().places.join(', ')}</span>
                <span class="text-muted tabular-nums">{formatCount(removal().count)}×</span>
                <span class="font-mono">{removal().placeholder}</span>
              </button>
            )}
          </Show>
        )}
      </VirtualList>
      <Show when={props.total > props.removals.length}>
        <p class="shrink-0 border-t px-3 py-1 text-xs text-muted">
          The first {formatCount(props.removals.length)} are listed.
        </p>
      </Show>
    </Show>
  );
}
