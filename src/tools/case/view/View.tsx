import { Index, Show } from 'solid-js';
import { CopyButton } from '~/ui/controls/CopyButton';
import { Select } from '~/ui/controls/fields';
import { OptionForm } from '~/ui/controls/OptionForm';
import { stemOf } from '~/ui/files/download';
import { createJob } from '~/ui/jobs/create-job';
import { Controls } from '~/ui/layout/Controls';
import { Scroller } from '~/ui/layout/Pane';
import { OrientationButton, Split } from '~/ui/layout/Split';
import { createPageState } from '~/ui/page/create-page-state';
import { inputField, optionFields, stepField } from '~/ui/page/fields';
import { InputPane } from '~/ui/panes/InputPane';
import { ResultPane } from '~/ui/panes/OutputPane';
import { ValueList } from '~/ui/value/ValueRow';
import { tasksOf } from '~/workers/tasks';
import { operations, titleCase } from '../operations';

const tasks = tasksOf<typeof import('../tasks')>('case');

const SAMPLE = 'parseHTTPResponse\nCrème brûlée of the day';
const CHOICES = operations.map(({ id, title }) => ({ value: id, label: title }));

export default function CaseView() {
  const { values, set } = createPageState({
    input: inputField(),
    ...optionFields(titleCase.options),
    step: stepField(operations),
  });
  const job = createJob(
    () => (values.input === '' ? undefined : { input: values.input, smallWords: values.smallWords }),
    tasks.convertAll,
  );

  return (
    <>
      <Controls end={<OrientationButton />}>
        <OptionForm
          options={titleCase.options}
          config={{ smallWords: values.smallWords }}
          onChange={(_, value) => set({ smallWords: value === true })}
        />
      </Controls>
      <Split
        initial={38}
        first={
          <InputPane
            value={values.input}
            onChange={(input) => set({ input })}
            placeholder="A name or a sentence on each line"
            onSample={() => set({ input: SAMPLE })}
          />
        }
        second={
          <ResultPane
            title="Cases"
            job={job}
            hint="Type a name or a sentence, or load the sample, to see it in every case."
            fileStem={stemOf(values.input, values.step.id)}
            outcome={(conversions) => conversions.find(({ id }) => id === values.step.id)?.outcome}
            actions={
              <Select
                label="Case to copy, download or send"
                choices={CHOICES}
                value={values.step.id}
                onChange={(id) => set({ step: { ...values.step, id } })}
              />
            }
          >
            {(conversions) => (
              <Scroller>
                <ValueList>
                  <Index each={conversions()}>
                    {(conversion) => (
                      <div class="grid items-center gap-x-3 py-1 pr-1.5 pl-3 hover:bg-raised/60 @sm:grid-cols-[8.5rem_1fr]">
                        <dt class="eyebrow" classList={{ 'text-accent': conversion().id === values.step.id }}>
                          {conversion().title}
                        </dt>
                        <dd class="flex min-w-0 items-center gap-2">
                          <span class="code min-w-0 grow whitespace-pre-wrap wrap-anywhere">
                            {conversion().preview}
                            <Show when={conversion().isCut}>
                              <span class="text-faint"> …</span>
                            </Show>
                          </span>
                          <CopyButton content={conversion().outcome.content} subject={conversion().title} />
                        </dd>
                      </div>
                    )}
                  </Index>
                </ValueList>
              </Scroller>
            )}
          </ResultPane>
        }
      />
    </>
  );
}
