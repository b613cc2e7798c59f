import type { JSX } from 'solid-js';

/**
 * A form and its results, side by side and filling the page. Unlike in `Split`, each takes its full height on a narrow
 * screen, so that a form never scrolls inside the page.
 */
export function Workbench(props: { children: JSX.Element }) {
  return (
    <div class="grid shrink-0 grid-cols-1 gap-3 lg:min-h-80 lg:grow lg:basis-0 lg:grid-cols-2 lg:grid-rows-1">
      {props.children}
    </div>
  );
}
