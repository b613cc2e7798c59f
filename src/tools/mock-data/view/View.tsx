import Dices from 'lucide-solid/icons/dices';
import { createMemo, For, Show } from 'solid-js';
import { OperationError } from '~/engine/errors';
import { choice, resolveOptions } from '~/engine/options';
import { plural, quote } from '~/engine/wording';
import { Button, IconButton } from '~/ui/controls/Button';
import { OptionForm } from '~/ui/controls/OptionForm';
import { Segmented } from '~/ui/controls/Segmented';
import { Editor } from '~/ui/editor/Editor';
import { EditorButtons } from '~/ui/editor/EditorButtons';
import { toastWithUndo } from '~/ui/feedback/toast';
import { createJob } from '~/ui/jobs/create-job';
import { Controls } from '~/ui/layout/Controls';
import { Split } from '~/ui/layout/Split';
import { createPageState } from '~/ui/page/create-page-state';
import { type Field, optionField, stepField, textField } from '~/ui/page/fields';
import { InputFrame } from '~/ui/panes/InputFrame';
import { OutputPane } from '~/ui/panes/OutputPane';
import { engine } from '~/workers/tasks';
import { formatFields, parseFields } from '../field-list';
import { mockData, mockOptions, operations } from '../operations';
import { PRESETS } from '../presets';
import { FieldBuilder } from './FieldBuilder';

/** Rows comes before the options of a format, so that a phone keeps it in view. */
const CONTROLS = Object.assign({ format: mockOptions.format, count: mockOptions.count }, mockOptions);

/** More rows than this take seconds, so they wait for Run. */
const MOST_LIVE_ROWS = 20_000;
const MOST_BUILDER_UNITS = 100_000;

const editOption = choice({
  label: 'Edit as',
  choices: [
    ['form', 'Form'],
    ['text', 'Text'],
  ],
});

/** The list of fields, which `?fields=` or `?preset=` fills. */
function fieldsField(): Field<string> {
  return {
    ...textField(),
    fromParams(value, _, params) {
      const id = params.take('preset');
      const given = params.take('fields');
      const preset = PRESETS.find((candidate) => candidate.id === id);
      if (id !== undefined && !preset) throw new OperationError(`There is no preset ${quote(id)}.`);
      const named = preset ?? PRESETS.find((candidate) => candidate.id === given);
      return named?.fields.join('\n') ?? given ?? value;
    },
  };
}

/** Nothing for text that the form cannot show, which is then edited as text. */
function readFields(text: string) {
  try {
    return text.length <= MOST_BUILDER_UNITS ? parseFields(text) : undefined;
  } catch (error) {
    if (error instanceof OperationError) return undefined;
    throw error;
  }
}

export default function MockDataView() {
  const { values, set } = createPageState({
    input: fieldsField(),
    step: stepField(operations),
    edit: optionField(editOption),
  });
  const config = createMemo(() => values.step.configs[mockData.id] ?? {});
  const stepWith = (changes: ReturnType<typeof config>) => ({
    id: mockData.id,
    configs: { [mockData.id]: { ...config(), ...changes } },
  });
  const count = () => resolveOptions(mockOptions, { count: config().count }).count;
  const fields = createMemo(() => readFields(values.input));
  const mode = () => (fields() ? values.edit : 'text');

  const job = createJob(
    () =>
      values.input
        ? { steps: [{ id: mockData.id, config: { ...config(), fields: values.input } }], input: '' }
        : undefined,
    engine.runSteps,
    { manual: () => count() > MOST_LIVE_ROWS },
  );

  function load({ title, fields: lines, format }: (typeof PRESETS)[number]) {
    const { input, step } = values;
    const keepsFormat = format !== 'text' && config().format !== 'text';
    set({ input: lines.join('\n'), step: keepsFormat ? step : stepWith({ format }) });
    if (input !== '' && input !== values.input) toastWithUndo(`${title} loaded`, () => set({ input, step }));
  }

  return (
    <>
      <Controls end={<EditorButtons />}>
        <OptionForm
          options={CONTROLS}
          omit={['fields']}
          config={config()}
          onChange={(name, value) => set({ step: stepWith({ [name]: value }) })}
          invalid={job.failure()?.option}
        />
        <IconButton
          label="New seed"
          icon={Dices}
          onClick={() => set({ step: stepWith({ seed: Math.floor(Math.random() * 1e6) }) })}
        />
      </Controls>
      <div class="flex grow flex-col max-md:min-h-210">
        <Split
          initial={58}
          first={
            <InputFrame
              title="Fields"
              onSample={() => load(PRESETS[0])}
              actions={<Segmented {...editOption} value={mode()} onChange={(edit) => set({ edit })} />}
            >
              <div
                role="group"
                aria-label="Presets"
                class="flex shrink-0 flex-wrap items-center gap-1.5 border-b px-3 py-1.5"
              >
                <span class="eyebrow max-sm:hidden">Presets</span>
                <For each={PRESETS}>
                  {(preset) => (
                    <Button
                      size="small"
                      aria-pressed={values.input === preset.fields.join('\n')}
                      onClick={() => load(preset)}
                    >
                      {preset.title}
                    </Button>
                  )}
                </For>
              </div>
              <Show
                when={mode() === 'form' && fields()}
                fallback={
                  <Editor
                    label="Fields"
                    value={values.input}
                    onChange={(input) => set({ input, edit: 'text' })}
                    placeholder="age: integer(18, 90)?10%"
                  />
                }
              >
                {(list) => (
                  <FieldBuilder
                    fields={list()}
                    invalid={list().findIndex(({ line }) => line === job.failure()?.line)}
                    onChange={(changed) => set({ input: formatFields(changed) })}
                  />
                )}
              </Show>
            </InputFrame>
          }
          second={
            <OutputPane
              job={job}
              hint="Choose a preset or add a field. The same seed always gives the same rows."
              detail={<Show when={job.result()}>{plural(count(), 'row')}</Show>}
            />
          }
        />
      </div>
    </>
  );
}
