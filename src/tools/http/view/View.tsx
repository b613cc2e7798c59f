import { For, Match, Show, Switch } from 'solid-js';
import type { Fix } from '~/engine/errors';
import { choice } from '~/engine/options';
import { formatCount } from '~/engine/wording';
import { Button } from '~/ui/controls/Button';
import { Labelled, TextField } from '~/ui/controls/fields';
import { Segmented } from '~/ui/controls/Segmented';
import { createJob } from '~/ui/jobs/create-job';
import { Controls } from '~/ui/layout/Controls';
import { createPageState } from '~/ui/page/create-page-state';
import { optionField, textField } from '~/ui/page/fields';
import { keepInputPerMode, visitedField } from '~/ui/page/input-per-mode';
import { FormPane } from '~/ui/panes/FormPane';
import { LinePane } from '~/ui/panes/LinePane';
import { ResultPane } from '~/ui/panes/OutputPane';
import { OutcomeView } from '~/ui/value/OutcomeView';
import { tasksOf } from '~/workers/tasks';
import { basicAuth, httpStatus, operations } from '../operations';
import { Fields, MediaTypes, Statuses } from './results';

const tasks = tasksOf<typeof import('../tasks')>('http');

const OPERATION = choice({ label: 'Operation', choices: operations.map(({ id }) => id) });
const TOPICS = [
  { value: 'http-status', label: 'Status' },
  { value: 'media-type', label: 'Media type' },
  { value: 'user-agent-parse', label: 'User agent' },
  { value: 'basic-auth', label: 'Basic auth' },
];
const DIRECTIONS = [
  { value: 'basic-auth', label: 'Make' },
  { value: 'basic-auth-decode', label: 'Read' },
];

/** The modes that take one line. Those with `shortcuts` are searches, and list everything while the line is empty. */
const LINES: Record<string, { title: string; placeholder: string; shortcuts?: string[] }> = {
  'http-status': {
    title: 'Search',
    placeholder: '404, 5xx or timeout',
    shortcuts: ['1xx', '2xx', '3xx', '4xx', '5xx', 'unofficial'],
  },
  'media-type': {
    title: 'Search',
    placeholder: '.webp or text/csv',
    shortcuts: ['text/', 'image/', 'audio/', 'video/', 'font/'],
  },
  'user-agent-parse': { title: 'User agent', placeholder: 'Mozilla/5.0 (…)' },
  'basic-auth-decode': { title: 'Header', placeholder: 'Authorization: Basic …' },
};

const { charset } = basicAuth.options;

export default function HttpView() {
  const state = createPageState({
    op: optionField(OPERATION),
    input: textField(),
    user: textField(),
    charset: optionField(charset),
    visited: visitedField<string>(),
  });
  const { values, set } = state;
  keepInputPerMode(state, () => values.op);
  const topic = () => (values.op === basicAuth.inverse ? basicAuth.id : values.op);
  const line = () => LINES[values.op];

  const job = createJob(() => {
    const { op, input, user } = values;
    const isEmpty = input === '' && (op !== basicAuth.id || user === '');
    return isEmpty && !line()?.shortcuts ? undefined : { op, input, user, charset: values.charset };
  }, tasks.lookUp);
  const count = () => (job.result()?.statuses ?? job.result()?.mediaTypes)?.length;

  function loadSample() {
    const [{ input = '', config } = {}] = (operations.find(({ id }) => id === values.op) ?? httpStatus).examples;
    set({ input, user: String(config?.user ?? values.user) });
  }
  const applyFix = ({ config }: Fix) => config?.charset === 'utf-8' && set({ charset: 'utf-8' });

  return (
    <>
      <Controls>
        <Segmented label={OPERATION.label} choices={TOPICS} value={topic()} onChange={(op) => set({ op })} />
        <Show when={topic() === basicAuth.id}>
          <Segmented label="Direction" choices={DIRECTIONS} value={values.op} onChange={(op) => set({ op })} />
        </Show>
      </Controls>
      <div class="grid shrink-0 grid-cols-1">
        <Show
          when={line()}
          fallback={
            <FormPane title="Credentials" onSample={loadSample}>
              <div class="flex flex-wrap gap-3">
                <Labelled label="User" stacked class="grow">
                  <TextField
                    label="User"
                    value={values.user}
                    invalid={job.failure()?.option === 'user'}
                    onChange={(user) => set({ user })}
                  />
                </Labelled>
                <Labelled label="Password" stacked class="grow">
                  <TextField secret label="Password" value={values.input} onChange={(input) => set({ input })} />
                </Labelled>
                <Labelled label={charset.label} help={charset.help} stacked>
                  <Segmented
                    label={charset.label}
                    choices={charset.choices}
                    value={values.charset}
                    onChange={(chosen) => set({ charset: chosen })}
                  />
                </Labelled>
              </div>
            </FormPane>
          }
        >
          {(shown) => (
            <LinePane
              title={shown().title}
              placeholder={shown().placeholder}
              value={values.input}
              onChange={(input) => set({ input })}
              onPasteLines={(input) => set({ input })}
              onSample={loadSample}
            >
              <div class="flex flex-wrap gap-1.5 empty:hidden">
                <For each={shown().shortcuts}>
                  {(input) => (
                    <Button
                      size="small"
                      aria-pressed={values.input === input}
                      onClick={() => set({ input: values.input === input ? '' : input })}
                    >
                      {input}
                    </Button>
                  )}
                </For>
                <Show when={values.op === 'user-agent-parse'}>
                  <Button size="small" onClick={() => set({ input: navigator.userAgent })}>
                    Use this browser's
                  </Button>
                </Show>
              </div>
            </LinePane>
          )}
        </Show>
      </div>
      <ResultPane
        title="Result"
        class="min-h-60 grow basis-0"
        job={job}
        hint="Fill in the field above, or load the sample. Nothing is saved or sent anywhere."
        outcome={({ outcome }) => outcome}
        onFix={applyFix}
        detail={<Show when={count()}>{(found) => <>{formatCount(found())} found</>}</Show>}
      >
        {(found) => (
          <Switch fallback={<OutcomeView outcome={found().outcome} label="Result" />}>
            <Match when={found().statuses}>{(statuses) => <Statuses statuses={statuses()} />}</Match>
            <Match when={found().mediaTypes}>{(types) => <MediaTypes types={types()} />}</Match>
            <Match when={found().fields}>{(fields) => <Fields fields={fields()} limits={found().limits} />}</Match>
          </Switch>
        )}
      </ResultPane>
    </>
  );
}
