import { createSignal, onCleanup } from 'solid-js';

interface DragHandlers {
  /** The scrolling element, which keeps the pointer while cards come and go under it. */
  scroller: HTMLElement;
  onTap: () => void;
  onStart: () => void;
  gapAt: (x: number, y: number) => Gap;
  onDrop: (gap: number) => void;
}

/** Before the card at `index`. At the end of a row, it is drawn after the card before. */
export interface Gap {
  index: number;
  isAfter: boolean;
}

const SLACK_PIXELS = 8;
/** A finger that moves sooner is scrolling. */
const HOLD_MS = 300;
const EDGE_PIXELS = 48;

/** Dragging by pointer events, since the browser's own does not work by touch everywhere, and ends with its element. */
export function createDrag() {
  const [drag, setDrag] = createSignal<{ x: number; y: number; gap: Gap }>();
  let gesture: AbortController | undefined;
  onCleanup(() => gesture?.abort());

  function press(down: PointerEvent, { scroller, onTap, onStart, gapAt, onDrop }: DragHandlers) {
    gesture?.abort();
    const current = (gesture = new AbortController());
    const { signal } = current;
    const isTouch = down.pointerType === 'touch';
    let { clientX: x, clientY: y } = down;
    let isDragging = false;
    let frame = 0;

    function follow() {
      const { top, bottom } = scroller.getBoundingClientRect();
      const beyond = Math.min(0, y - top - EDGE_PIXELS) + Math.max(0, y - bottom + EDGE_PIXELS);
      scroller.scrollTop += (beyond * Math.abs(beyond)) / 100;
      setDrag({ x, y, gap: gapAt(x, y) });
      frame = requestAnimationFrame(follow);
    }
    function start() {
      isDragging = true;
      scroller.setPointerCapture(down.pointerId);
      onStart();
      follow();
    }
    const timer = isTouch ? setTimeout(start, HOLD_MS) : undefined;
    signal.addEventListener('abort', () => {
      clearTimeout(timer);
      cancelAnimationFrame(frame);
      setDrag(undefined);
    });

    function move(event: PointerEvent) {
      ({ clientX: x, clientY: y } = event);
      if (isDragging || Math.hypot(x - down.clientX, y - down.clientY) < SLACK_PIXELS) return;
      if (isTouch) current.abort();
      else start();
    }
    function release() {
      current.abort();
      if (isDragging) onDrop(gapAt(x, y).index);
      else onTap();
    }
    const holdStill = (event: Event) => isDragging && event.preventDefault();

    addEventListener('pointermove', move, { signal });
    addEventListener('pointerup', release, { signal });
    addEventListener('pointercancel', () => current.abort(), { signal });
    addEventListener('keydown', ({ key }) => key === 'Escape' && current.abort(), { signal });
    addEventListener('contextmenu', holdStill, { signal });
    // A touch stays with its first element, even once that has scrolled out of the list.
    down.target?.addEventListener('touchmove', holdStill, { signal, passive: false });
  }

  return { drag, press };
}
