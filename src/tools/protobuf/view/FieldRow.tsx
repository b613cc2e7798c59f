import ChevronDown from 'lucide-solid/icons/chevron-down';
import ChevronRight from 'lucide-solid/icons/chevron-right';
import { For, Show } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import type { Row } from '../rows';

const DEEPEST_INDENT = 12;

/** The tag, the length and the value, each in its colour. */
export function FieldBytes(props: { row: Row }) {
  return (
    <>
      <span class="text-purple">{props.row.bytes[0]}</span> <span class="text-orange">{props.row.bytes[1]}</span>{' '}
      <span class="text-muted">{props.row.bytes[2]}</span>
    </>
  );
}

export function FieldRow(props: { row: Row }) {
  return (
    <>
      <span class="flex min-w-0 flex-1 items-center gap-1">
        <span
          class="w-4 shrink-0 text-muted"
          style={{ 'margin-left': `${Math.min(props.row.depth, DEEPEST_INDENT) * 12}px` }}
        >
          <Show when={props.row.isOpen !== undefined}>
            <Dynamic component={props.row.isOpen ? ChevronDown : ChevronRight} class="size-3.5" />
          </Show>
        </span>
        <span class="truncate">
          <span class="text-purple">{props.row.number}</span> <span class="font-medium">{props.row.name}</span>{' '}
          <span class="text-muted">{props.row.type}</span> <bdi class="text-teal">{props.row.value}</bdi>{' '}
          <span class={props.row.number === undefined ? 'text-danger' : 'text-warning'}>{props.row.problem}</span>
          <For each={props.row.others}>
            {([type, value]) => (
              <span class="text-muted">
                {' '}
                · {type} <bdi>{value}</bdi>
              </span>
            )}
          </For>
        </span>
      </span>
      <span class="shrink-0 text-muted @max-md:hidden">{props.row.offset}</span>
      <span class="shrink-0 truncate" style={{ width: '32%' }}>
        <FieldBytes row={props.row} />
      </span>
    </>
  );
}
