import { type JSX, Show } from 'solid-js';
import { isNarrow } from './create-media-query';
import { Split } from './Split';

interface ComparisonLayoutProps {
  /** Two panes. */
  inputs: JSX.Element;
  result: JSX.Element;
  hidesInputs?: boolean;
}

/** Two inputs side by side, over what comes of comparing them. On a phone all three scroll as one page. */
export function ComparisonLayout(props: ComparisonLayoutProps) {
  const Inputs = () => (
    <div class="grid min-h-0 shrink-0 grid-cols-1 gap-3 max-md:h-96 max-md:grid-rows-2 md:grid-cols-2">
      {props.inputs}
    </div>
  );
  return (
    <Show
      when={props.hidesInputs || isNarrow()}
      fallback={<Split fixed="column" initial={34} first={<Inputs />} second={props.result} />}
    >
      <Show when={!props.hidesInputs}>
        <Inputs />
      </Show>
      <div class="flex min-h-130 grow flex-col">{props.result}</div>
    </Show>
  );
}
