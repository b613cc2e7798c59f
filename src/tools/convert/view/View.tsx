import ArrowLeftRight from 'lucide-solid/icons/arrow-left-right';
import { createMemo, Show } from 'solid-js';
import { choice, resolveOptions } from '~/engine/options';
import type { Outcome } from '~/engine/outcome';
import { formatSize } from '~/engine/wording';
import { LARGEST_LIST } from '~/formats/csv/largest-list';
import { dataFormat, type DataFormatId, dataFormats, readFormats, writtenFormats } from '~/formats/data/table';
import { IconButton } from '~/ui/controls/Button';
import { Labelled, Select } from '~/ui/controls/fields';
import { Segmented } from '~/ui/controls/Segmented';
import { EditorButtons } from '~/ui/editor/EditorButtons';
import { toastWithUndo } from '~/ui/feedback/toast';
import { stemOf } from '~/ui/files/download';
import { createJob } from '~/ui/jobs/create-job';
import { JobView } from '~/ui/jobs/JobView';
import { Controls } from '~/ui/layout/Controls';
import { Split } from '~/ui/layout/Split';
import { createOperationChoice, rehearseWhileEmpty } from '~/ui/page/create-operation-page';
import { createPageState } from '~/ui/page/create-page-state';
import { type Field, inputField, optionField, type StepChoice, stepField } from '~/ui/page/fields';
import { InputPane } from '~/ui/panes/InputPane';
import { ResultPane } from '~/ui/panes/OutputPane';
import { OutcomeView } from '~/ui/value/OutcomeView';
import { engine } from '~/workers/tasks';
import { asConvertConfig, convert, operations, READ_NAMES } from '../operations';
import { convertOptions } from '../options';
import { ReadingOptions, WritingOptions } from './FormatOptions';
import { createJobWithStart, StartOfResult } from './StartOfResult';
import { TableView, tasks } from './TableView';

const viewOption = choice({
  label: 'Show as',
  choices: [
    ['text', 'Text'],
    ['table', 'Table'],
  ],
});

/** The page always runs `convert`. An address that names another operation sets the same conversion in its options. */
function conversionField(): Field<StepChoice> {
  const field = stepField(operations);
  return {
    ...field,
    fromParams(value, name, params) {
      const { id, configs } = field.fromParams?.(value, name, params) ?? value;
      return { id: convert.id, configs: { [convert.id]: asConvertConfig(id, configs[id]) } };
    },
  };
}

export default function ConvertView() {
  const state = createPageState({ input: inputField(), step: conversionField(), view: optionField(viewOption) });
  const chosen = createOperationChoice(operations, state);
  rehearseWhileEmpty(chosen.operation, state);
  const options = createMemo(() => resolveOptions(convertOptions, chosen.config()));

  // The page takes the rows from a wrapper such as an API's reply, because here the way back is one click.
  const rows = () => (options().to === 'csv' && !options().rowsAt ? { rowsAt: LARGEST_LIST } : {});
  const request = () => {
    const asked = chosen.request();
    return asked && { ...asked, steps: [{ id: convert.id, config: { ...chosen.config(), ...rows() } }] };
  };
  const conversion = () => ({ ...options(), ...rows() });
  const whole = { ...createJob(request, engine.runSteps), recipe: request };
  const job = createJobWithStart(whole, chosen.input, conversion);
  const page = { ...chosen, job };

  // A slow run clears its notes. The last format stays meanwhile, so that its options do not vanish under the pointer.
  const source = createMemo<DataFormatId | undefined>((last) => {
    const { from } = options();
    if (from !== 'auto') return from;
    return (
      dataFormats.find(({ label }) => label === job.notes()['Read as'])?.id ??
      (job.state() === 'running' ? last : undefined)
    );
  });
  const sourceFormat = () => {
    const format = source();
    return format && dataFormat(format).syntax;
  };
  const sources = () => {
    const found = options().from === 'auto' && source();
    return convertOptions.from.choices.map((entry) =>
      entry.value === 'auto' && found ? { ...entry, label: `Detect: ${dataFormat(found).label}` } : entry,
    );
  };

  // What was detected shows in the controls that override it.
  const jobWithoutNotes = { ...job, notes: () => ({}) };

  const showsTable = () => state.values.view === 'table';
  const table = createJob(
    () => (showsTable() && page.input() !== '' ? { input: page.input(), options: conversion() } : undefined),
    tasks.tabulateInput,
  );

  async function loadSample() {
    const { from, to } = options();
    const id = from !== 'auto' ? from : showsTable() ? 'csv' : to === 'json' ? 'yaml' : 'json';
    page.setInput(dataFormat(id).sample ?? (await tasks.sampleFile(id)));
  }

  /** Bytes do not always say what they are, so a binary format's row names its file. */
  function asTarget(outcome: Outcome): Outcome {
    const {
      mediaType,
      label,
      extensions: [extension = 'bin'],
    } = dataFormat(options().to);
    if (!mediaType || job.state() !== 'done') return outcome;
    const content = new Blob([outcome.content], { type: mediaType });
    return { ...outcome, content, mediaType, label, extension, isText: false, format: 'bytes' };
  }

  const canSwap = () =>
    writtenFormats.some(({ id }) => id === source()) && readFormats.some(({ id }) => id === options().to);

  function swap() {
    const { input, step } = state.values;
    const { to, outputDelimiter, outputHeader } = options();
    const reading =
      to === 'csv' ? { delimiter: outputDelimiter === ',' ? '' : outputDelimiter, header: outputHeader } : {};
    const config = {
      ...page.config(),
      ...reading,
      from: to,
      to: source() ?? to,
      charset: 'auto',
      skipLines: undefined,
      rowsAt: undefined,
    };
    const output = whole.result()?.content;
    state.set({ input: output ?? input, step: { ...step, configs: { [convert.id]: config } } });
    if (output !== undefined) toastWithUndo('The output is now the input', () => state.set({ input, step }));
  }

  return (
    <>
      <Controls end={<EditorButtons />}>
        <div class="flex max-w-full items-center gap-2">
          <Labelled label="From">
            <Select
              class="w-40"
              label="From"
              choices={sources()}
              value={options().from}
              onChange={(from) => page.setOption('from', from)}
            />
          </Labelled>
          <IconButton
            icon={ArrowLeftRight}
            label="Swap"
            disabled={!canSwap() || job.state() === 'running'}
            onClick={swap}
          />
          <Labelled label="To">
            <Select
              label="To"
              choices={convertOptions.to.choices}
              value={options().to}
              onChange={(to) => page.setOption('to', to)}
            />
          </Labelled>
        </div>
        <WritingOptions page={page} options={options()} format={options().to} />
      </Controls>
      <div class="flex grow flex-col max-md:min-h-210">
        <Split
          first={
            <InputPane
              value={page.input()}
              onChange={page.setInput}
              format={sourceFormat()}
              placeholder={`Paste or drop data: ${READ_NAMES}`}
              failure={job.failure()}
              onSample={() => void loadSample()}
              footer={<ReadingOptions page={page} options={options()} format={source()} />}
            />
          }
          second={
            <ResultPane
              title={dataFormat(options().to).label}
              job={jobWithoutNotes}
              outcome={asTarget}
              onFix={page.applyFix}
              fileStem={stemOf(page.input(), 'converted')}
              hint="Paste or drop some data, or load the sample. Its format is detected, and whatever the target cannot hold is listed here."
              detail={
                <Show when={whole.result()}>
                  {(outcome) => <span class="truncate">{formatSize(outcome().size)}</span>}
                </Show>
              }
              actions={<Segmented {...viewOption} value={state.values.view} onChange={(view) => state.set({ view })} />}
            >
              {(outcome) => (
                <>
                  <Show when={job.showsStart()}>
                    <StartOfResult job={whole} />
                  </Show>
                  <Show
                    when={showsTable()}
                    fallback={
                      <OutcomeView
                        outcome={asTarget(outcome())}
                        label="Output"
                        mode={asTarget(outcome()).isText ? 'text' : 'hex'}
                      />
                    }
                  >
                    <JobView job={table}>{(preview) => <TableView table={preview()} />}</JobView>
                  </Show>
                </>
              )}
            </ResultPane>
          }
        />
      </div>
    </>
  );
}
