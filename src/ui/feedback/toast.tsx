import CircleAlert from 'lucide-solid/icons/circle-exclamation-point';
import CircleCheck from 'lucide-solid/icons/circle-check';
import { createEffect, createSignal, Show } from 'solid-js';
import { Button } from '../controls/Button';

interface Toast {
  message: string;
  failed?: boolean;
  action?: { label: string; run: () => void };
}

const [current, setCurrent] = createSignal<Toast>();
let layer: HTMLDivElement | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

/** Confirms an action, and replaces the toast before it. Errors in the input stay inline instead. */
export function toast(message: string, details: Omit<Toast, 'message'> = {}): void {
  setCurrent({ message, ...details });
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

export function Toaster() {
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
      class="pointer-events-none inset-x-0 top-auto bottom-10 flex w-full justify-center overflow-visible bg-transparent px-4"
    >
      <Show when={current()} keyed>
        {({ message, failed, action }) => (
          <div class="overlay flex min-h-10 items-center gap-2 px-3.5 py-1.5">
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
