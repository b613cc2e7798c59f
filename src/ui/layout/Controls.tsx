import SlidersHorizontal from 'lucide-solid/icons/sliders-horizontal';
import { children, createEffect, createSignal, type JSX, on, onCleanup, Show } from 'solid-js';
import { Button } from '../controls/Button';
import { createMediaQuery } from './create-media-query';
import { balanceRows, rowsOf } from './rows';

const isNarrow = createMediaQuery('(width < 48rem)');

/** Calls back before the next paint, whenever an element's size or content has changed. */
function watchLayout(element: HTMLElement, onChange: () => void): void {
  let frame = 0;
  function schedule() {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(onChange);
  }
  const [resizes, mutations] = [new ResizeObserver(schedule), new MutationObserver(schedule)];
  resizes.observe(element);
  mutations.observe(element, { childList: true, subtree: true });
  schedule();
  onCleanup(() => {
    cancelAnimationFrame(frame);
    resizes.disconnect();
    mutations.disconnect();
  });
}

/** One row on a phone: the first control, and the rest in a sheet. The sheet stays mounted, so the button can show a fault. */
function FoldedRow(props: { first: JSX.Element; children: JSX.Element }) {
  let sheet: HTMLDialogElement | undefined;
  return (
    <div data-controls class="group flex shrink-0 items-center gap-2">
      <div class="-m-1 flex min-w-0 grow overflow-x-auto p-1 *:shrink-0 [&_[role=radiogroup]]:max-w-none [&_[role=radiogroup]]:flex-nowrap">
        {props.first}
      </div>
      <Button
        icon={SlidersHorizontal}
        class="shrink-0 group-has-[dialog_[aria-invalid=true]]:border-danger group-has-[dialog_[aria-invalid=true]]:text-danger"
        aria-haspopup="dialog"
        onClick={() => sheet?.showModal()}
      >
        Options
      </Button>
      <dialog
        ref={(element) => (sheet = element)}
        aria-label="Options"
        class="overlay mt-auto max-h-[70dvh] w-full max-w-none rounded-b-none backdrop:bg-black/30"
        onMouseDown={({ target, currentTarget }) => target === currentTarget && currentTarget.close()}
      >
        <div class="flex flex-wrap items-center gap-x-4 gap-y-3 p-4">
          <div class="flex w-full items-center justify-between">
            <h2 class="text-base font-semibold">Options</h2>
            <Button variant="primary" onClick={() => sheet?.close()}>
              Done
            </Button>
          </div>
          {props.children}
        </div>
      </dialog>
    </div>
  );
}

/** A page's row of controls. `end` sits at its far side. On a phone, controls that need more than a row fold away. */
export function Controls(props: { end?: JSX.Element; children: JSX.Element }) {
  const controls = children(() => props.children);
  const end = children(() => props.end);
  const shown = () => controls.toArray().filter((control) => control instanceof Element);
  const [isFolded, setFolded] = createSignal(false);
  createEffect(on(isNarrow, () => setFolded(false), { defer: true }));

  function arrange(row: HTMLElement) {
    if (!isNarrow()) balanceRows(row);
    else if (rowsOf(row).length > 1) setFolded(true);
  }

  return (
    <Show
      when={isFolded()}
      fallback={
        <div
          ref={(row) => watchLayout(row, () => arrange(row))}
          data-controls
          class="flex shrink-0 flex-wrap items-center gap-x-4 gap-y-2"
        >
          {controls()}
          <Show when={'end' in props}>
            <div class="ml-auto flex items-center gap-1">{end()}</div>
          </Show>
        </div>
      }
    >
      <FoldedRow first={shown()[0]}>
        {shown().slice(1)}
        <div class="flex flex-wrap items-center gap-1 empty:hidden">{end()}</div>
      </FoldedRow>
    </Show>
  );
}
