import SlidersHorizontal from 'lucide-solid/icons/sliders-horizontal';
import { children, createEffect, createSignal, type JSX, on, onCleanup, onMount, Show } from 'solid-js';
import { Button, IconButton } from '../controls/Button';
import { isNarrow } from './create-media-query';
import { Holder } from './Holder';
import { balanceRows, rowsOf } from './rows';

/** What the button of the sheet takes of the row, less the gap that folding closes. */
const BUTTON_WIDTH = 36;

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

/** Tabs that scroll start at the chosen one. */
function revealChoice(row: HTMLElement): void {
  requestAnimationFrame(() =>
    row.firstElementChild?.querySelector('[type=radio]:checked')?.scrollIntoView({ block: 'nearest' }),
  );
}

function hasControls(parent: HTMLElement): boolean {
  const controls = [...parent.querySelectorAll('input, select, textarea, button')];
  return controls.some((control) => getComputedStyle(control).display !== 'none');
}

const [foldedFault, setFoldedFault] = createSignal<HTMLElement>();

/** Stands by an error whose field is out of sight in the phone's sheet, and leads to it. */
export function GoToFault(props: { class?: string }) {
  function go(field: HTMLElement) {
    field.closest('dialog')?.showModal();
    field.focus();
  }
  return (
    <Show when={foldedFault()}>
      {(field) => (
        <Button icon={SlidersHorizontal} class={props.class} aria-haspopup="dialog" onClick={() => go(field())}>
          Go to “{field().ariaLabel}”
        </Button>
      )}
    </Show>
  );
}

function watchFaults(sheet: HTMLElement): void {
  const update = () => setFoldedFault(sheet.querySelector<HTMLElement>('[aria-invalid=true]') ?? undefined);
  const mutations = new MutationObserver(update);
  mutations.observe(sheet, { attributeFilter: ['aria-invalid'], childList: true, subtree: true });
  onMount(update);
  onCleanup(() => {
    mutations.disconnect();
    setFoldedFault(undefined);
  });
}

/** Tabs that end just at the edge would look like all that there are. */
function fadeWhereCut(strip: HTMLElement): void {
  function update() {
    const isCut = strip.scrollWidth - strip.clientWidth - strip.scrollLeft > 8;
    strip.style.maskImage = isCut ? 'linear-gradient(to left, transparent, black 2.5rem)' : '';
  }
  watchLayout(strip, update);
  strip.addEventListener('scroll', update);
}

/** One row on a phone: the first controls, and the rest in a sheet. The sheet stays mounted, so the button can show a fault. */
function FoldedRow(props: { first: JSX.Element; children: JSX.Element }) {
  let sheet: HTMLDialogElement | undefined;
  // A mode chosen after the row was folded may have no options.
  const [isEmpty, setEmpty] = createSignal(false);
  const watchOptions = (options: HTMLElement) => watchLayout(options, () => setEmpty(!hasControls(options)));
  return (
    <div ref={revealChoice} data-controls class="group flex shrink-0 items-center gap-2">
      <div
        ref={fadeWhereCut}
        class="-m-1 flex min-w-0 grow items-center gap-2 overflow-x-auto p-1 *:shrink-0 [&_[role=radiogroup]]:max-w-none [&_[role=radiogroup]]:flex-nowrap"
      >
        {props.first}
      </div>
      <IconButton
        label="Options"
        icon={SlidersHorizontal}
        class="size-9 shrink-0 border border-line-strong group-has-[dialog_[aria-invalid=true]]:border-danger group-has-[dialog_[aria-invalid=true]]:text-danger"
        aria-haspopup="dialog"
        hidden={isEmpty()}
        onClick={() => sheet?.showModal()}
      />
      <dialog
        ref={(element) => watchFaults((sheet = element))}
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
          <div ref={watchOptions} class="contents">
            {props.children}
          </div>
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
  /** How many controls stay in the row once it is folded. */
  const [kept, setKept] = createSignal<number>();
  createEffect(on(isNarrow, () => setKept(undefined), { defer: true }));

  function arrange(row: HTMLElement) {
    if (!isNarrow()) return balanceRows(row);
    const [first = [], second] = rowsOf(row);
    if (!second) return;
    const edge = row.getBoundingClientRect().right - BUTTON_WIDTH;
    const fits = (control: Element) =>
      first.some((item) => item === control && item.getBoundingClientRect().right <= edge);
    setKept(Math.max(1, shown().findLastIndex(fits) + 1));
  }

  return (
    <Show
      when={kept()}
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
      <FoldedRow first={<Holder items={shown().slice(0, kept())} class="*:shrink-0" />}>
        <Holder items={shown().slice(kept())} />
        <div class="flex flex-wrap items-center gap-1 empty:hidden">{end()}</div>
      </FoldedRow>
    </Show>
  );
}
