import { createEffect, createSignal, createUniqueId, For, Show } from 'solid-js';
import { formatCount, plural } from '~/engine/wording';
import { EmptyState } from '~/ui/feedback/notices';
import { Pane } from '~/ui/layout/Pane';
import { VirtualList, type VirtualListHandle } from '~/ui/lists/VirtualList';
import type { Row } from '../rows';
import type { Outline } from './create-outline';
import { FieldBytes, FieldRow } from './FieldRow';

const MOVES: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};
const WAYS: Record<string, 'in' | 'out' | 'toggle'> = {
  ArrowRight: 'in',
  ArrowLeft: 'out',
  Enter: 'toggle',
  ' ': 'toggle',
};

function Tree(props: { outline: Outline }) {
  const id = createUniqueId();
  const [list, setList] = createSignal<VirtualListHandle>();
  const activeId = () => {
    const row = props.outline.cursor() ?? -1;
    const { first, end } = props.outline.range();
    return row >= first && row < end && props.outline.rowAt(row) ? `${id}-${row}` : undefined;
  };
  createEffect(() => {
    const [handle, row] = [list(), props.outline.cursor()];
    if (row !== undefined) handle?.scrollTo(row);
  });

  function onKeyDown(event: KeyboardEvent) {
    const [by, way] = [MOVES[event.key], WAYS[event.key]];
    if (by !== undefined) props.outline.move(by);
    else if (way) void props.outline.step(props.outline.cursor() ?? 0, way);
    else return;
    event.preventDefault();
  }

  return (
    <VirtualList
      label="Fields"
      class="code @container"
      count={props.outline.count()}
      rowHeight={24}
      handle={setList}
      onRange={(first, end) => props.outline.setRange({ first, end })}
      attributes={{ role: 'tree', onKeyDown, 'aria-activedescendant': activeId() }}
    >
      {(position) => (
        <Show when={props.outline.rowAt(position)}>
          {(row) => (
            <div
              id={`${id}-${position}`}
              role="treeitem"
              aria-level={row().depth + 1}
              aria-expanded={row().isOpen}
              aria-selected={props.outline.cursor() === position}
              class="flex h-full cursor-pointer items-center gap-3 px-2 whitespace-nowrap"
              classList={{
                'bg-accent/12': props.outline.cursor() === position,
                'hover:bg-raised/60': props.outline.cursor() !== position,
              }}
              onClick={() => void props.outline.step(position, 'toggle')}
            >
              <FieldRow row={row()} />
            </div>
          )}
        </Show>
      )}
    </VirtualList>
  );
}

function Details(props: { row: Row }) {
  return (
    <div
      role="group"
      aria-label="Selected field"
      tabIndex={0}
      class="h-28 shrink-0 overflow-auto border-t px-3 py-1.5 -outline-offset-2"
    >
      <p class="text-xs text-muted">
        {plural(props.row.size, 'byte')} at offset {formatCount(props.row.offset)}
        {props.row.problem && `. ${props.row.problem}.`}
      </p>
      <dl class="code grid gap-x-3 wrap-anywhere" style={{ 'grid-template-columns': 'fit-content(40%) 1fr' }}>
        <For each={[[props.row.type || 'value', props.row.value], ...props.row.others]}>
          {([type, value]) => (
            <>
              <dt class="text-muted">{type}</dt>
              <dd>{value}</dd>
            </>
          )}
        </For>
        <dt class="text-muted">hex</dt>
        <dd>
          <FieldBytes row={props.row} />
        </dd>
      </dl>
    </div>
  );
}

/** Each field beside its bytes. A damaged message is listed as far as it can be read. */
export function Fields(props: { outline: Outline; class?: string }) {
  const emptyTitle = () => {
    const state = props.outline.opening.state();
    return state === 'running' ? 'Reading…' : state === 'done' ? 'The message is empty' : 'No fields to show';
  };
  return (
    <Pane
      title="Fields"
      class={props.class}
      detail={
        <span class="ml-auto truncate pr-2">
          Offset, <span class="text-purple">tag</span>, <span class="text-orange">length</span> and value
        </span>
      }
    >
      <Show
        when={props.outline.opening.result() && props.outline.count() > 0}
        fallback={<EmptyState title={emptyTitle()}>Each field appears here beside its bytes.</EmptyState>}
      >
        <Tree outline={props.outline} />
        <Show when={props.outline.detail()}>{(row) => <Details row={row()} />}</Show>
      </Show>
    </Pane>
  );
}
