import ArrowLeftRight from 'lucide-solid/icons/arrow-left-right';
import { batch, createMemo, onCleanup, Show } from 'solid-js';
import { parseOption } from '~/engine/options';
import { Button } from '~/ui/controls/Button';
import { Labelled, TextField } from '~/ui/controls/fields';
import { OptionForm } from '~/ui/controls/OptionForm';
import { Segmented } from '~/ui/controls/Segmented';
import { ModeOffer } from '~/ui/feedback/ModeOffer';
import { toast, toastWithUndo } from '~/ui/feedback/toast';
import { createJob } from '~/ui/jobs/create-job';
import { ComparisonLayout } from '~/ui/layout/ComparisonLayout';
import { Controls } from '~/ui/layout/Controls';
import { isNarrow } from '~/ui/layout/create-media-query';
import { createOperationChoice, operationFields } from '~/ui/page/create-operation-page';
import { createPageState } from '~/ui/page/create-page-state';
import { inputField } from '~/ui/page/fields';
import type { Input } from '~/ui/page/input';
import { InputPane } from '~/ui/panes/InputPane';
import { openSession } from '~/workers/tasks';
import { listCompare, operations, tableCompare } from '../operations';
import { listOptions, tableOptions } from '../options';
import type { Request } from '../tasks';
import { Lists } from './Lists';
import { Tables } from './Tables';

const MODES = [
  { value: listCompare.id, label: 'Lists' },
  { value: tableCompare.id, label: 'Tables' },
];
const SHOWN_ELSEWHERE = ['against', 'againstName', 'key', 'show', 'to'];
const isTableFile = (input: Input) => input instanceof File && /\.(csv|tsv|xls[xm]|parquet|jsonl?)$/i.test(input.name);

export default function CompareView() {
  const state = createPageState({ ...operationFields(operations), against: inputField() });
  const { values, set } = state;
  const page = createOperationChoice(operations, state);
  const { tasks, close } = openSession<typeof import('../tasks')>('compare');
  onCleanup(close);

  const isTables = () => page.operation().id === tableCompare.id;
  /** A step that is opened here has it among its options. The pane's own field takes a file too, and serves both modes. */
  const against = createMemo(() => String(page.config().against ?? '') || values.against);
  function setSides(input: Input, second: Input) {
    batch(() => {
      if (page.config().against) page.setOption('against', '');
      set({ input, against: second });
    });
  }

  let counter = 0;
  const first = createMemo(() => ({ id: ++counter, content: values.input }));
  const second = createMemo(() => ({ id: ++counter, content: against() }));
  const request = (): Request | undefined =>
    values.input === '' || against() === ''
      ? undefined
      : { first: first(), second: second(), config: { ...page.config(), against: '' } };
  const lists = createJob(() => (isTables() ? undefined : request()), tasks.openLists);
  const tables = createJob(() => (isTables() ? request() : undefined), tasks.openTables);
  const failure = () => (isTables() ? tables : lists).failure();
  const secondFailure = () => {
    const failed = failure();
    return failed?.option === 'against' ? { ...failed, option: undefined } : undefined;
  };
  function recipe() {
    const text = against();
    if (typeof text !== 'string') return undefined;
    return { steps: [{ id: page.operation().id, config: { ...page.config(), against: text } }], input: values.input };
  }
  /** They outlast a key that is half typed. */
  const shared = createMemo((before: string[]) => tables.result()?.shared ?? before, []);

  function undoably(message: string, change: () => void) {
    const before = { ...values };
    const isLoss = values.input !== '' || against() !== '';
    batch(change);
    // After the pane's own offer, which would bring back only one side.
    if (isLoss) queueMicrotask(() => toastWithUndo(message, () => set(before)));
  }

  function loadSample() {
    const [{ input = '', config: { against: other = '', ...config } = {} } = {}] = page.operation().examples;
    const step = { ...values.step, configs: { ...values.step.configs, [values.step.id]: config } };
    undoably('Sample loaded', () => set({ input, against: String(other), step }));
  }

  function open(files: File[], side: 'first' | 'second') {
    const [one, other] = files;
    if (files.length > 2) return toast('Two files are compared at a time.', { failed: true });
    if (!one) return;
    if (other) return undoably('Inputs replaced', () => setSides(one, other));
    const change = () => (side === 'first' ? setSides(one, against()) : setSides(values.input, one));
    if ((side === 'first' ? values.input : against()) === '') change();
    else undoably('Input replaced', change);
  }

  function swap() {
    const { from, againstFrom, sheet, againstSheet, column, againstColumn } = page.config();
    const config = {
      ...(againstFrom && againstFrom !== 'auto' && { from: againstFrom, againstFrom: from }),
      ...(againstSheet && { sheet: againstSheet, againstSheet: sheet || '1' }),
      ...(!isTables() && { column: againstColumn, againstColumn: column }),
    };
    batch(() => {
      setSides(against(), values.input);
      page.applyFix({ label: '', config });
    });
  }

  const noun = () => (isTables() ? 'table' : 'list');
  const Inputs = () => (
    <>
      <InputPane
        title={`First ${noun()}`}
        value={values.input}
        onChange={page.setInput}
        onFiles={(files) => open(files, 'first')}
        failure={failure()}
        onSample={loadSample}
      />
      <InputPane
        secondary
        title={`Second ${noun()}`}
        value={against()}
        onChange={(input) => setSides(values.input, input)}
        onFiles={(files) => open(files, 'second')}
        failure={secondFailure()}
      />
    </>
  );
  const Result = () => (
    <Show
      when={isTables()}
      fallback={
        <Lists
          isNarrow={isNarrow()}
          tasks={tasks}
          job={{ ...lists, recipe }}
          onFix={page.applyFix}
          show={parseOption('show', listOptions.show, page.config().show)}
        />
      }
    >
      <Tables tasks={tasks} job={{ ...tables, recipe }} onFix={page.applyFix} config={page.config()} />
    </Show>
  );

  return (
    <>
      <Controls
        end={
          <Button variant="ghost" icon={ArrowLeftRight} onClick={swap}>
            Swap
          </Button>
        }
      >
        <Segmented label="Compare" choices={MODES} value={page.operation().id} onChange={page.select} />
        <Show when={isTables()}>
          <Labelled label={tableOptions.key.label} help={tableOptions.key.help}>
            <TextField
              class="w-44"
              label={tableOptions.key.label}
              value={String(page.config().key ?? '')}
              onChange={(key) => page.setOption('key', key)}
              placeholder={tables.notes().Key ?? tableOptions.key.placeholder}
              suggestions={shared()}
              invalid={failure()?.option === 'key'}
            />
          </Labelled>
        </Show>
        <OptionForm
          options={page.operation().options}
          omit={SHOWN_ELSEWHERE}
          config={page.config()}
          onChange={page.setOption}
          invalid={failure()?.option}
        />
      </Controls>
      <Show when={!isTables() && isTableFile(values.input) && isTableFile(against())}>
        <ModeOffer action="Compare as tables" onAccept={() => page.select(tableCompare.id)}>
          Both files are tables, whose rows can be paired by a key.
        </ModeOffer>
      </Show>
      <ComparisonLayout inputs={<Inputs />} result={<Result />} />
    </>
  );
}
