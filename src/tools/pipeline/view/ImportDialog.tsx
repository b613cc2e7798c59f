import { createSignal, Show } from 'solid-js';
import { plural } from '~/engine/wording';
import { Button } from '~/ui/controls/Button';
import { verbatim } from '~/ui/controls/verbatim';
import { ErrorNotice, Notice, Warnings } from '~/ui/feedback/notices';
import { toastWithUndo } from '~/ui/feedback/toast';
import { stemOf } from '~/ui/files/download';
import { DropTarget, OpenFileButton } from '~/ui/files/pickers';
import { createJob } from '~/ui/jobs/create-job';
import { Dialog } from '~/ui/layout/Dialog';
import type { Input } from '~/ui/page/input';
import { describeSteps } from '~/ui/send/offers';
import { tasksOf } from '~/workers/tasks';
import { type Builder, LONGEST_NAME } from './create-builder';

const tasks = tasksOf<typeof import('../tasks')>('pipeline');

/** Reads a file or pasted text, and shows what it holds before it replaces anything. */
export function ImportDialog(props: { builder: Builder; onClose: () => void }) {
  const [source, setSource] = createSignal<Input>('');
  const job = createJob(() => source() || undefined, tasks.readPipeline);
  const takeFiles = ([file]: File[]) => setSource(file ?? '');

  function text() {
    const current = source();
    return typeof current === 'string' ? current : '';
  }

  function accept() {
    const { builder, onClose } = props;
    const { steps = [], input } = job.result() ?? {};
    builder.replace({ name: stemOf(source(), '').slice(0, LONGEST_NAME), steps, input });
    onClose();
    toastWithUndo(`Imported ${plural(steps.length, 'step')}`, builder.history.undo);
  }

  return (
    <Dialog title="Import a pipeline" onClose={props.onClose}>
      <DropTarget onFiles={takeFiles} class="flex">
        <textarea
          {...verbatim}
          rows={6}
          class="input code w-full py-1.5"
          aria-label="Pipeline file"
          placeholder={stemOf(source(), 'Paste a pipeline file, or a CyberChef link or recipe. Or drop a file here.')}
          value={text()}
          onInput={(event) => setSource(event.currentTarget.value)}
        />
      </DropTarget>
      <Show when={job.failure()}>{(failure) => <ErrorNotice failure={failure()} />}</Show>
      <Warnings warnings={job.result()?.warnings ?? []} class="[&_ul]:max-h-56" />
      <Show when={job.result()}>
        {(imported) => (
          <Notice tone="success">
            <p class="font-medium">
              {imported().label} of {plural(imported().steps.length, 'step')}
              {imported().input !== undefined && ', with its input'}
            </p>
            <p class="line-clamp-3 text-muted">{describeSteps(imported().steps)}</p>
          </Notice>
        )}
      </Show>
      <div class="flex justify-between gap-2">
        <OpenFileButton text="Choose a file" onFiles={takeFiles} />
        <Button variant="primary" disabled={job.state() !== 'done'} onClick={accept}>
          Use these steps
        </Button>
      </div>
    </Dialog>
  );
}
