import { createSignal, onMount, Show, untrack } from 'solid-js';
import type { Saved } from '~/storage/collection';
import { pipelines, type SavedPipeline, savedPipelines } from '~/storage/pipelines';
import { Button } from '~/ui/controls/Button';
import { verbatim } from '~/ui/controls/verbatim';
import { type Builder, LONGEST_NAME } from './create-builder';

/** Takes the place of a saved pipeline's row while it is being renamed. */
export function RenameForm(props: { record: Saved<SavedPipeline>; builder: Builder; onDone: () => void }) {
  const { record, builder, onDone } = untrack(() => ({ ...props }));
  const [typed, setTyped] = createSignal(record.value.name);
  const isTaken = () => savedPipelines().some(({ id, value }) => id !== record.id && value.name === typed().trim());
  let field: HTMLInputElement | undefined;
  onMount(() => {
    field?.focus();
    field?.select();
  });

  function rename(event: SubmitEvent) {
    event.preventDefault();
    const name = typed().trim();
    void pipelines.update(record.id, (current) => current && { ...current, name });
    // Save goes by the name, so the open pipeline follows.
    if (builder.values.name.trim() === record.value.name) builder.setName(name);
    onDone();
  }

  function cancelOnEscape(event: KeyboardEvent) {
    if (event.key !== 'Escape') return;
    // Or the dialog around it would close too.
    event.preventDefault();
    onDone();
  }

  return (
    <li class="px-2.5 py-2">
      <form class="flex gap-1.5" onSubmit={rename} onKeyDown={cancelOnEscape}>
        <input
          {...verbatim}
          ref={(element) => (field = element)}
          class="input w-0 grow"
          aria-label="New name"
          aria-invalid={isTaken()}
          maxLength={LONGEST_NAME}
          value={typed()}
          onInput={(event) => setTyped(event.currentTarget.value)}
        />
        <Button type="submit" variant="primary" disabled={typed().trim() === '' || isTaken()}>
          Rename
        </Button>
        <Button onClick={onDone}>Cancel</Button>
      </form>
      <Show when={isTaken()}>
        <p role="alert" class="mt-1 text-xs text-danger">
          Another pipeline has this name.
        </p>
      </Show>
    </li>
  );
}
