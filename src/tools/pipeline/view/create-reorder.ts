import { createSignal, onCleanup } from 'solid-js';

/** Within this many pixels of the list's edge, dragging scrolls it. */
const EDGE = 48;

interface Drag {
  from: number;
  to: number;
  /** How far the dragged item is from its place. */
  offset: number;
  /** The room that it takes, by which the others move aside. */
  room: number;
}

function scrollerOf(element: HTMLElement): HTMLElement {
  const scrolls = element.scrollHeight > element.clientHeight && getComputedStyle(element).overflowY === 'auto';
  return scrolls || !element.parentElement ? element : scrollerOf(element.parentElement);
}

/** Reorders a list's items by pointer. The browser's own drag and drop does not work by touch everywhere. */
export function createReorder(onMove: (from: number, to: number) => void) {
  const [drag, setDrag] = createSignal<Drag>();
  let stop: (() => void) | undefined;
  onCleanup(() => stop?.());

  function start(event: PointerEvent, list: HTMLElement, from: number) {
    if (event.button !== 0) return;
    stop?.();
    const scroller = scrollerOf(list);
    const boxes = Array.from(list.children, (item) => item.getBoundingClientRect());
    const origin = event.clientY + scroller.scrollTop;
    const scrolledAtStart = scroller.scrollTop;
    const furthest = scroller.scrollHeight - scroller.clientHeight;
    const listening = new AbortController();
    let pointer = event.clientY;
    let frame = 0;

    function follow() {
      const at = pointer + scroller.scrollTop - scrolledAtStart;
      const to = boxes.filter(({ top, height }, index) => index !== from && top + height / 2 < at).length;
      setDrag({ from, to, offset: pointer + scroller.scrollTop - origin, room: boxes[from]?.height ?? 0 });
    }

    function scroll() {
      const { top, bottom } = scroller.getBoundingClientRect();
      const push = Math.min(0, pointer - top - EDGE) + Math.max(0, pointer - bottom + EDGE);
      if (drag() && push !== 0) {
        scroller.scrollTop = Math.min(furthest, scroller.scrollTop + push / 4);
        follow();
      }
      frame = requestAnimationFrame(scroll);
    }

    const end = (stop = () => {
      listening.abort();
      cancelAnimationFrame(frame);
      setDrag(undefined);
    });

    function drop() {
      const to = drag()?.to ?? from;
      end();
      if (to !== from) onMove(from, to);
    }

    function move({ clientY }: PointerEvent) {
      pointer = clientY;
      follow();
    }

    const { signal } = listening;
    addEventListener('pointermove', move, { signal });
    addEventListener('pointerup', drop, { signal });
    addEventListener('pointercancel', end, { signal });
    addEventListener('keydown', ({ key }) => key === 'Escape' && end(), { signal });
    scroll();
  }

  /** How far the item at an index is moved while a drag lasts. */
  function shiftOf(index: number): number {
    const { from = index, to = index, offset = 0, room = 0 } = drag() ?? {};
    if (index === from) return offset;
    if (index > from && index <= to) return -room;
    return index < from && index >= to ? room : 0;
  }

  return { start, shiftOf, dragged: () => drag()?.from };
}
