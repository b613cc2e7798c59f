import { createMemo, Match, Show, Switch } from 'solid-js';
import { OptionForm } from '~/ui/controls/OptionForm';
import { Editor } from '~/ui/editor/Editor';
import { ModeOffer } from '~/ui/feedback/ModeOffer';
import { stemOf } from '~/ui/files/download';
import { createJob } from '~/ui/jobs/create-job';
import { Controls } from '~/ui/layout/Controls';
import { Pane } from '~/ui/layout/Pane';
import { OrientationButton, Split } from '~/ui/layout/Split';
import { createOperationChoice, operationFields } from '~/ui/page/create-operation-page';
import { createPageState } from '~/ui/page/create-page-state';
import type { Input } from '~/ui/page/input';
import { keepInputPerMode, visitedField } from '~/ui/page/input-per-mode';
import { OperationPicker } from '~/ui/page/StandardPage';
import { InputPane } from '~/ui/panes/InputPane';
import { OutputPane, ResultPane, textOutcome } from '~/ui/panes/OutputPane';
import { engine, tasksOf } from '~/workers/tasks';
import { looksLikeNumbers, looksLikeSheet } from '../detect';
import { evaluate, operations, statistics, unitConvert } from '../operations';
import { SheetView, SurveyView } from './Results';

const tasks = tasksOf<typeof import('../tasks')>('calculator');

const WORDING = {
  [evaluate.id]: { title: 'Expressions', placeholder: 'price = 19.90\nround(price * 1.19, 2)' },
  [statistics.id]: { title: 'Numbers', placeholder: 'A list, a column or a JSON array' },
  [unitConvert.id]: { title: 'Quantities', placeholder: '1.5 GiB\n100 Mbit/s to MB/s\n512Mi\n1h30m\nPT90M' },
};

export default function CalculatorView() {
  const state = createPageState({ ...operationFields(operations), visited: visitedField() });
  const { values } = state;
  const page = createOperationChoice(operations, state);
  const isSheet = createMemo(() => page.operation() === evaluate);
  const isUnits = createMemo(() => page.operation() === unitConvert);
  const wording = () => WORDING[page.operation().id];
  keepInputPerMode<Input>(state, () => values.step.id);

  const request = () => (values.input === '' ? undefined : { input: values.input, config: page.config() });
  const sheet = createJob(() => (isSheet() ? request() : undefined), tasks.workOut);
  const survey = createJob(() => (page.operation() === statistics ? request() : undefined), tasks.survey);
  const units = createJob(() => (isUnits() ? page.request() : undefined), engine.runSteps);
  const failure = () => sheet.failure() ?? survey.failure() ?? units.failure();

  const typed = () => (typeof values.input === 'string' ? values.input : '');
  const suitsOtherMode = () =>
    isSheet() ? looksLikeNumbers(typed()) : survey.failure() !== undefined && looksLikeSheet(typed());

  /** The input goes along: a mode otherwise gets its own last input back. */
  function turnOver() {
    const id = (isSheet() ? statistics : evaluate).id;
    const inputs = new Map(values.visited.inputs).set(id, values.input);
    state.set({ step: { ...values.step, id }, visited: { mode: id, inputs } });
  }

  return (
    <>
      <Controls end={<OrientationButton />}>
        <OperationPicker page={page} />
        <OptionForm
          options={page.operation().options}
          config={page.config()}
          onChange={page.setOption}
          omit={['variables']}
          invalid={failure()?.option}
        />
      </Controls>
      <Show when={suitsOtherMode()}>
        <ModeOffer action={isSheet() ? 'Show statistics' : 'Evaluate it'} onAccept={turnOver}>
          This looks like {isSheet() ? 'a list of numbers' : 'an expression'}.
        </ModeOffer>
      </Show>
      <Split
        initial={44}
        first={
          <div class="flex min-h-0 flex-col gap-3">
            <InputPane
              class="grow"
              title={wording()?.title}
              value={values.input}
              onChange={page.setInput}
              onSample={page.loadSample}
              failure={failure()}
              placeholder={wording()?.placeholder}
            />
            <Show when={isSheet()}>
              <Pane title="Variables" detail="A JSON object" class="h-24 shrink-0 md:h-36">
                <Editor
                  label="Variables"
                  format="json"
                  placeholder={evaluate.options.variables.placeholder}
                  value={String(page.config().variables ?? '')}
                  onChange={(text) => page.setOption('variables', text)}
                />
              </Pane>
            </Show>
          </div>
        }
        second={
          <Switch
            fallback={
              <ResultPane
                title="Statistics"
                job={{ ...survey, recipe: page.request }}
                onFix={page.applyFix}
                fileStem={stemOf(values.input, 'statistics')}
                hint="Paste numbers, or a column from a spreadsheet with its header."
                outcome={({ json }) => textOutcome(json, 'json')}
              >
                {(result) => <SurveyView survey={result()} />}
              </ResultPane>
            }
          >
            <Match when={isUnits()}>
              <OutputPane
                class="grow"
                job={{ ...units, recipe: page.request }}
                onFix={page.applyFix}
                fileStem={stemOf(values.input, 'units')}
              />
            </Match>
            <Match when={isSheet()}>
              <ResultPane
                title="Results"
                job={{ ...sheet, recipe: page.request }}
                hint="One expression a line, with + - * / % **, << >> & |, comparisons, strings, and functions such as round, pow, sqrt and log."
                outcome={(lines) => textOutcome(lines.at(-1)?.result ?? '')}
              >
                {(lines) => <SheetView lines={lines()} />}
              </ResultPane>
            </Match>
          </Switch>
        }
      />
    </>
  );
}
