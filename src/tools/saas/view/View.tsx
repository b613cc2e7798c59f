import Plus from 'lucide-solid/icons/plus';
import { createMemo, Show } from 'solid-js';
import { choice, text } from '~/engine/options';
import { Button } from '~/ui/controls/Button';
import { Labelled, NumberField } from '~/ui/controls/fields';
import { Segmented } from '~/ui/controls/Segmented';
import { toastWithUndo } from '~/ui/feedback/toast';
import { createJob } from '~/ui/jobs/create-job';
import { Controls } from '~/ui/layout/Controls';
import { FlowSplit } from '~/ui/layout/FlowSplit';
import { Scroller } from '~/ui/layout/Pane';
import { createPageState } from '~/ui/page/create-page-state';
import { dataField, optionField, optionFields } from '~/ui/page/fields';
import { InputFrame } from '~/ui/panes/InputFrame';
import { ResultPane, textOutcome } from '~/ui/panes/OutputPane';
import { tasksOf } from '~/workers/tasks';
import { saasMetrics } from '../operations';
import { MOST_SCENARIOS, parseScenarios, SAMPLE, type Scenario } from '../scenarios';
import { MetricTable, MonthTable, ProjectionChart } from './Projections';
import { ScenarioTable } from './ScenarioTable';

const tasks = tasksOf<typeof import('../tasks')>('saas');

const measure = choice({
  label: 'Chart',
  choices: [
    ['mrr', 'MRR'],
    ['customers', 'Customers'],
  ],
});

export default function SaasView() {
  // The first scenario is the operation's own options, so that an address can set them.
  const { values, set } = createPageState({
    ...optionFields(saasMetrics.options),
    op: optionField(choice({ label: 'Operation', choices: [saasMetrics.id] })),
    name: optionField(text({ label: 'Name', default: 'Base' })),
    others: dataField<Scenario[]>([], parseScenarios),
    chart: optionField(measure),
  });

  const scenarios = createMemo((): Scenario[] => {
    const { name, customers, arpa, newPerMonth, churnPercent, expansionPercent, marginPercent, cac } = values;
    const assumptions = { customers, arpa, newPerMonth, churnPercent, expansionPercent, marginPercent, cac };
    return [{ name, assumptions }, ...values.others];
  });
  const store = ([first, ...others]: Scenario[]) => first && set({ ...first.assumptions, name: first.name, others });

  function storeWithUndo(message: string, next: Scenario[]) {
    const before = scenarios();
    store(next);
    toastWithUndo(message, () => store(before));
  }

  function add() {
    const copies = scenarios()
      .slice(-1)
      .map((last) => ({ ...last, name: `Plan ${'ABCD'[scenarios().length]}` }));
    store([...scenarios(), ...copies]);
  }

  const job = createJob(() => ({ scenarios: scenarios(), months: values.months }), tasks.compare);

  return (
    <>
      <Controls>
        <Labelled label="Months">
          <NumberField {...saasMetrics.options.months} value={values.months} onChange={(months) => set({ months })} />
        </Labelled>
        <Button icon={Plus} disabled={scenarios().length >= MOST_SCENARIOS} onClick={add}>
          Add scenario
        </Button>
      </Controls>
      <FlowSplit
        first={
          <InputFrame title="Assumptions" onSample={() => storeWithUndo('Sample loaded', SAMPLE)}>
            <Scroller>
              <ScenarioTable
                scenarios={scenarios()}
                onChange={(next) =>
                  next.length < scenarios().length ? storeWithUndo('Scenario removed', next) : store(next)
                }
              />
              <Show when={job.result()}>{(result) => <MetricTable projections={result().projections} />}</Show>
            </Scroller>
          </InputFrame>
        }
        second={
          <ResultPane
            title="Projection"
            job={job}
            fileStem="mrr"
            outcome={({ csv }) => textOutcome(csv, 'csv')}
            actions={<Segmented {...measure} value={values.chart} onChange={(chart) => set({ chart })} />}
          >
            {(result) => (
              <Scroller class="flex flex-col">
                <ProjectionChart projections={result().projections} measure={values.chart} />
                <MonthTable projections={result().projections} />
                <div class="border-t px-3 py-1.5 text-xs text-faint">
                  <p>Customers = opening customers × (1 − churn) + new</p>
                  <p>MRR = opening MRR × (1 − churn + expansion) + new × ARPA</p>
                </div>
              </Scroller>
            )}
          </ResultPane>
        }
      />
    </>
  );
}
