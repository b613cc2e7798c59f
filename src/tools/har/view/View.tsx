import { createComputed, createSignal, on, Show } from 'solid-js';
import { formatSize } from '~/engine/wording';
import { OptionForm } from '~/ui/controls/OptionForm';
import { Segmented } from '~/ui/controls/Segmented';
import { stemOf } from '~/ui/files/download';
import { createJob } from '~/ui/jobs/create-job';
import { Controls } from '~/ui/layout/Controls';
import { createOperationChoice, operationFields } from '~/ui/page/create-operation-page';
import { createPageState } from '~/ui/page/create-page-state';
import { InputPane } from '~/ui/panes/InputPane';
import { ResultPane } from '~/ui/panes/OutputPane';
import { tasksOf } from '~/workers/tasks';
import { harSanitize, operations } from '../operations';
import { createCapture } from './create-capture';
import { Removals } from './Removals';
import { RequestPane } from './RequestPane';
import { Requests } from './Requests';

const tasks = tasksOf<typeof import('../tasks')>('har');

const SOURCES = [
  { value: 'original', label: 'Original' },
  { value: 'clean', label: 'Clean copy' },
] as const;

export default function HarView() {
  const page = createOperationChoice(operations, createPageState(operationFields(operations)));
  const [source, setSource] = createSignal<'original' | 'clean'>('original');
  // The copy is made in the pool, so the requests can be read meanwhile.
  const cleaning = createJob(
    () => (page.input() === '' ? undefined : { input: page.input(), config: page.config() }),
    tasks.clean,
  );
  const capture = createCapture(() =>
    source() === 'clean' ? cleaning.result()?.outcome.content : page.input() || undefined,
  );
  const isOpen = () => page.input() !== '' && !cleaning.failure() && !capture.opening.failure();
  createComputed(on(page.input, () => capture.setEntry(undefined)));

  return (
    <>
      <Controls>
        <OptionForm options={harSanitize.options} config={page.config()} onChange={page.setOption} />
      </Controls>
      <div
        class="grid shrink-0 grid-cols-1 gap-3 md:grid-cols-2 md:grid-rows-1"
        classList={{ 'md:h-48': isOpen(), 'min-h-80 grow basis-0': !isOpen() }}
      >
        <InputPane
          class={isOpen() ? 'max-md:h-36' : undefined}
          value={page.input()}
          onChange={page.setInput}
          onSample={page.loadSample}
          format="har"
          failure={cleaning.failure()}
          placeholder="Drop a .har file, or paste its text"
        />
        <ResultPane
          title="Clean copy"
          class={isOpen() ? 'max-md:h-56' : undefined}
          job={{ ...cleaning, recipe: page.request }}
          onFix={page.applyFix}
          fileStem={`${stemOf(page.input(), 'capture')}-clean`}
          detail={<Show when={cleaning.result()}>{(result) => <span>{formatSize(result().outcome.size)}</span>}</Show>}
          hint="In your browser's developer tools, open Network and export a HAR file. Drop it here to read it, and to get a copy without its cookies and credentials."
          outcome={({ outcome }) => outcome}
        >
          {(result) => <Removals removals={result().removals} total={result().total} onPick={capture.setEntry} />}
        </ResultPane>
      </div>
      <Show when={isOpen()}>
        <div
          class="grid shrink-0 grid-cols-1 gap-3 md:min-h-72 md:grow md:basis-0 md:grid-rows-1"
          classList={{ 'md:grid-cols-2': capture.entry() !== undefined }}
        >
          <Requests
            capture={capture}
            actions={<Segmented label="Requests of" choices={SOURCES} value={source()} onChange={setSource} />}
          />
          <Show when={capture.entry() !== undefined}>
            <RequestPane capture={capture} />
          </Show>
        </div>
      </Show>
    </>
  );
}
