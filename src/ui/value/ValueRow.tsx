import type { JSX } from 'solid-js';
import { CopyButton } from '../controls/CopyButton';

/** A list of `ValueRow`s. */
export function ValueList(props: { class?: string; children: JSX.Element }) {
  return <dl class={`@container divide-y ${props.class ?? ''}`}>{props.children}</dl>;
}

/** A labelled value with a copy button. Children follow the value, for a badge or a remark. */
export function ValueRow(props: { label: string; value: string; children?: JSX.Element }) {
  return (
    <div class="grid items-center gap-x-3 py-1 pr-1.5 pl-3 hover:bg-raised/60 @sm:grid-cols-[8.5rem_1fr]">
      <dt class="eyebrow pt-1 @sm:pt-0">{props.label}</dt>
      <dd class="flex min-w-0 items-center gap-2">
        <span class="code min-w-0 grow whitespace-pre-wrap wrap-anywhere">{props.value}</span>
        {props.children}
        <CopyButton content={props.value} subject={props.label} />
      </dd>
    </div>
  );
}
