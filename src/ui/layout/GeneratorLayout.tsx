import type { JSX } from 'solid-js';
import { Pane } from './Pane';

/** Stacked fields, two to a row. */
export function FieldGrid(props: { children: JSX.Element }) {
  return <div class="grid grid-cols-2 items-end gap-3 p-3 *:has-[textarea]:col-span-2">{props.children}</div>;
}

/**
 * A page that draws a picture: its content and style beside the result. On a phone the result comes between them, and
 * the page scrolls, since a form cannot be squeezed as an editor can.
 */
export function GeneratorLayout(props: { input: JSX.Element; style: JSX.Element; output: JSX.Element }) {
  return (
    <div class="grid shrink-0 grow grid-cols-1 gap-3 lg:min-h-130 lg:basis-0 lg:grid-cols-2 lg:grid-rows-[1fr_auto]">
      <div class="grid min-h-40 grid-cols-1 grid-rows-1">{props.input}</div>
      <div class="grid min-h-96 grid-cols-1 grid-rows-1 lg:row-span-2 lg:min-h-0">{props.output}</div>
      <Pane title="Style">
        <FieldGrid>{props.style}</FieldGrid>
      </Pane>
    </div>
  );
}
