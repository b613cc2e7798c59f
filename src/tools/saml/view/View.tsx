import { Match, Show, Switch } from 'solid-js';
import { messageOf } from '~/engine/errors';
import { choice } from '~/engine/options';
import { Items } from '~/ui/certificates/Items';
import { OptionForm } from '~/ui/controls/OptionForm';
import { Segmented } from '~/ui/controls/Segmented';
import { EmptyState } from '~/ui/feedback/notices';
import { toast } from '~/ui/feedback/toast';
import { createJob } from '~/ui/jobs/create-job';
import { Controls } from '~/ui/layout/Controls';
import { OrientationButton, Split } from '~/ui/layout/Split';
import { PickList } from '~/ui/lists/PickList';
import { createPageState } from '~/ui/page/create-page-state';
import { inputField, optionField, optionFields } from '~/ui/page/fields';
import { InputPane } from '~/ui/panes/InputPane';
import { ResultPane } from '~/ui/panes/OutputPane';
import { OutcomeView } from '~/ui/value/OutcomeView';
import { tasksOf } from '~/workers/tasks';
import { samlDecode } from '../operations';
import { Summary } from './Summary';

const tasks = tasksOf<typeof import('../tasks')>('saml');

const LAYOUT = choice({
  label: 'Show as',
  choices: [
    ['summary', 'Summary'],
    ['certificates', 'Certificates'],
    ['indented', 'XML'],
    ['exact', 'As sent'],
  ],
});

export default function SamlView() {
  const { values, set } = createPageState({
    op: optionField(choice({ label: 'Operation', choices: ['saml-decode'] })),
    input: inputField(),
    layout: optionField(LAYOUT),
    ...optionFields(samlDecode.options),
  });
  const job = createJob(() => (values.input ? { ...values } : undefined), tasks.decode);
  const recipe = () =>
    ['summary', 'certificates'].includes(values.layout)
      ? {
          steps: [
            {
              id: samlDecode.id,
              config: { now: values.now, which: job.result()?.choices.label === 'Messages' ? values.which : undefined },
            },
          ],
          input: values.input,
        }
      : undefined;
  const loadSample = () =>
    void import('../sample').then(
      ({ SAMPLE }) => set({ input: SAMPLE, which: undefined }),
      (error: unknown) => toast(messageOf(error), { failed: true }),
    );

  return (
    <>
      <Controls end={<OrientationButton />}>
        <Segmented
          label={LAYOUT.label}
          choices={LAYOUT.choices}
          value={values.layout}
          onChange={(layout) => set({ layout })}
        />
        <OptionForm
          options={samlDecode.options}
          omit={['which']}
          config={{ now: values.now }}
          onChange={(name, value) => set({ [name]: value })}
          invalid={job.failure()?.option}
        />
      </Controls>
      <Split
        initial={36}
        first={
          <InputPane
            value={values.input}
            onChange={(input) => set({ input, which: undefined })}
            onSample={loadSample}
            failure={job.failure()}
            placeholder="Paste an address, a form body, an HTML form, Base64 or XML"
          />
        }
        second={
          <ResultPane
            title="Decoded"
            detail={<span class="truncate">{job.result()?.title}</span>}
            job={{ ...job, recipe }}
            hint="In your browser's network panel, copy the request that has SAMLRequest or SAMLResponse, and paste it here. Nothing is saved or sent anywhere."
            outcome={({ outcome }) => outcome}
          >
            {(shown) => (
              <>
                <PickList {...shown().choices} chosen={shown().choices.which} onChoose={(which) => set({ which })} />
                <Switch fallback={<Summary shown={shown()} />}>
                  <Match when={shown().layout === 'certificates'}>
                    <Show
                      when={shown().certificates.length > 0}
                      fallback={
                        <EmptyState title="No certificate">
                          The sender's metadata has the ones that it signs with.
                        </EmptyState>
                      }
                    >
                      <Items items={shown().certificates} />
                    </Show>
                  </Match>
                  <Match when={shown().layout !== 'summary' && shown().outcome}>
                    {(outcome) => <OutcomeView outcome={outcome()} label="XML" mode="text" />}
                  </Match>
                </Switch>
              </>
            )}
          </ResultPane>
        }
      />
    </>
  );
}
