import { createMemo, Show } from 'solid-js';
import type { Choices } from '~/formats/secrets/review';
import { OptionForm } from '~/ui/controls/OptionForm';
import { Editor, type EditorHandle, type Mark } from '~/ui/editor/Editor';
import { stemOf } from '~/ui/files/download';
import { createJob } from '~/ui/jobs/create-job';
import { Controls } from '~/ui/layout/Controls';
import { OrientationButton, Split } from '~/ui/layout/Split';
import { createOperationChoice, operationFields } from '~/ui/page/create-operation-page';
import { createPageState } from '~/ui/page/create-page-state';
import { OperationPicker } from '~/ui/page/StandardPage';
import { InputPane } from '~/ui/panes/InputPane';
import { ResultPane } from '~/ui/panes/OutputPane';
import { OutcomeView } from '~/ui/value/OutcomeView';
import { tasksOf } from '~/workers/tasks';
import { operations, redact } from '../operations';
import type { Row, Scan } from '../tasks';
import { Findings } from './Findings';
import { MarkForm } from './MarkForm';

const tasks = tasksOf<typeof import('../tasks')>('scan');

const MARKS: Record<Row['state'], string> = {
  secret: 'bg-danger/25',
  personal: 'bg-warning/25',
  marked: 'bg-accent/20',
  kept: 'underline decoration-dotted',
  random: 'underline decoration-warning decoration-dotted',
};

function ScanOutput(props: { scan: Scan; label: string }) {
  const markedText = () => {
    const { content } = props.scan.outcome;
    return typeof content === 'string' && props.scan.placeholders.length > 0 ? content : undefined;
  };
  const marks = () => props.scan.placeholders.map((range) => ({ ...range, class: 'rounded-sm bg-accent/20' }));
  return (
    <Show when={markedText()} fallback={<OutcomeView outcome={props.scan.outcome} label={props.label} />}>
      {(text) => <Editor label={props.label} value={text()} marks={marks()} />}
    </Show>
  );
}

export default function ScanView() {
  let editor: EditorHandle | undefined;
  const page = createOperationChoice(operations, createPageState(operationFields(operations)));
  const isRedacting = () => page.operation() === redact;
  const title = () => (isRedacting() ? 'Redacted copy' : 'Report');
  const skipped = () => String(page.config().skip ?? '').match(/[^\s,]+/g) ?? [];
  const listed = (name: keyof Choices) => String(page.config()[name] ?? '');

  const job = createJob(() => {
    if (page.input() === '') return undefined;
    const { id } = page.operation();
    return {
      input: page.input(),
      secrets: id !== 'pii-detect' && page.config().secrets !== false,
      personal: id !== 'secret-detect' && page.config().personal !== false,
      skip: skipped().join(),
      keep: listed('keep'),
      hide: listed('hide'),
      lists: !isRedacting(),
    };
  }, tasks.scan);

  const marks = createMemo(() =>
    [...(job.result()?.shown ?? []), ...(job.result()?.random ?? [])]
      .sort((left, right) => left.index - right.index)
      .map(({ index, length, type, state }): Mark => ({
        from: index,
        to: index + length,
        title: type,
        class: `rounded-sm ${MARKS[state]}`,
      })),
  );

  function toggle(type: string) {
    const others = skipped().filter((other) => other !== type);
    page.setOption('skip', (others.length < skipped().length ? others : [...others, type]).join());
  }

  const add = (name: keyof Choices, value: string) =>
    page.setOption(name, `${listed(name)}\n${value}`.replace(/^\n/, ''));

  function remove(name: keyof Choices, isMeant: (line: string) => boolean) {
    const others = listed(name)
      .split('\n')
      .filter((line) => !isMeant(line));
    page.setOption(name, others.join('\n'));
  }

  /** Keeps what is redacted, and redacts what is kept. */
  function flip({ state, value = '' }: Row) {
    if (state === 'kept') remove('keep', (line) => line === value);
    // Marks that overlap are one row.
    else if (state === 'marked') remove('hide', (line) => value.includes(line));
    else add(state === 'random' ? 'hide' : 'keep', value);
  }

  return (
    <>
      <Controls end={<OrientationButton />}>
        <OperationPicker page={page} labels={{ 'pii-detect': 'List personal data', 'secret-detect': 'List secrets' }} />
        <Show when={isRedacting()}>
          <OptionForm
            options={redact.options}
            omit={['skip', 'keep', 'hide']}
            config={page.config()}
            onChange={page.setOption}
          />
        </Show>
      </Controls>
      <Split
        first={
          <InputPane
            value={page.input()}
            onChange={page.setInput}
            onSample={page.loadSample}
            placeholder="Paste a log, a config file or a message, or drop a file"
            marks={marks()}
            handle={(handle) => (editor = handle)}
          />
        }
        second={
          <ResultPane
            title={title()}
            job={{ ...job, recipe: page.request }}
            fileStem={`${stemOf(page.input(), 'text')}-${isRedacting() ? 'redacted' : 'findings'}`}
            hint="Paste some text to get a copy with its secrets and personal data replaced, for a ticket or a prompt."
            outcome={({ outcome }) => outcome}
          >
            {(scan) => <ScanOutput scan={scan()} label={title()} />}
          </ResultPane>
        }
      />
      <Findings
        scan={job.result()}
        skipped={skipped()}
        onToggle={toggle}
        onPick={({ index, length }) => editor?.select(index, index + length)}
        onFlip={isRedacting() ? flip : undefined}
        actions={
          <Show when={isRedacting()}>
            <MarkForm onMark={(text) => add('hide', text)} />
          </Show>
        }
      />
    </>
  );
}
