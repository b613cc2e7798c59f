import { createComputed, createMemo, createSignal, For, on, Show } from 'solid-js';
import { formatCount } from '~/engine/wording';
import { LEVELS } from '../read/levels';
import { countShown, isHidden, type Range } from '../segments/tally';
import type { Tallies } from './create-tallies';
import { colorOf, formatTime, RANKS } from './looks';

const HEIGHT = 56;
/** One error among a million entries is still seen. */
const LEAST_HEIGHT = 1.5;
const HELP =
  'Drag across it to narrow the time. By keyboard: arrows, with Shift to extend, Enter to narrow and Escape to widen.';

interface TimelineProps {
  tallies: Tallies;
  extent: Range;
  hidden: number;
  onNarrow: (range: Range) => void;
  onWiden: () => void;
}

/** Entries over time, stacked by level with the gravest at the foot. */
export function Timeline(props: TimelineProps) {
  const width = createMemo(() => props.tallies.width);
  const first = createMemo(() => Math.floor(props.extent[0] / width()));
  const count = createMemo(() => Math.floor(props.extent[1] / width()) - first() + 1);
  const countsOf = (bar: number) => props.tallies.buckets.get(first() + bar) ?? [];
  const timeOf = (bar: number) => (first() + bar) * width();

  /** The bar that is pointed at, and the one where a drag began. */
  const [cursor, setCursor] = createSignal<number>();
  const [anchor, setAnchor] = createSignal<number>();
  const leave = () => [setCursor(undefined), setAnchor(undefined)];
  createComputed(on([first, width], leave));
  const marked = () => {
    const at = cursor();
    return at === undefined ? undefined : { from: Math.min(at, anchor() ?? at), to: Math.max(at, anchor() ?? at) + 1 };
  };

  const paths = createMemo(() => {
    const bars = Array.from({ length: count() }, (_, bar) => countsOf(bar));
    const ranks = RANKS.filter((rank) => !isHidden(props.hidden, rank));
    const scale = (HEIGHT - 6) / Math.max(1, ...bars.map((counts) => countShown(counts, props.hidden)));
    const drawn = LEVELS.map(() => '');
    bars.forEach((counts, bar) => {
      let top = HEIGHT;
      for (const rank of ranks) {
        const height = counts[rank] ? Math.max(LEAST_HEIGHT, counts[rank] * scale) : 0;
        if (height) drawn[rank] += `M${bar + 0.08} ${(top -= height).toFixed(1)}h.84v${height.toFixed(1)}h-.84z`;
      }
    });
    return drawn;
  });

  const reading = () => {
    const bars = marked();
    if (!bars) return undefined;
    const own = Array.from({ length: bars.to - bars.from }, (_, bar) => countsOf(bars.from + bar));
    const levels = RANKS.flatMap((rank) => {
      const total = own.reduce((sum, counts) => sum + (counts[rank] ?? 0), 0);
      return total > 0 && !isHidden(props.hidden, rank) ? [`${formatCount(total)} ${LEVELS[rank]}`] : [];
    });
    const [from, to] = [formatTime(timeOf(bars.from), width()), formatTime(timeOf(bars.to), width())];
    const until = to.length > 10 && to.startsWith(from.slice(0, 10)) ? to.slice(11) : to;
    return `${from} to ${until}: ${levels.join(', ') || 'no entries'}`;
  };

  function narrow() {
    const bars = marked();
    if (!bars || bars.to - bars.from === count()) return void setAnchor(undefined);
    leave();
    props.onNarrow([timeOf(bars.from), timeOf(bars.to)]);
  }

  const within = (bar: number) => Math.max(0, Math.min(count() - 1, bar));
  function barAt({ clientX, currentTarget }: PointerEvent & { currentTarget: HTMLElement }): number {
    const box = currentTarget.getBoundingClientRect();
    return within(Math.floor(((clientX - box.left) / box.width) * count()));
  }

  function onKeyDown(event: KeyboardEvent) {
    const step = { ArrowLeft: -1, ArrowRight: 1, PageUp: -10, PageDown: 10, Home: -Infinity, End: Infinity }[event.key];
    if (step !== undefined) {
      setAnchor(event.shiftKey ? (anchor() ?? cursor() ?? 0) : undefined);
      setCursor(within((cursor() ?? (event.shiftKey ? 0 : -1)) + step));
    } else if (event.key === 'Enter' || event.key === ' ') narrow();
    else if (event.key !== 'Escape') return;
    else if (anchor() === undefined) props.onWiden();
    else leave();
    event.preventDefault();
  }

  return (
    <div class="shrink-0 border-b px-3 pt-1">
      <div
        role="slider"
        tabIndex={0}
        aria-label="Timeline"
        aria-valuemin={1}
        aria-valuemax={count()}
        aria-valuenow={(cursor() ?? 0) + 1}
        aria-valuetext={reading() ?? HELP}
        title={HELP}
        class="cursor-col-resize select-none"
        style={{ 'touch-action': 'pan-y' }}
        onPointerDown={(event) => {
          if (event.button !== 0) return;
          event.currentTarget.setPointerCapture(event.pointerId);
          setAnchor(setCursor(barAt(event)));
        }}
        onPointerMove={(event) => setCursor(barAt(event))}
        onPointerUp={() => anchor() !== undefined && narrow()}
        onPointerCancel={leave}
        onPointerLeave={leave}
        onBlur={leave}
        onKeyDown={onKeyDown}
      >
        <svg
          aria-hidden="true"
          class="w-full"
          height={HEIGHT}
          viewBox={`0 0 ${count()} ${HEIGHT}`}
          preserveAspectRatio="none"
        >
          <For each={RANKS}>
            {(rank) => <path d={paths()[rank]} fill={colorOf(rank)} opacity={rank < 5 ? 0.6 : 1} />}
          </For>
          <Show when={marked()}>
            {(bars) => (
              <rect
                x={bars().from}
                width={bars().to - bars().from}
                height={HEIGHT}
                fill="var(--color-accent)"
                opacity={0.25}
              />
            )}
          </Show>
        </svg>
      </div>
      <p class="flex justify-between gap-3 py-0.5 text-xs whitespace-nowrap text-faint tabular-nums">
        <Show
          when={reading()}
          fallback={
            <>
              <span>{formatTime(timeOf(0), width())}</span>
              <span class="max-md:hidden">Drag to narrow the time</span>
              <span>{formatTime(timeOf(count()), width())} UTC</span>
            </>
          }
        >
          <span class="mx-auto truncate text-ink">{reading()}</span>
        </Show>
      </p>
    </div>
  );
}
