import { createMemo, createSignal, Show } from 'solid-js';
import { formatCount } from '~/engine/wording';
import { Chart } from '~/ui/chart/Chart';
import { Labelled, Select } from '~/ui/controls/fields';
import { Segmented } from '~/ui/controls/Segmented';
import { EmptyState } from '~/ui/feedback/notices';
import { createJob } from '~/ui/jobs/create-job';
import type { Cell } from '../cells';
import type { Summary } from '../tasks';

const MOST_POINTS = 1000;
const MOST_SERIES = 6;
const MOST_LABEL = 20;
const ALL = 'all';
const KINDS = [
  { value: 'bar', label: 'Bars' },
  { value: 'line', label: 'Line' },
] as const;

const exact = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 17 });

function heightOf(cell: Cell | undefined): number | undefined {
  return cell?.kind === 'number' && Number.isFinite(Number(cell.text)) ? Number(cell.text) : undefined;
}

/** A result's first rows in their order: one column along the axis, and its numeric columns as the values. */
export function ResultChart(props: { summary: Summary; rows: (first: number, end: number) => Promise<Cell[][]> }) {
  const [chosen, setChosen] = createSignal<{ axis?: string; values?: string; kind?: 'bar' | 'line' }>({});
  const loading = createJob(
    () => props.rows,
    (load) => load(0, MOST_POINTS),
  );
  const rows = () => loading.result() ?? [];
  const columns = createMemo(() =>
    props.summary.columns.map(({ name, isNumeric }, at) => ({ value: `${at} ${name}`, label: name, at, isNumeric })),
  );
  const axis = () => columns().find(({ value }) => value === chosen().axis) ?? columns()[0];
  const numeric = () => columns().filter((column) => column.isNumeric && (column !== axis() || columns().length === 1));
  const single = () => numeric().find(({ value }) => value === chosen().values);
  const labels = createMemo(() => rows().map((row) => row[axis()?.at ?? 0]?.text ?? ''));
  const kind = () => chosen().kind ?? (/^\d{4}-\d\d/.test(labels()[0] ?? '') ? 'line' : 'bar');
  const series = () =>
    numeric()
      .filter((column, rank) => (single() ? column === single() : rank < MOST_SERIES))
      .map(({ label, at }) => ({ name: label, kind: kind(), values: rows().map((row) => heightOf(row[at])) }));
  const choose = (change: ReturnType<typeof chosen>) => setChosen({ ...chosen(), ...change });

  return (
    <>
      <div class="flex shrink-0 flex-wrap items-center gap-x-4 gap-y-2 px-3 py-2">
        <Segmented label="Kind of chart" choices={KINDS} value={kind()} onChange={(next) => choose({ kind: next })} />
        <Labelled label="Along">
          <Select
            label="Along"
            choices={columns()}
            value={axis()?.value ?? ''}
            onChange={(next) => choose({ axis: next })}
          />
        </Labelled>
        <Show when={numeric().length > 1}>
          <Labelled label="Values">
            <Select
              label="Values"
              choices={[
                { value: ALL, label: numeric().length > MOST_SERIES ? `First ${MOST_SERIES}` : 'All' },
                ...numeric(),
              ]}
              value={single()?.value ?? ALL}
              onChange={(next) => choose({ values: next })}
            />
          </Labelled>
        </Show>
        <Show when={props.summary.count > MOST_POINTS}>
          <span class="text-xs text-warning">Only the first {formatCount(MOST_POINTS)} rows are drawn.</span>
        </Show>
      </div>
      <Show
        when={numeric().length > 0}
        fallback={
          <EmptyState title="Nothing to draw">Select a label and a number, such as a name and count(*).</EmptyState>
        }
      >
        <Chart
          class="grow pb-2"
          label="Chart of the result"
          labels={labels().map((label) => (label.length > MOST_LABEL ? `${label.slice(0, MOST_LABEL - 1)}…` : label))}
          heading={(at) => labels()[at]?.slice(0, 100) ?? ''}
          series={series()}
          formatValue={exact.format}
        />
      </Show>
    </>
  );
}
