import { children, type JSX, Show } from 'solid-js';
import { isNarrow } from './create-media-query';
import { Split } from './Split';

/** Two resizable columns. On a phone each takes the height of its content and the page scrolls, as a form needs. */
export function FlowSplit(props: { first: JSX.Element; second: JSX.Element; initial?: number }) {
  const first = children(() => props.first);
  const second = children(() => props.second);
  return (
    <Show when={isNarrow()} fallback={<Split fixed="row" initial={props.initial} first={first()} second={second()} />}>
      <div class="flex shrink-0 flex-col gap-3">
        {first()}
        {second()}
      </div>
    </Show>
  );
}
