import Lock from 'lucide-solid/icons/lock';
import { Show } from 'solid-js';
import { findOperation } from '~/tools/operation-registry';
import { Button } from '~/ui/controls/Button';
import { toastWithUndo } from '~/ui/feedback/toast';
import { stemOf } from '~/ui/files/download';
import { FileList } from '~/ui/files/FileList';
import { isNarrow } from '~/ui/layout/create-media-query';
import { Split } from '~/ui/layout/Split';
import { InputPane } from '~/ui/panes/InputPane';
import { OutputPane } from '~/ui/panes/OutputPane';
import { BatchOutput } from './BatchOutput';
import { type Builder, createBuilder } from './create-builder';
import { createRun, type Run } from './create-run';
import { firstSample } from './samples';
import { StepsPane } from './StepsPane';
import { Toolbar } from './Toolbar';

interface PartProps {
  builder: Builder;
  run: Run;
  class?: string;
}

function Input(props: PartProps) {
  const values = () => props.builder.values;
  const first = () =>
    values().steps.find(
      ({ step }) => !step.disabled && !step.from && !(step.aside && findOperation(step.id)?.input === 'none'),
    );
  const hasBatch = () => values().files.length > 0;

  function open(opened: File[]) {
    const { history } = props.builder;
    const hadText = values().input !== '';
    const files = [...values().files, ...opened];
    history.change(files.length > 1 ? { files, input: '' } : { input: files[0] ?? '' });
    if (hadText) toastWithUndo('Input replaced', history.undo);
  }

  function loadSample() {
    props.builder.replace(firstSample);
    // This follows the pane's own toast, whose Undo would bring back the input without the steps.
    queueMicrotask(() => toastWithUndo('Sample loaded', props.builder.history.undo));
  }

  return (
    <InputPane
      class={props.class}
      value={values().input}
      onChange={props.builder.setInput}
      format={findOperation(first()?.step.id ?? '')?.inputFormat}
      failure={props.run.traceOf(first()?.key ?? 0)?.failure}
      placeholder="Type, paste, or drop one file or many"
      onSample={loadSample}
      onFiles={open}
      body={hasBatch() ? <FileList files={values().files} onChange={props.builder.setFiles} /> : undefined}
      footer={
        <Show when={props.builder.isSensitive()}>
          <p class="flex shrink-0 items-center gap-1.5 border-t px-3 py-1 text-xs text-muted">
            <Lock class="size-3.5" /> The input may be a secret, so it is not kept after a reload.
          </p>
        </Show>
      }
    />
  );
}

function Output(props: PartProps) {
  const values = () => props.builder.values;
  const stem = () => stemOf(values().input, 'pipeline');
  const shown = () => props.run.shown();

  return (
    <Show
      when={values().files.length === 0 || shown() !== undefined}
      fallback={
        <BatchOutput class={props.class} steps={props.builder.steps()} files={values().files} fileStem={stem()} />
      }
    >
      <OutputPane
        class={props.class}
        title={shown() === undefined ? 'Output' : `Output of step ${(shown() ?? 0) + 1}`}
        job={props.run.output}
        fileStem={stem()}
        hint={
          props.builder.steps().some((step) => !step.disabled)
            ? 'Give the steps some input. The result appears as you type.'
            : 'Add a step, or start from a sample.'
        }
        actions={
          <Show when={shown() !== undefined}>
            <Button size="small" onClick={() => props.run.show(undefined)}>
              Show the end
            </Button>
          </Show>
        }
      />
    </Show>
  );
}

export default function PipelineView() {
  const builder = createBuilder();
  const run = createRun(builder);

  return (
    <>
      <Toolbar builder={builder} />
      <Show
        when={!isNarrow()}
        fallback={
          <>
            <Input builder={builder} run={run} class="h-52" />
            <StepsPane builder={builder} run={run} />
            <Output builder={builder} run={run} class="h-80" />
          </>
        }
      >
        <Split
          fixed="row"
          first={<StepsPane builder={builder} run={run} />}
          second={
            <div class="flex min-h-0 min-w-0 flex-col *:min-h-0">
              <Split
                fixed="column"
                initial={38}
                first={<Input builder={builder} run={run} />}
                second={<Output builder={builder} run={run} />}
              />
            </div>
          }
        />
      </Show>
    </>
  );
}
