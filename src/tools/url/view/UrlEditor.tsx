import { createComputed, createSignal, on, Show } from 'solid-js';
import { Segmented } from '~/ui/controls/Segmented';
import { ErrorNotice } from '~/ui/feedback/notices';
import { createJob } from '~/ui/jobs/create-job';
import { Split } from '~/ui/layout/Split';
import type { OperationChoice } from '~/ui/page/create-operation-page';
import { InputPane } from '~/ui/panes/InputPane';
import { ResultPane } from '~/ui/panes/OutputPane';
import { OutcomeView } from '~/ui/value/OutcomeView';
import { tasksOf } from '~/workers/tasks';
import { buildUrl, type UrlParts } from '../url-parts';
import { PartsForm } from './PartsForm';

const tasks = tasksOf<typeof import('../tasks')>('url');

/** A URL and its parts. Editing either one changes the other. */
export function UrlEditor(props: { page: OperationChoice }) {
  const job = createJob(() => props.page.input() || undefined, tasks.parse);
  const [mode, setMode] = createSignal<'parts' | 'json'>('parts');

  // While the URL is what the fields built, they stay as typed, even if it does not parse for a moment.
  const [edit, setEdit] = createSignal<{ parts: UrlParts; url: string }>();
  createComputed(on(props.page.input, (input) => input !== edit()?.url && setEdit(undefined)));
  const shown = () => {
    const [edited, parsed] = [edit(), job.result()];
    return edited ? { parts: edited.parts, json: parsed?.json } : parsed;
  };

  function change(parts: UrlParts) {
    props.page.setInput(setEdit({ parts, url: buildUrl(parts) }).url);
  }

  return (
    <Split
      fixed="column"
      initial={24}
      first={
        <InputPane
          title="URL"
          value={props.page.input()}
          onChange={props.page.setInput}
          placeholder="https://example.com/path?key=value, a deep link or a query string"
          failure={edit() ? undefined : job.failure()}
          onSample={props.page.loadSample}
        />
      }
      second={
        <ResultPane
          title="Parts"
          job={{
            ...job,
            result: shown,
            failure: () => (edit() ? undefined : job.failure()),
            isSlow: () => !edit() && job.isSlow(),
          }}
          outcome={({ json }) => json}
          hint="Paste a URL, or load the sample. Edit any part, and the URL follows."
          actions={
            <Segmented
              label="Show as"
              choices={[
                { value: 'parts', label: 'Fields' },
                { value: 'json', label: 'JSON' },
              ]}
              value={mode()}
              onChange={setMode}
            />
          }
        >
          {(result) => (
            <>
              <Show
                when={mode() === 'json' && result().json}
                fallback={<PartsForm parts={result().parts} onChange={change} />}
              >
                {(json) => <OutcomeView outcome={json()} label="Parts as JSON" />}
              </Show>
              <Show when={job.failure()}>{(failure) => <ErrorNotice failure={failure()} class="m-2" />}</Show>
            </>
          )}
        </ResultPane>
      }
    />
  );
}
