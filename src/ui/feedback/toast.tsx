import CircleAlert from 'lucide-solid/icons/circle-exclamation-point';
import CircleCheck from 'lucide-solid/icons/circle-check';
import { createEffect, createSignal, onCleanup, Show } from 'solid-js';
import { Button } from '../controls/Button';

interface Toast {
  message: string;
  failed?: boolean;
  action?: { label: string; run: () => void };
}

/** A toast this soon after a press is its answer. */
const ANSWER_MS = 1500;
const GAP = 6;
/** What a toast of two lines needs. */
const ROOM = 80;

const [current, setCurrent] = createSignal<Toast & { near?: DOMRect }>();
let pressed: { box: DOMRect; time: number } | undefined;
let layer: HTMLDivElement | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

/** Confirms an action, and replaces the toast before it. Errors in the input stay inline instead. */
export function toast(message: string, details: Omit<Toast, 'message'> = {}): void {
  const near = pressed && performance.now() - pressed.time < ANSWER_MS ? pressed.box : undefined;
  setCurrent({ message, ...details, near });
  closeAfter(details.action || details.failed ? 8000 : 2200);
}

/** A toast stays for as long as its button has the pointer or the focus. */
function closeAfter(milliseconds: number): void {
  clearTimeout(timer);
  timer = setTimeout(
    () => (layer?.querySelector(':hover, :focus') ? closeAfter(2200) : setCurrent(undefined)),
    milliseconds,
  );
}

/** An action such as Undo belongs to the page that offered it, and goes when that page does. */
export function withdrawToastAction(): void {
  if (current()?.action) setCurrent(undefined);
}

export function toastWithUndo(message: string, undo: () => void): void {
  toast(message, { action: { label: 'Undo', run: undo } });
}

/**
 * The box is taken at once, since a button may be gone by the time of its toast. Any other act ends its claim.
 * A button whose work shows right under it has `data-toast-apart`, so that the toast does not cover that.
 */
function notePress({ type, target }: Event): void {
  const button =
    type === 'click' && target instanceof Element ? target.closest('button:not([data-toast-apart])') : null;
  pressed = button ? { box: button.getBoundingClientRect(), time: performance.now() } : undefined;
}

/** Under the button, or above it at the foot of the window, and reaching towards the middle. */
function placeNear(box: DOMRect, hasAction: boolean) {
  const isRight = box.left + box.right > innerWidth;
  // An action stays out of the button's column, where the next row may have a button of its own.
  const [left, right] = hasAction ? [box.right, box.left] : [box.left, box.right];
  const isLow = box.bottom + ROOM > innerHeight;
  return {
    inset: isLow ? `auto 0 ${innerHeight - box.top + GAP}px` : `${box.bottom + GAP}px 0 auto`,
    'justify-content': 'flex-start',
    'flex-direction': isRight ? 'row-reverse' : 'row',
    '--indent': `${isRight ? innerWidth - right : left}px`,
  } as const;
}

export function Toaster() {
  for (const type of ['click', 'keydown', 'paste', 'drop', 'hashchange']) {
    addEventListener(type, notePress, true);
    onCleanup(() => removeEventListener(type, notePress, true));
  }
  const place = () => {
    const { near, action } = current() ?? {};
    return near && placeNear(near, action !== undefined);
  };

  // Showing the popover anew puts it above a dialog that opened since.
  createEffect(() => {
    current();
    layer?.togglePopover(false);
    layer?.togglePopover(true);
  });

  return (
    <div
      ref={(element) => (layer = element)}
      popover="manual"
      aria-live="polite"
      class="pointer-events-none inset-x-0 top-auto bottom-10 flex w-full justify-center overflow-visible bg-transparent px-4 before:basis-[calc(var(--indent,0px)-1rem)]"
      style={place()}
    >
      <Show when={current()} keyed>
        {({ message, failed, action }) => (
          <div class="overlay flex min-h-10 max-w-full shrink-0 items-center gap-2 px-3.5 py-1.5">
            {failed ? <CircleAlert class="text-danger" /> : <CircleCheck class="text-success" />}
            <span class="min-w-0 wrap-anywhere">{message}</span>
            {action && (
              <Button
                size="small"
                data-toast-action={action.label}
                class="pointer-events-auto ml-1"
                onClick={() => {
                  if (layer?.contains(document.activeElement))
                    document.querySelector('main')?.focus({ preventScroll: true });
                  setCurrent(undefined);
                  action.run();
                }}
              >
                {action.label}
              </Button>
            )}
          </div>
        )}
      </Show>
    </div>
  );
}
