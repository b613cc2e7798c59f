import { type JSX, Show } from 'solid-js';

/** A band of headline figures: two or four `Stat`s to a row, as the pane's width allows. */
export function Stats(props: { children: JSX.Element }) {
  return (
    <div class="@container shrink-0 border-b">
      <dl class="grid grid-cols-2 gap-px bg-line @sm:grid-cols-4">{props.children}</dl>
    </div>
  );
}

export function Stat(props: { label: string; value: string; remark?: string; tone?: 'accent' | 'danger' }) {
  return (
    <div class="min-w-0 bg-surface px-3 py-2">
      <dt class="eyebrow truncate">{props.label}</dt>
      <dd
        class="truncate text-xl font-semibold tabular-nums"
        classList={{ 'text-accent': props.tone === 'accent', 'text-danger': props.tone === 'danger' }}
        title={props.value}
      >
        {props.value}
      </dd>
      <Show when={props.remark}>
        <dd class="truncate text-xs text-faint">{props.remark}</dd>
      </Show>
    </div>
  );
}
