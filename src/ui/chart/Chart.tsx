import { createMemo, createSignal, For, Index, onCleanup, Show } from 'solid-js';
import { roundTicks } from './ticks';

const HUES = ['accent', 'teal', 'orange', 'pink', 'blue', 'yellow', 'green', 'purple'];

/** The colour of the series in this place, for marks outside the chart. */
export const seriesColor = (index: number) => `var(--color-${HUES[index % HUES.length]})`;

export interface Series {
  name: string;
  /** One for each label. `undefined` leaves a gap. */
  values: readonly (number | undefined)[];
  /** A line unless stated. */
  kind?: 'line' | 'bar';
}

interface ChartProps {
  /** The accessible name. */
  label: string;
  /** The evenly spaced places along the horizontal axis. */
  labels: readonly string[];
  series: readonly Series[];
  /** Heads the values of one place, where its label says too little. */
  heading?: (index: number) => string;
  formatValue?: (value: number) => string;
  /** Gives the chart its height. */
  class?: string;
}

const TOP = 8;
const RIGHT = 12;
const BOTTOM = 22;
const CHARACTER_WIDTH = 7;
const MOST_DOTS = 40;

const compact = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 4 });
const full = new Intl.NumberFormat('en-US', { maximumFractionDigits: 2 });
const formatTick = (value: number) => (Math.abs(value) < 1e15 ? compact.format(value) : value.toExponential(1));
const widthOf = (texts: readonly string[]) => Math.max(0, ...texts.map(({ length }) => length)) * CHARACTER_WIDTH;

function Swatch(props: { index: number }) {
  return <span class="size-2 shrink-0 rounded-full" style={{ background: seriesColor(props.index) }} />;
}

/**
 * Lines and bars of up to a few thousand points, on an axis that includes zero. Pointing, touch and the arrow keys
 * show a place's values. It is SVG drawn by hand, since a canvas library follows neither the theme nor the keyboard.
 */
export function Chart(props: ChartProps) {
  const [size, setSize] = createSignal({ width: 0, height: 0 });
  const observer = new ResizeObserver(([entry]) => entry && setSize(entry.contentRect));
  onCleanup(() => observer.disconnect());

  const labels = createMemo(() => props.labels);
  const series = createMemo(() => props.series);
  const [pointed, setPointed] = createSignal<number>();
  const point = (index: number) => setPointed(Math.max(0, Math.min(labels().length - 1, index)));
  const active = () => {
    const index = pointed();
    return index !== undefined && index < labels().length ? { index } : undefined;
  };

  const floor = () => Math.max(TOP, size().height - BOTTOM);
  const ticks = createMemo(() => {
    const values = series().flatMap((one) => one.values.map((value) => value ?? 0));
    const count = Math.max(2, Math.min(7, Math.round(floor() / 44)));
    return roundTicks(Math.min(0, ...values), Math.max(0, ...values), count, values.every(Number.isInteger) ? 1 : 0);
  });
  const left = createMemo(() => widthOf(ticks().map(formatTick)) + 12);
  const band = () => Math.max(1, size().width - left() - RIGHT) / Math.max(1, labels().length);
  const x = (index: number) => left() + (index + 0.5) * band();
  function y(value: number): number {
    const [low, high] = [ticks()[0] ?? 0, ticks().at(-1) ?? 1];
    return floor() - ((value - low) / (high - low)) * (floor() - TOP);
  }

  const labelled = createMemo(() => {
    const width = widthOf(labels());
    const every = Math.ceil((width + 16) / band());
    const fits = (index: number) => x(index) > width / 2 && x(index) + width / 2 < size().width;
    return [...labels().keys()].filter((index) => index % every === 0 && fits(index));
  });

  function barsOf(one: Series): string {
    const all = series().filter(({ kind }) => kind === 'bar');
    const width = Math.min(72, band() * 0.88) / all.length;
    const shift = (all.indexOf(one) - all.length / 2) * width;
    return one.values.map((value = 0, at) => `M${x(at) + shift},${y(0)}V${y(value)}h${width}V${y(0)}z`).join('');
  }

  function lineOf({ values }: Series): string {
    const command = (at: number) => (values[at - 1] === undefined ? 'M' : 'L');
    return values.map((value, at) => (value === undefined ? '' : `${command(at)}${x(at)},${y(value)}`)).join('');
  }

  /** A stroke of no length with round caps is a dot. */
  function dotsOf({ values }: Series, only?: number): string {
    const shows = (at: number) => (only === undefined ? values.length <= MOST_DOTS : at === only);
    return values.map((value, at) => (value !== undefined && shows(at) ? `M${x(at)},${y(value)}h0` : '')).join('');
  }

  function follow(event: PointerEvent & { currentTarget: Element }) {
    point(Math.floor((event.clientX - event.currentTarget.getBoundingClientRect().left - left()) / band()));
  }

  function move(event: KeyboardEvent) {
    const steps: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity };
    const step = steps[event.key];
    if (event.key === 'Escape') setPointed(undefined);
    if (!step) return;
    event.preventDefault();
    point((pointed() ?? 0) + step);
  }

  return (
    <div class={`flex min-h-32 min-w-0 flex-col gap-1 text-xs ${props.class ?? ''}`}>
      <Show when={series().length > 1}>
        <ul class="flex flex-wrap justify-end gap-x-4 px-3 text-muted">
          <Index each={series()}>
            {(one, index) => (
              <li class="flex items-center gap-1.5">
                <Swatch index={index} />
                {one().name}
              </li>
            )}
          </Index>
        </ul>
      </Show>
      <div ref={(element) => observer.observe(element)} class="relative grow">
        <svg
          role="img"
          aria-label={props.label}
          aria-description="The arrow keys move through the values."
          tabindex={0}
          class="absolute inset-0 size-full touch-pan-y rounded tabular-nums outline-0 outline-accent select-none focus-visible:outline-2"
          onPointerDown={follow}
          onPointerMove={follow}
          onPointerLeave={(event) => event.pointerType === 'mouse' && setPointed(undefined)}
          onFocus={() => point(pointed() ?? 0)}
          onBlur={() => setPointed(undefined)}
          onKeyDown={move}
        >
          <Show when={active()}>
            {(at) => <rect x={x(at().index - 0.5)} y={TOP} width={band()} height={floor() - TOP} class="fill-hover" />}
          </Show>
          <Index each={ticks()}>
            {(tick) => (
              <>
                <path d={`M${left()},${y(tick())}H${size().width - RIGHT}`} class="stroke-line" />
                <text x={left() - 6} y={y(tick()) + 4} text-anchor="end" class="fill-faint">
                  {formatTick(tick())}
                </text>
              </>
            )}
          </Index>
          <For each={labelled()}>
            {(index) => (
              <text x={x(index)} y={floor() + 16} text-anchor="middle" class="fill-faint">
                {labels()[index]}
              </text>
            )}
          </For>
          <Index each={series()}>
            {(one, index) => (
              <Show
                when={one().kind !== 'bar'}
                fallback={<path d={barsOf(one())} opacity={0.8} style={{ fill: seriesColor(index) }} />}
              >
                <g fill="none" stroke-linecap="round" stroke-linejoin="round" style={{ stroke: seriesColor(index) }}>
                  <path d={lineOf(one())} stroke-width={2} />
                  <path d={dotsOf(one())} stroke-width={5} />
                  <path d={dotsOf(one(), pointed() ?? -1)} stroke-width={9} />
                </g>
              </Show>
            )}
          </Index>
        </svg>
        <div aria-live="polite" aria-atomic="true">
          <Show when={active()}>
            {(at) => (
              <div
                role="tooltip"
                class="overlay pointer-events-none absolute top-2 z-10 space-y-1 px-2.5 py-2"
                style={
                  x(at().index) < size().width / 2
                    ? { left: `${x(at().index) + 12}px` }
                    : { right: `${size().width - x(at().index) + 12}px` }
                }
              >
                <p class="font-medium">{props.heading?.(at().index) ?? labels()[at().index]}</p>
                <Index each={series()}>
                  {(one, index) => {
                    const text = () => {
                      const value = one().values[at().index];
                      return value === undefined ? '–' : (props.formatValue ?? full.format)(value);
                    };
                    return (
                      <p class="flex items-center gap-1.5">
                        <Swatch index={index} />
                        <span class="grow pr-2 text-muted">{one().name}</span>{' '}
                        <span class="font-medium tabular-nums">{text()}</span>
                      </p>
                    );
                  }}
                </Index>
              </div>
            )}
          </Show>
        </div>
      </div>
    </div>
  );
}
