import { createMemo, createSignal, For, Show } from 'solid-js';
import { formatCount, plural, quote } from '~/engine/wording';
import type { Bar, Profile } from '../profile';
import { CHOOSABLE_TYPES, type ChoosableType, type Column } from '../tables';

interface ColumnRowProps {
  column: Column;
  profile: Profile | undefined;
  /** Asks for the column's values with their counts. */
  onCount: () => void;
  onType: (type: ChoosableType | undefined) => void;
}

const [WIDTH, HEIGHT] = [64, 20];

const describeBar = ({ label, count }: Bar) => `${label}: ${formatCount(count)}`;

function Histogram(props: { name: string; bars: Bar[]; onPoint: (bar: Bar | undefined) => void }) {
  const most = createMemo(() => Math.max(...props.bars.map(({ count }) => count)));
  const width = () => Math.min(16, WIDTH / props.bars.length);
  const heightOf = ({ count }: Bar) => (count === 0 ? 0 : Math.max(1, (count / most()) * HEIGHT));
  return (
    <svg
      role="img"
      aria-label={`Histogram of ${props.name}. ${props.bars.map((bar) => describeBar(bar).slice(-60)).join(', ')}`}
      width={WIDTH}
      height={HEIGHT}
      class="shrink-0 border-b"
      onPointerMove={({ offsetX }) => props.onPoint(props.bars[Math.floor(offsetX / width())])}
      onPointerLeave={() => props.onPoint(undefined)}
    >
      <path
        opacity={0.8}
        style={{ fill: 'var(--color-accent)' }}
        d={props.bars
          .map((bar, at) => `M${at * width()},${HEIGHT}v${-heightOf(bar)}h${width() - 1}V${HEIGHT}z`)
          .join('')}
      />
    </svg>
  );
}

function describe({ range, distinct }: Profile): string {
  const values = distinct === 'many' ? 'Many values' : distinct && plural(distinct, 'value');
  const span = range && (range[0] === range[1] ? range[0] : range.map((end) => end.slice(0, 30)).join(' – '));
  return [values, span].filter(Boolean).join(', ');
}

function causeOf({ odd, padded }: Column): string | undefined {
  if (odd) return `Not numeric, because of ${quote(odd.text)} in row ${formatCount(odd.row)}.`;
  return padded && `Numbers such as ${padded} keep their value but not their spelling.`;
}

/** A column's name and type, and under them its gaps, range and histogram. */
export function ColumnRow(props: ColumnRowProps) {
  const [pointed, setPointed] = createSignal<Bar>();
  const types = () => [...new Set([props.column.detected, ...CHOOSABLE_TYPES])];
  const facts = () => {
    const bar = pointed();
    return bar ? describeBar(bar) : props.profile && describe(props.profile);
  };

  function choose(chosen: string) {
    props.onType(CHOOSABLE_TYPES.find((type) => type === chosen && type !== props.column.detected));
  }

  return (
    <li class="px-3 py-1 text-xs hover:bg-raised">
      <div class="flex items-center justify-between gap-2">
        <button
          type="button"
          class="min-h-6 min-w-6 truncate text-left font-mono hover:text-accent"
          title={`Count the values of ${props.column.name}`}
          onClick={() => props.onCount()}
        >
          {props.column.name}
        </button>
        <Show when={props.column.detected} fallback={<span class="truncate text-faint">{props.column.type}</span>}>
          <select
            aria-label={`Type of ${props.column.name}`}
            title={causeOf(props.column)}
            class="h-6 shrink-0 cursor-pointer rounded bg-surface text-right text-muted"
            onChange={({ currentTarget }) => choose(currentTarget.value)}
          >
            <For each={types()}>{(type) => <option selected={type === props.column.type}>{type}</option>}</For>
          </select>
        </Show>
      </div>
      <div class="flex h-5 items-end gap-2 text-faint">
        <span class="grow truncate" title={facts()}>
          {facts()}
        </span>
        <Show when={!pointed() && props.profile?.gaps}>
          {(gaps) => <span class="shrink-0 text-warning">{plural(gaps(), 'gap')}</span>}
        </Show>
        <Show when={props.profile?.bars.length}>
          <Histogram name={props.column.name} bars={props.profile?.bars ?? []} onPoint={setPointed} />
        </Show>
      </div>
    </li>
  );
}
