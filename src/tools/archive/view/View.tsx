import { createComputed, type JSX, Match, on, Switch } from 'solid-js';
import { innerName } from '~/formats/compression/formats';
import { Segmented } from '~/ui/controls/Segmented';
import { createJob } from '~/ui/jobs/create-job';
import { createOperationChoice, type OperationChoice, operationFields } from '~/ui/page/create-operation-page';
import { createPageState } from '~/ui/page/create-page-state';
import { memoryField } from '~/ui/page/fields';
import { sizeOf } from '~/ui/page/input';
import { StandardPage } from '~/ui/page/StandardPage';
import { OutputPane } from '~/ui/panes/OutputPane';
import { engine } from '~/workers/tasks';
import { archiveExtract, archiveList, decompress, operations, zip, zstd } from '../operations';
import { Browse } from './Browse';
import { MakeZip } from './MakeZip';

const MODES = [
  { value: archiveExtract.id, label: 'Browse' },
  { value: zip.id, label: 'Make ZIP' },
  { value: decompress.id, label: 'Decompress' },
  { value: zstd.id, label: 'Zstd' },
];

function Compression(props: { page: OperationChoice; picker: JSX.Element }) {
  const job = { ...createJob(() => props.page.request(), engine.runSteps), recipe: () => props.page.request() };

  function fileName(): string | undefined {
    const input = props.page.input();
    if (!(input instanceof File)) return undefined;
    const name = props.page.operation() === zstd ? `${input.name}.zst` : innerName(input.name);
    return name === input.name ? undefined : name;
  }

  return (
    <StandardPage
      page={{ ...props.page, job }}
      picker={props.picker}
      output={
        <OutputPane
          class="grow"
          job={job}
          onFix={props.page.applyFix}
          fileName={fileName()}
          sizeBefore={sizeOf(props.page.input())}
        />
      }
    />
  );
}

export default function ArchiveView() {
  const state = createPageState(
    { ...operationFields(operations), files: memoryField<File[]>([]) },
    // What a password has opened is as secret as the password.
    { isSensitive: ({ step }) => Boolean(step.configs[archiveExtract.id]?.password) },
  );
  const { values, set } = state;
  const page = createOperationChoice(operations, state);
  const mode = () => (page.operation() === archiveList ? archiveExtract : page.operation()).id;
  const Picker = () => <Segmented label="Operation" choices={MODES} value={mode()} onChange={page.select} />;
  createComputed(
    on(
      () => values.files,
      (files) => files.length > 0 && page.select(zip.id),
    ),
  );

  return (
    <Switch fallback={<Compression page={page} picker={<Picker />} />}>
      <Match when={mode() === archiveExtract.id}>
        <Browse page={page} picker={<Picker />} />
      </Match>
      <Match when={mode() === zip.id}>
        <MakeZip
          picker={<Picker />}
          files={values.files}
          input={values.input}
          onChange={(files) => set({ files, input: '' })}
        />
      </Match>
    </Switch>
  );
}
