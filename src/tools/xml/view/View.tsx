import CircleCheck from 'lucide-solid/icons/circle-check';
import { createMemo, createSignal, Match, Show, Switch } from 'solid-js';
import { plural } from '~/engine/wording';
import { TextField } from '~/ui/controls/fields';
import { OptionForm } from '~/ui/controls/OptionForm';
import { Segmented } from '~/ui/controls/Segmented';
import type { EditorHandle, Mark } from '~/ui/editor/Editor';
import { EmptyState } from '~/ui/feedback/notices';
import { stemOf } from '~/ui/files/download';
import { createJob } from '~/ui/jobs/create-job';
import { Controls } from '~/ui/layout/Controls';
import { OrientationButton, Split } from '~/ui/layout/Split';
import { createOperationChoice, operationFields } from '~/ui/page/create-operation-page';
import { createPageState } from '~/ui/page/create-page-state';
import { OperationPicker } from '~/ui/page/StandardPage';
import { DocumentsPane } from '~/ui/panes/DocumentsPane';
import { InputPane } from '~/ui/panes/InputPane';
import { ResultPane } from '~/ui/panes/OutputPane';
import { OutcomeView } from '~/ui/value/OutcomeView';
import { tasksOf } from '~/workers/tasks';
import { htmlSelect, operations, xmlValidate, xpath } from '../operations';
import type { Findings } from '../tasks';
import { Rows } from './Rows';

const tasks = tasksOf<typeof import('../tasks')>('xml');

const LABELS = { [xpath.id]: 'XPath', [htmlSelect.id]: 'CSS selector', [xmlValidate.id]: 'XSD' };
const QUERIES = {
  [xpath.id]: { name: 'path', ...xpath.options.path },
  [htmlSelect.id]: { name: 'selector', ...htmlSelect.options.selector },
};
const VIEWS = [
  { value: 'list', label: 'List' },
  { value: 'raw', label: 'Raw' },
] as const;

/** Tints would muddy each other, so a match inside another has none of its own. */
function marksOf({ kind, rows }: Findings): Mark[] {
  const marks: Mark[] = [];
  for (const { span, text } of rows) {
    if (!span || span.from < (marks.at(-1)?.to ?? 0)) continue;
    marks.push(kind === 'errors' ? { ...span, class: 'cm-errorMark', title: text } : { ...span, class: 'bg-blue/15' });
  }
  return marks;
}

function summarize({ kind, count }: Findings): string {
  if (kind === 'errors') return plural(count, 'error');
  return kind === 'matches' ? plural(count, 'match', 'matches') : `A ${kind}`;
}

export default function XmlView() {
  let editor: EditorHandle | undefined;
  const page = createOperationChoice(operations, createPageState(operationFields(operations)));
  const [view, setView] = createSignal<'list' | 'raw'>('list');
  const query = () => QUERIES[page.operation().id];
  const textOf = (option: string) => String(page.config()[option] ?? '');

  const job = createJob(() => {
    const option = query()?.name;
    if (page.input() === '' || (option && textOf(option).trim() === '')) return undefined;
    return { step: { id: page.operation().id, config: page.config() }, input: page.input() };
  }, tasks.examine);
  const marks = createMemo(() => {
    const findings = job.result();
    return findings && marksOf(findings);
  });
  const schemaFailure = () => {
    const failure = job.failure();
    return failure?.option === 'schema' ? { ...failure, option: undefined } : undefined;
  };
  const format = () => {
    const readAs = job.notes()['Read as'];
    return readAs === undefined ? page.operation().inputFormat : readAs === 'HTML' ? 'html' : 'xml';
  };

  return (
    <>
      <Controls end={<OrientationButton />}>
        <OperationPicker page={page} labels={LABELS} />
        <OptionForm
          options={page.operation().options}
          omit={['path', 'selector', 'schema']}
          config={page.config()}
          onChange={page.setOption}
          invalid={job.failure()?.option}
        />
      </Controls>
      <Show when={query()}>
        {(option) => (
          <TextField
            class="shrink-0"
            label={option().label}
            placeholder={option().placeholder}
            value={textOf(option().name)}
            invalid={job.failure()?.option === option().name}
            onChange={(value) => page.setOption(option().name, value)}
          />
        )}
      </Show>
      <Split
        first={
          <div class="grid min-h-0 min-w-0 auto-rows-fr grid-cols-1 gap-3">
            <InputPane
              value={page.input()}
              onChange={page.setInput}
              format={format()}
              failure={job.failure()}
              marks={marks()}
              handle={(handle) => (editor = handle)}
              onSample={page.loadSample}
            />
            <Show when={!query()}>
              <DocumentsPane
                title="Schema"
                format="xml"
                placeholder="Paste an XSD, or drop it here with the files that it includes and imports"
                value={textOf('schema')}
                onChange={(schema) => page.setOption('schema', schema)}
                failure={schemaFailure()}
              />
            </Show>
          </div>
        }
        second={
          <ResultPane
            title="Result"
            job={{ ...job, recipe: page.request }}
            hint={
              query()
                ? 'Give XML or HTML and write a query above, or load the sample. Matches are marked as you type.'
                : 'Give XML and its XSD, or load the sample. Nothing that they name is ever fetched.'
            }
            fileStem={stemOf(page.input(), page.operation().id)}
            outcome={({ outcome }) => outcome}
            onFix={page.applyFix}
            detail={<Show when={job.result()}>{(findings) => <>{summarize(findings())}</>}</Show>}
            actions={<Segmented label="Show as" choices={VIEWS} value={view()} onChange={setView} />}
          >
            {(findings) => (
              <Switch fallback={<OutcomeView outcome={findings().outcome} label="Result" />}>
                <Match when={findings().kind === 'matches' && findings().count === 0}>
                  <EmptyState title="No matches" />
                </Match>
                <Match when={findings().outcome.size === 0 && findings().kind === 'string'}>
                  <EmptyState title="An empty string" />
                </Match>
                <Match when={view() === 'list' && findings().count === 0}>
                  <EmptyState icon={CircleCheck} title="The document is valid" />
                </Match>
                <Match when={view() === 'list' && findings().rows.length > 0 && textOf('output') !== 'json'}>
                  <Rows findings={findings()} onSelect={({ span }) => span && editor?.select(span.from, span.to)} />
                </Match>
              </Switch>
            )}
          </ResultPane>
        }
      />
    </>
  );
}
