import NotebookText from 'lucide-solid/icons/notebook-text';
import { batch, createEffect, createMemo, lazy, Show } from 'solid-js';
import type { Failure, Fix } from '~/engine/errors';
import { choice, parseOption } from '~/engine/options';
import { isBoolean, setting } from '~/storage/settings';
import { Button } from '~/ui/controls/Button';
import { Labelled, Select, TextField } from '~/ui/controls/fields';
import { OptionForm } from '~/ui/controls/OptionForm';
import { Segmented } from '~/ui/controls/Segmented';
import { EditorButtons } from '~/ui/editor/EditorButtons';
import { createJob } from '~/ui/jobs/create-job';
import { Controls } from '~/ui/layout/Controls';
import { Split } from '~/ui/layout/Split';
import {
  createOperationChoice,
  type OperationChoice,
  operationFields,
  rehearseWhileEmpty,
} from '~/ui/page/create-operation-page';
import { createPageState } from '~/ui/page/create-page-state';
import { memoryField, optionField } from '~/ui/page/fields';
import { currentParams } from '~/ui/page/navigation';
import { InputPane } from '~/ui/panes/InputPane';
import { engine } from '~/workers/tasks';
import { jsonFormat, operations } from '../operations';
import { jsonToTypes } from '../schema-operations';
import { createNotebook } from './create-notebook';
import { QUERIES, QueryBar } from './QueryBar';
import { ResultOutput } from './ResultOutput';
import { SnippetStatus } from './SnippetStatus';

const NotebookPanel = lazy(() => import('./NotebookPanel'));
const TwoDocuments = lazy(() => import('./TwoDocuments'));

const TABS: Record<string, string | undefined> = {
  'json-format': 'Format',
  'json-minify': 'Minify',
  'json-query': 'JSONPath',
  jq: 'jq',
  'json-validate': 'Schema',
  'json-diff': 'Compare',
  'json-to-types': 'Types',
  'json-repair': 'Repair',
};
const CHECKS: Record<string, 'validate' | 'compare' | undefined> = {
  'json-validate': 'validate',
  'json-diff': 'compare',
};
/** Options that have a control of their own. */
const SHOWN_APART = ['path', 'filter', 'schema', 'references', 'against', 'name'];

const REPAIR = { label: 'Try to repair', steps: [{ id: 'json-repair' }] };
/** Opens Repair, which lists its changes and leaves the input as it is. */
const PREVIEW = { label: 'Show what would change' };

const views = choice({
  label: 'Show as',
  choices: [
    ['text', 'Text'],
    ['tree', 'Tree'],
    ['table', 'Table'],
  ],
});

const [isNotebookOpen, setNotebookOpen] = setting('json:notebook', false, isBoolean);

/** A menu, since the modes leave the row no room for its tabs. */
function IndentField(props: { page: OperationChoice }) {
  const { indent } = jsonFormat.options;
  return (
    <Labelled label={indent.label}>
      <Select
        {...indent}
        value={parseOption('indent', indent, props.page.config().indent)}
        onChange={(value) => props.page.setOption('indent', value)}
      />
    </Labelled>
  );
}

export default function JsonView() {
  const isFromLink = 'share' in currentParams();
  const state = createPageState({
    ...operationFields(operations),
    view: optionField(views),
    files: memoryField<Record<string, Blob | undefined>>({}),
  });
  const notebook = createNotebook(
    () => state.values.input,
    (input) => state.set({ input }),
  );
  createEffect(() => isNotebookOpen() && state.isRestored() && notebook.load(!isFromLink));

  const chosen = createOperationChoice(operations, {
    ...state,
    set(changes) {
      state.set(changes);
      if (changes.input !== undefined) notebook.edited(changes.input);
    },
  });
  rehearseWhileEmpty(chosen.operation, state);
  const id = () => chosen.operation().id;
  const check = createMemo(() => CHECKS[id()]);
  const job = createJob(() => (check() ? undefined : chosen.request()), engine.runSteps);
  const page = { ...chosen, job };

  const setFile = (file: Blob | undefined) => state.set({ files: { ...state.values.files, [id()]: file } });

  function loadSample() {
    batch(() => {
      // The sample may fill an empty snippet, but never replaces one's text.
      if (page.input() !== '') notebook.close();
      setFile(undefined);
      page.loadSample();
    });
  }

  /** A fault in the input can always be handed to Repair, whether or not it has a fix that needs no guess. */
  const failure = createMemo(() => {
    const found = job.failure();
    const isRepairable = found?.line !== undefined && !found.option && !found.fixes && id() !== 'json-repair';
    return isRepairable ? { ...found, fixes: [REPAIR, PREVIEW] } : found;
  });

  const applyFix = (fix: Fix) => (fix.label === PREVIEW.label ? page.select('json-repair') : page.applyFix(fix));

  const inputPane = (fault: () => Failure | undefined) => (
    <InputPane
      value={page.input()}
      onChange={page.setInput}
      format="json"
      failure={fault()}
      onSample={loadSample}
      actions={
        <Button
          variant="ghost"
          size="small"
          icon={NotebookText}
          aria-label="Notebook"
          aria-pressed={isNotebookOpen()}
          onClick={() => setNotebookOpen(!isNotebookOpen())}
        >
          <span class={isNotebookOpen() ? 'hidden' : 'max-md:hidden'}>Notebook</span>
        </Button>
      }
      footer={<SnippetStatus notebook={notebook} />}
    />
  );

  return (
    <>
      <Controls end={<EditorButtons />}>
        <Segmented
          label="Operation"
          choices={operations
            .filter((operation) => TABS[operation.id] ?? operation.id === id())
            .map((operation) => ({ value: operation.id, label: TABS[operation.id] ?? operation.title }))}
          value={id()}
          onChange={page.select}
        />
        <OptionForm
          options={page.operation().options}
          config={page.config()}
          onChange={page.setOption}
          omit={SHOWN_APART}
          tuck={['shortArrays']}
          fields={{ indent: () => <IndentField page={page} /> }}
        />
        <Show when={id() === 'json-to-types'}>
          <Labelled label="Name">
            <TextField
              label="Name"
              class="w-28"
              value={String(page.config().name ?? jsonToTypes.options.name.default)}
              onChange={(name) => page.setOption('name', name)}
            />
          </Labelled>
        </Show>
      </Controls>
      <div class="flex grow gap-3 max-lg:flex-col">
        <Show when={isNotebookOpen()}>
          <NotebookPanel notebook={notebook} input={page.input()} />
        </Show>
        <div
          class="flex min-w-0 grow flex-col gap-3"
          classList={{ 'max-md:min-h-200': check() !== undefined || state.values.view !== 'text' }}
        >
          <Show when={QUERIES[id()]}>
            <QueryBar page={page} invalid={job.failure()?.option} />
          </Show>
          <Show
            when={check()}
            keyed
            fallback={
              <Split
                first={inputPane(job.failure)}
                second={
                  <ResultOutput
                    page={{ ...page, applyFix, job: { ...job, failure } }}
                    views={views}
                    view={state.values.view}
                    onView={(view) => state.set({ view })}
                  />
                }
              />
            }
          >
            {(kind) => (
              <TwoDocuments
                page={page}
                check={kind}
                file={state.values.files[id()]}
                onFile={setFile}
                onSwap={notebook.close}
                inputPane={inputPane}
              />
            )}
          </Show>
        </div>
      </div>
    </>
  );
}
