import Pencil from 'lucide-solid/icons/pencil';
import Trash from 'lucide-solid/icons/trash';
import { createSignal, For, type JSX, Show } from 'solid-js';
import { messageOf } from '~/engine/errors';
import { checkSteps } from '~/recipes/check-steps';
import type { Saved } from '~/storage/collection';
import { pipelines, type SavedPipeline, savedPipelines } from '~/storage/pipelines';
import { findOperation } from '~/tools/operation-registry';
import { IconButton } from '~/ui/controls/Button';
import { toast } from '~/ui/feedback/toast';
import { describeSteps } from '~/ui/send/offers';
import type { Builder } from './create-builder';
import { RenameForm } from './RenameForm';
import { samples } from './samples';

function Row(props: { title: string; detail: string; onOpen: () => void; children?: JSX.Element }) {
  return (
    <li class="flex items-center rounded-md pr-1.5 hover:bg-hover">
      <button
        type="button"
        class="min-w-0 grow cursor-pointer rounded-md px-2.5 py-1.5 text-left"
        onClick={() => props.onOpen()}
      >
        <span class="block truncate font-medium">{props.title}</span>
        <span class="block truncate text-xs text-muted">{props.detail}</span>
      </button>
      {props.children}
    </li>
  );
}

/** The saved pipelines and the samples. */
export function Library(props: { builder: Builder; onOpen?: () => void }) {
  // A toast's Undo cannot be reached from inside a dialog, so the way back is here.
  const [deleted, setDeleted] = createSignal<Saved<SavedPipeline>>();

  const [renaming, setRenaming] = createSignal<string>();
  let library: HTMLDivElement | undefined;

  /** Rows and their buttons come and go, so the focus waits here. Until then, a dialog must not open on it. */
  function holdFocus() {
    library?.setAttribute('tabindex', '-1');
    library?.focus({ preventScroll: true });
  }

  function open(pipeline: Parameters<Builder['replace']>[0]) {
    const { builder, onOpen } = props;
    try {
      builder.replace({ ...pipeline, steps: checkSteps(pipeline.steps, findOperation) });
      onOpen?.();
    } catch (error) {
      toast(`${messageOf(error)} Nothing was changed.`, { failed: true });
    }
  }

  function remove(record: Saved<SavedPipeline>) {
    holdFocus();
    setDeleted(record);
    void pipelines.remove(record.id);
  }

  function restore({ id, value }: Saved<SavedPipeline>) {
    holdFocus();
    setDeleted(undefined);
    void pipelines.put(id, value);
  }

  return (
    <div ref={(element) => (library = element)} class="outline-none">
      <Show when={savedPipelines().length > 0}>
        <h3 class="eyebrow px-2.5 pt-3 pb-1">Saved</h3>
        <ul>
          <For each={savedPipelines()}>
            {(record) => (
              <Show
                when={renaming() !== record.id}
                fallback={
                  <RenameForm
                    record={record}
                    builder={props.builder}
                    onDone={() => {
                      holdFocus();
                      setRenaming(undefined);
                    }}
                  />
                }
              >
                <Row
                  title={record.value.name}
                  detail={describeSteps(record.value.steps)}
                  onOpen={() => open(record.value)}
                >
                  <IconButton
                    icon={Pencil}
                    label={`Rename ${record.value.name}`}
                    onClick={() => setRenaming(record.id)}
                  />
                  <IconButton icon={Trash} label={`Delete ${record.value.name}`} onClick={() => remove(record)} />
                </Row>
              </Show>
            )}
          </For>
        </ul>
      </Show>
      <Show when={deleted()} keyed>
        {(record) => (
          <p role="status" class="px-2.5 py-1.5 wrap-anywhere text-muted">
            Deleted “{record.value.name}”.{' '}
            <button type="button" class="link" onClick={() => restore(record)}>
              Restore it
            </button>
          </p>
        )}
      </Show>
      <h3 class="eyebrow px-2.5 pt-3 pb-1">Samples</h3>
      <ul>
        <For each={samples}>
          {(sample) => <Row title={sample.name} detail={sample.summary} onOpen={() => open(sample)} />}
        </For>
      </ul>
    </div>
  );
}
