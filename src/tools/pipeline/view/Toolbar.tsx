import FileDown from 'lucide-solid/icons/file-down';
import FileUp from 'lucide-solid/icons/file-up';
import LibraryIcon from 'lucide-solid/icons/library';
import RotateCcw from 'lucide-solid/icons/rotate-ccw';
import Save from 'lucide-solid/icons/save';
import Terminal from 'lucide-solid/icons/terminal';
import { createSignal, Match, Switch } from 'solid-js';
import { toCommand } from '~/recipes/command';
import { toPipelineFile } from '~/recipes/pipeline-file';
import { newId } from '~/storage/collection';
import { pipelines, savedPipelines } from '~/storage/pipelines';
import { findOperation } from '~/tools/operation-registry';
import { Button } from '~/ui/controls/Button';
import { verbatim } from '~/ui/controls/verbatim';
import { toast, toastWithUndo } from '~/ui/feedback/toast';
import { copy } from '~/ui/files/clipboard';
import { download } from '~/ui/files/download';
import { Controls } from '~/ui/layout/Controls';
import { Dialog } from '~/ui/layout/Dialog';
import { describeSteps } from '~/ui/send/offers';
import { type Builder, LONGEST_NAME } from './create-builder';
import { ImportDialog } from './ImportDialog';
import { Library } from './Library';

const WITHOUT_SECRETS = ', without its secrets';

/** A pipeline is known by its name: saving under the same name replaces it, and under another makes a copy. */
async function save(builder: Builder) {
  const { steps, omitted } = builder.portable();
  const name = builder.values.name.trim() || describeSteps(steps).slice(0, LONGEST_NAME);
  const earlier = savedPipelines().find(({ value }) => value.name === name);
  builder.setName(name);

  const isStored = await pipelines.put(earlier?.id ?? newId(), { name, steps });
  const message = `${earlier ? 'Updated' : 'Saved'} “${name}”${omitted ? WITHOUT_SECRETS : ''}`;
  if (!isStored) toast('Not saved to this device. Export the pipeline to keep it.', { failed: true });
  else if (earlier) toastWithUndo(message, () => void pipelines.put(earlier.id, earlier.value));
  else toast(message);
}

function exportFile(builder: Builder) {
  const { steps, omitted } = builder.portable();
  download(`${JSON.stringify(toPipelineFile(steps), null, 2)}\n`, `${builder.values.name.trim() || 'pipeline'}.json`);
  if (omitted) toast(`Exported${WITHOUT_SECRETS}`);
}

async function copyCommand(builder: Builder) {
  const steps = builder.steps();
  const unable = steps.find(({ id, disabled }) => !disabled && findOperation(id)?.browserOnly);
  if (unable) return toast(`Not copied: “${describeSteps([unable])}” runs only in a browser.`, { failed: true });

  const { line, variables } = toCommand(steps, findOperation, { withDocuments: !builder.isSensitive() });
  await copy(line, variables.length > 0 ? `Command copied. It needs ${variables.join(', ')}` : 'Command copied');
}

export function Toolbar(props: { builder: Builder }) {
  const [dialog, setDialog] = createSignal<'library' | 'import'>();
  const close = () => setDialog(undefined);
  const hasSteps = () => props.builder.steps().length > 0;

  return (
    <Controls
      end={
        <div class="flex flex-wrap gap-1 max-md:[&_svg]:hidden">
          <Button variant="ghost" icon={FileUp} onClick={() => setDialog('import')}>
            Import
          </Button>
          <Button variant="ghost" icon={FileDown} disabled={!hasSteps()} onClick={() => exportFile(props.builder)}>
            Export
          </Button>
          <Button
            variant="ghost"
            icon={Terminal}
            disabled={props.builder.steps().every((step) => step.disabled)}
            onClick={() => void copyCommand(props.builder)}
          >
            Copy as command
          </Button>
          <Button variant="ghost" icon={RotateCcw} onClick={() => props.builder.reset()}>
            Reset
          </Button>
        </div>
      }
    >
      <form
        class="flex max-w-md grow basis-72 gap-1.5"
        onSubmit={(event) => {
          event.preventDefault();
          void save(props.builder);
        }}
      >
        <input
          {...verbatim}
          class="input w-0 grow font-medium"
          aria-label="Pipeline name"
          placeholder="Untitled pipeline"
          maxLength={LONGEST_NAME}
          value={props.builder.values.name}
          onInput={(event) => props.builder.setName(event.currentTarget.value)}
        />
        <Button type="submit" icon={Save} disabled={!hasSteps()}>
          Save
        </Button>
        <Button icon={LibraryIcon} onClick={() => setDialog('library')}>
          Library
        </Button>
      </form>
      <Switch>
        <Match when={dialog() === 'library'}>
          <Dialog title="Library" onClose={close}>
            <div class="-mx-2.5 -mt-3">
              <Library builder={props.builder} onOpen={close} />
            </div>
          </Dialog>
        </Match>
        <Match when={dialog() === 'import'}>
          <ImportDialog builder={props.builder} onClose={close} />
        </Match>
      </Switch>
    </Controls>
  );
}
