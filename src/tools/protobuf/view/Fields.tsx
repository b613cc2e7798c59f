import { For, Show } from 'solid-js';
import { formatCount, plural } from '~/engine/wording';
import { EmptyState } from '~/ui/feedback/notices';
import { Pane } from '~/ui/layout/Pane';
import { VirtualTree } from '~/ui/lists/VirtualTree';
import type { Row } from '../rows';
import type { Outline } from './create-outline';
import { FieldBytes, FieldRow } from './FieldRow';

function Tree(props: { outline: Outline }) {
  return (
    <VirtualTree
      label="Fields"
      class="code"
      rowClass="gap-3 px-2"
      count={props.outline.count()}
      rowHeight={24}
      rowAt={props.outline.rowAt}
      cursor={props.outline.cursor()}
      onRange={props.outline.setRange}
      onMove={props.outline.move}
      onStep={(way) => void props.outline.step(props.outline.cursor() ?? 0, way)}
      onClick={(position) => void props.outline.step(position, 'toggle')}
    >
      {(row) => <FieldRow row={row()} />}
    </VirtualTree>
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
