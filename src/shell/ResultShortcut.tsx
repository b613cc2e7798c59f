import ArrowDown from 'lucide-solid/icons/arrow-down';
import { createSignal, onCleanup, Show } from 'solid-js';
import { Button } from '~/ui/controls/Button';

/** A result counts as in view once this much of its pane shows: its header and a few lines. */
const LEAST_SHOWN = 130;

/** On a phone, a button that goes to the page's result while there is one below the fold. */
export default function ResultShortcut() {
  const main = document.querySelector('main');
  const findPane = () => main?.querySelector<HTMLElement>('[data-pane=output]:not([data-state=idle])');
  const [isBelow, setBelow] = createSignal(false);
  const [hasFailed, setFailed] = createSignal(false);

  function measure() {
    const pane = findPane();
    const { top = 0, height = 0 } = pane?.getBoundingClientRect() ?? {};
    setBelow(top + Math.min(height, LEAST_SHOWN) > (main?.getBoundingClientRect().bottom ?? 0) + 1);
    setFailed(pane?.dataset.state === 'error');
  }

  const [resizes, states] = [new ResizeObserver(measure), new MutationObserver(measure)];
  if (main) {
    for (const element of [main, ...main.children]) resizes.observe(element);
    states.observe(main, { subtree: true, attributeFilter: ['data-state'] });
    main.addEventListener('scroll', measure, { passive: true });
  }
  onCleanup(() => {
    resizes.disconnect();
    states.disconnect();
    main?.removeEventListener('scroll', measure);
  });

  return (
    <Show when={isBelow()}>
      <Button
        variant="primary"
        icon={ArrowDown}
        class="fixed right-4 bottom-12 z-10 h-10 rounded-full px-4 shadow-lg"
        onClick={() => findPane()?.scrollIntoView({ block: 'start' })}
      >
        {hasFailed() ? 'Go to the error' : 'Go to the result'}
      </Button>
    </Show>
  );
}
