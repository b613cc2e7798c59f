import { For, Show } from 'solid-js';
import { hasUnsavedRecords } from '~/storage/database';
import { memoryOnlyTools } from '~/storage/memory-only';
import { findTool } from '~/tools/tool-registry';
import { Button } from '~/ui/controls/Button';
import { Dialog } from '~/ui/layout/Dialog';
import { applyUpdate } from './offline';

export default function UpdateDialog(props: { onClose: () => void }) {
  return (
    <Dialog title="Update now?" onClose={props.onClose}>
      <p class="text-muted">Updating reloads this tab, which loses what is only in its memory:</p>
      <ul class="list-disc pl-5">
        <For each={[...memoryOnlyTools]}>{(id) => <li>Input, keys or files in {findTool(id)?.title}</li>}</For>
        <Show when={hasUnsavedRecords()}>
          <li>Changes made in private mode, or while storage was failing</li>
        </Show>
      </ul>
      <div class="flex justify-end gap-2">
        <Button autofocus onClick={() => props.onClose()}>
          Not now
        </Button>
        <Button variant="primary" onClick={applyUpdate}>
          Update anyway
        </Button>
      </div>
    </Dialog>
  );
}
