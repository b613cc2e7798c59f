import { For, Index } from 'solid-js';
import { Chart, seriesColor } from '~/ui/chart/Chart';
import { VirtualList } from '~/ui/lists/VirtualList';
import type { Projection } from '../project';
import type { Comparison } from '../tasks';

type Projections = Comparison['projections'];

const decimals = (digits: number) => new Intl.NumberFormat('en-US', { maximumFractionDigits: digits });
const [whole, tenths, cents] = [decimals(0), decimals(1), decimals(2)];

function formatAmount(value: number | null | undefined, format = Math.abs(value ?? 0) < 1000 ? cents : whole): string {
  if (value === null || value === undefined) return '–';
  return value < 1e15 ? format.format(value) : value.toExponential(2);
}

const METRICS: [label: string, formula: string, show: (projection: Projection) => string][] = [
  ['MRR today', 'customers × ARPA', ({ mrr }) => formatAmount(mrr)],
  ['ARR today', 'MRR × 12', ({ arr }) => formatAmount(arr)],
  ['Lifetime value', 'ARPA × margin ÷ churn', ({ ltv }) => formatAmount(ltv)],
  ['LTV to CAC', 'LTV ÷ CAC', ({ ltvToCac }) => formatAmount(ltvToCac, tenths)],
  ['Payback, months', 'CAC ÷ (ARPA × margin)', ({ paybackMonths }) => formatAmount(paybackMonths, tenths)],
];

export function MetricTable(props: { projections: Projections }) {
  return (
    <table class="data-table tabular-nums" aria-label="Metrics">
      <thead>
        <tr>
          <th>Metric</th>
          <Index each={props.projections}>
            {(one, index) => (
              <th class="text-right" style={{ color: seriesColor(index) }}>
                {one().name}
              </th>
            )}
          </Index>
        </tr>
      </thead>
      <tbody>
        <For each={METRICS}>
          {([label, formula, show]) => (
            <tr>
              <td class="py-1">
                {label} <span class="block text-xs whitespace-nowrap text-faint">{formula}</span>
              </td>
              <Index each={props.projections}>
                {(one) => <td class="text-right text-base font-medium">{show(one())}</td>}
              </Index>
            </tr>
          )}
        </For>
      </tbody>
    </table>
  );
}

export function ProjectionChart(props: { projections: Projections; measure: 'mrr' | 'customers' }) {
  const months = () => props.projections[0]?.months ?? [];
  return (
    <Chart
      class="m-3 h-64 shrink-0"
      label={`${props.measure === 'mrr' ? 'MRR' : 'Customers'} month by month`}
      labels={months().map(({ month }) => String(month))}
      heading={(index) => `Month ${index + 1}`}
      formatValue={formatAmount}
      series={props.projections.map((one) => ({
        name: one.name,
        values: one.months.map((close) => close[props.measure]),
      }))}
    />
  );
}

const ROW_HEIGHT = 30;

/** The count of customers gives way where a column is narrow. */
function Figures(props: { mrr: string; customers: string }) {
  return (
    <span class="@container flex justify-end gap-3">
      <span class="hidden text-faint @[8rem]:inline">{props.customers}</span>
      <span class="min-w-14 text-right">{props.mrr}</span>
    </span>
  );
}

export function MonthTable(props: { projections: Projections }) {
  const columns = () => ({ 'grid-template-columns': `3rem repeat(${props.projections.length}, minmax(0, 1fr))` });
  return (
    <div class="flex min-h-56 grow basis-0 flex-col border-t tabular-nums">
      <div class="eyebrow grid gap-2 border-b px-3 py-1.5" style={columns()}>
        <span>Month</span>
        <Index each={props.projections}>
          {(one, index) => (
            <span class="truncate text-right">
              <span style={{ color: seriesColor(index) }}>{one().name}</span>
              <Figures mrr="MRR" customers="Customers" />
            </span>
          )}
        </Index>
      </div>
      <VirtualList label="Months" count={props.projections[0]?.months.length ?? 0} rowHeight={ROW_HEIGHT}>
        {(row) => (
          <div class="grid h-full items-center gap-2 border-b px-3 hover:bg-raised/60" style={columns()}>
            <span class="text-muted">{row + 1}</span>
            <Index each={props.projections}>
              {(one) => (
                <Figures
                  mrr={formatAmount(one().months[row]?.mrr)}
                  customers={formatAmount(one().months[row]?.customers, whole)}
                />
              )}
            </Index>
          </div>
        )}
      </VirtualList>
    </div>
  );
}
