import { createEffect, createMemo, createSignal, For, type JSX, on, onCleanup, onMount } from 'solid-js';

export interface VirtualListHandle {
  /** The element that scrolls and takes the focus. */
  element: HTMLElement;
  /** Brings a row into view, moving as little as possible, or to the middle. */
  scrollTo(index: number, align?: 'nearest' | 'center'): void;
}

interface VirtualListProps {
  label: string;
  count: number;
  rowHeight: number;
  children: (index: number) => JSX.Element;
  /** The rows on screen, from `first` up to but not including `end`, for loading their data. */
  onRange?: (first: number, end: number) => void;
  handle?: (handle: VirtualListHandle) => void;
  /** Rows wider than the list scroll sideways. Otherwise they are as wide as it is. */
  wide?: boolean;
  class?: string;
  /** For the scrolling element: a role, key handlers. */
  attributes?: JSX.HTMLAttributes<HTMLDivElement>;
}

/** Browsers cap an element's height; past this one, the scrollbar stands for a scaled position. */
const MOST_PIXELS = 8_000_000;
const OVERSCAN = 6;

/** Renders only the rows on screen, of any number of equally tall rows. It fills a flex column. */
export function VirtualList(props: VirtualListProps) {
  let scroller: HTMLDivElement | undefined;
  const [height, setHeight] = createSignal(0);
  const [scrollTop, setScrollTop] = createSignal(0);
  /** The distance from the first row to the top of the view, as if nothing were scaled. */
  const [position, setPosition] = createSignal(0);

  const total = () => props.count * props.rowHeight;
  const furthest = () => Math.max(0, total() - height());
  const isScaled = () => total() > MOST_PIXELS;
  const scale = () => (isScaled() ? furthest() / (MOST_PIXELS - height()) : 1);
  const first = createMemo(() => Math.max(0, Math.floor(position() / props.rowHeight) - OVERSCAN));
  const end = createMemo(() => Math.min(props.count, Math.ceil((position() + height()) / props.rowHeight) + OVERSCAN));
  const indexes = createMemo(() => Array.from({ length: Math.max(0, end() - first()) }, (_, row) => first() + row));

  function moveTo(target: number) {
    if (!scroller) return;
    setPosition(Math.min(furthest(), Math.max(0, target)));
    scroller.scrollTop = position() / scale();
    setScrollTop(scroller.scrollTop);
  }

  function follow() {
    if (!scroller || scroller.scrollTop === scrollTop()) return;
    setScrollTop(scroller.scrollTop);
    setPosition(Math.min(furthest(), scroller.scrollTop * scale()));
  }

  // A scaled scrollbar would skip rows, so the wheel and the keys move the position themselves.
  function nudge(event: Event, distance: number | undefined) {
    if (!isScaled() || !distance || event.defaultPrevented) return;
    event.preventDefault();
    moveTo(position() + distance);
  }

  function keyDistance(key: string): number | undefined {
    const page = height() - props.rowHeight;
    return { ArrowDown: props.rowHeight, ArrowUp: -props.rowHeight, PageDown: page, PageUp: -page }[key];
  }

  onMount(() => {
    if (!scroller) return;
    const element = scroller;
    const observer = new ResizeObserver(() => setHeight(element.clientHeight));
    observer.observe(element);
    setHeight(element.clientHeight);
    onCleanup(() => observer.disconnect());

    element.addEventListener('scroll', follow);
    element.addEventListener('keydown', (event) => props.attributes?.onKeyDown ?? nudge(event, keyDistance(event.key)));
    element.addEventListener(
      'wheel',
      (event) => nudge(event, event.ctrlKey ? 0 : event.deltaY * (event.deltaMode === 0 ? 1 : props.rowHeight)),
      { passive: false },
    );
    props.handle?.({
      element,
      scrollTo(index, align = 'nearest') {
        const top = index * props.rowHeight;
        const lowest = top + props.rowHeight - height();
        moveTo(align === 'center' ? (top + lowest) / 2 : Math.min(top, Math.max(lowest, position())));
      },
    });
  });

  createEffect(on(total, () => moveTo(position()), { defer: true }));
  createEffect(on([first, end], ([from, to]) => props.onRange?.(from, to)));

  return (
    <div
      ref={(element) => (scroller = element)}
      role="group"
      tabIndex={0}
      aria-label={props.label}
      class={`min-h-0 grow basis-0 overflow-auto -outline-offset-2 [overflow-anchor:none] ${props.class ?? ''}`}
      {...props.attributes}
    >
      <div class="relative overflow-y-clip" style={{ height: `${Math.min(total(), MOST_PIXELS)}px` }}>
        <div
          class={props.wide ? 'absolute w-max min-w-full' : 'absolute w-full'}
          style={{ top: `${scrollTop() + first() * props.rowHeight - position()}px` }}
        >
          <For each={indexes()}>
            {(index) => <div style={{ height: `${props.rowHeight}px` }}>{props.children(index)}</div>}
          </For>
        </div>
      </div>
    </div>
  );
}
