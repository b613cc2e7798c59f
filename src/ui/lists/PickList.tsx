import { Show } from 'solid-js';
import { VirtualList } from './VirtualList';

const ROW_HEIGHT = 32;
const MOST_VISIBLE_ROWS = 3.5;

/** What an input holds, to choose from when there are several. `chosen` counts from 1. */
export function PickList(props: { label: string; names: string[]; chosen: number; onChoose: (which: number) => void }) {
  return (
    <Show when={props.names.length > 1}>
      <div
        class="box-content flex shrink-0 flex-col border-b"
        style={{ height: `${Math.min(props.names.length, MOST_VISIBLE_ROWS) * ROW_HEIGHT}px` }}
      >
        <VirtualList label={props.label} count={props.names.length} rowHeight={ROW_HEIGHT}>
          {(index) => (
            <button
              type="button"
              class="flex size-full cursor-pointer items-center gap-2.5 px-3 text-left hover:bg-raised/60 aria-pressed:bg-accent/12"
              aria-pressed={index + 1 === props.chosen}
              onClick={() => props.onChoose(index + 1)}
            >
              <span class="text-xs text-muted tabular-nums">{index + 1}</span>
              <span class="truncate font-medium">{props.names[index]}</span>
            </button>
          )}
        </VirtualList>
      </div>
    </Show>
  );
}
