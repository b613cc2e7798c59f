import ArrowLeftRight from 'lucide-solid/icons/arrow-left-right';
import CircleCheck from 'lucide-solid/icons/circle-check';
import Files from 'lucide-solid/icons/files';
import { batch, createEffect, createMemo, createSignal, type JSX, Match, Show, Switch } from 'solid-js';
import { type Failure, messageOf } from '~/engine/errors';
import { formatCount, plural } from '~/engine/wording';
import { IconButton } from '~/ui/controls/Button';
import { Segmented } from '~/ui/controls/Segmented';
import { EmptyState } from '~/ui/feedback/notices';
import { toast } from '~/ui/feedback/toast';
import { createJob } from '~/ui/jobs/create-job';
import { Split } from '~/ui/layout/Split';
import { VirtualList } from '~/ui/lists/VirtualList';
import type { OperationChoice } from '~/ui/page/create-operation-page';
import type { Input } from '~/ui/page/input';
import { DocumentsPane } from '~/ui/panes/DocumentsPane';
import { InputPane } from '~/ui/panes/InputPane';
import { ResultPane } from '~/ui/panes/OutputPane';
import { OutcomeView } from '~/ui/value/OutcomeView';
import { engine, tasksOf } from '~/workers/tasks';
import type { Finding } from '../tasks';

const tasks = tasksOf<typeof import('../tasks')>('json');

const CHECKS = {
  compare: {
    option: 'against',
    title: 'Compare with',
    raw: 'Patch',
    unit: 'difference',
    success: 'The documents are equal',
    hint: 'Give two documents as JSON, YAML or .env, or load the sample. Key order and spacing are not differences.',
  },
  validate: {
    option: 'schema',
    title: 'Schema',
    raw: 'JSON',
    unit: 'error',
    success: 'The input is valid',
    hint: 'Give a document and a JSON Schema or an OpenAPI file, as JSON or YAML, or load the sample.',
  },
};

const TONES: Record<string, string> = { Added: 'text-success', Changed: 'text-warning' };

function FindingRow(props: { finding: Finding | undefined }) {
  return (
    <div class="flex h-full flex-col justify-center gap-0.5 border-b px-3">
      <p class="flex items-center gap-2">
        <span class={`badge ${TONES[props.finding?.label ?? ''] ?? 'text-danger'}`}>{props.finding?.label}</span>
        <span class="code truncate">{props.finding?.path}</span>
      </p>
      <Show
        when={props.finding?.message}
        fallback={
          <p class="code flex gap-2">
            <Show when={props.finding?.before}>
              {(text) => (
                <span class="truncate text-danger" title={text()}>
                  − {text()}
                </span>
              )}
            </Show>
            <Show when={props.finding?.after}>
              {(text) => (
                <span class="truncate text-success" title={text()}>
                  + {text()}
                </span>
              )}
            </Show>
          </p>
        }
      >
        <p class="truncate text-muted" title={props.finding?.message}>
          {props.finding?.message}
        </p>
      </Show>
    </div>
  );
}

interface TwoDocumentsProps {
  page: OperationChoice;
  check: keyof typeof CHECKS;
  /** A file that stands in for the option's text. */
  file: Blob | undefined;
  onFile: (file: Blob | undefined) => void;
  /** Called before the other document becomes the input. */
  onSwap: () => void;
  inputPane: (failure: () => Failure | undefined) => JSX.Element;
}

/** The input beside a schema or another document, and what checking one against the other finds. */
export default function TwoDocuments(props: TwoDocumentsProps) {
  const [view, setView] = createSignal<'list' | 'raw'>('list');
  const check = () => CHECKS[props.check];
  const other = createMemo(() => props.file ?? String(props.page.config()[check().option] ?? ''));

  const isYaml = () => /^\s*[^\s[{/]/.test(String(props.page.config()[check().option] ?? ''));

  const job = createJob(
    () => {
      const request = { input: props.page.input(), other: other(), config: props.page.config() };
      return request.input === '' || request.other === '' ? undefined : { ...request, check: props.check };
    },
    (request, control) => tasks[request.check](request, control),
  );
  const failureIn = (option: string) => {
    const failure = job.failure();
    return failure?.option === option ? { ...failure, option: undefined } : undefined;
  };

  const references = () => String(props.page.config().references ?? '');
  const [wantsReferences, setWantsReferences] = createSignal(false);
  // The pane opens when it is needed, and then stays, so that it does not come and go while the user types.
  createEffect(() => (references() !== '' || failureIn('references')) && setWantsReferences(true));

  function setOther(value: Input) {
    batch(() => {
      props.onFile(typeof value === 'string' ? undefined : value);
      props.page.setOption(check().option, typeof value === 'string' ? value : '');
    });
  }

  /** A file that fits an editor becomes the option's text, so that drafts and links hold it. */
  async function openOther(value: Input) {
    setOther(value);
    if (typeof value === 'string') return;
    const { content } = await engine.previewFile(value);
    if (typeof content === 'string' && other() === value && value.size <= 1_000_000) setOther(content);
  }

  function swap() {
    const [input, second] = [props.page.input(), other()];
    batch(() => {
      props.onSwap();
      props.page.setInput(second);
      setOther(input);
    });
  }

  const otherPane = (
    <InputPane
      secondary
      title={check().title}
      format={isYaml() ? 'yaml' : 'json'}
      value={other()}
      onChange={(value) => void openOther(value).catch((error) => toast(messageOf(error), { failed: true }))}
      failure={failureIn(check().option)}
      actions={
        <Show
          when={props.check === 'compare'}
          fallback={
            <IconButton
              icon={Files}
              label="Show referenced schemas"
              aria-pressed={wantsReferences()}
              onClick={() => setWantsReferences(!wantsReferences())}
            />
          }
        >
          <IconButton icon={ArrowLeftRight} label="Swap the documents" onClick={swap} />
        </Show>
      }
    />
  );

  return (
    <Split
      first={
        <div class="grid min-h-0 min-w-0 auto-rows-fr grid-cols-1 gap-3">
          {props.inputPane(job.failure)}
          {otherPane}
          <Show when={wantsReferences()}>
            <DocumentsPane
              title="Referenced schemas"
              placeholder="Drop the files that $ref points at, or paste one"
              value={references()}
              onChange={(text) => props.page.setOption('references', text)}
              failure={failureIn('references')}
            />
          </Show>
        </div>
      }
      second={
        <ResultPane
          job={job}
          hint={check().hint}
          onFix={props.page.applyFix}
          fileStem={props.page.operation().id}
          outcome={({ outcome }) => outcome}
          detail={<Show when={job.result()}>{(result) => <>{plural(result().count, check().unit)}</>}</Show>}
          actions={
            <Segmented
              label="Show as"
              choices={[
                { value: 'list', label: 'List' },
                { value: 'raw', label: check().raw },
              ]}
              value={view()}
              onChange={setView}
            />
          }
        >
          {(result) => (
            <Switch fallback={<EmptyState icon={CircleCheck} title={check().success} />}>
              <Match when={view() === 'raw'}>
                <OutcomeView outcome={result().outcome} label="Output" />
              </Match>
              <Match when={result().count > 0}>
                <VirtualList label="Findings" count={result().shown.length} rowHeight={56}>
                  {(index) => <FindingRow finding={result().shown[index]} />}
                </VirtualList>
                <Show when={result().count > result().shown.length}>
                  <p class="shrink-0 border-t px-3 py-1 text-xs text-muted">
                    The list stops at {formatCount(result().shown.length)}. The patch is complete.
                  </p>
                </Show>
              </Match>
            </Switch>
          )}
        </ResultPane>
      }
    />
  );
}
