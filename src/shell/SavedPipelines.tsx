import Workflow from 'lucide-solid/icons/workflow';
import { For, Show } from 'solid-js';
import { plural } from '~/engine/wording';
import { type SavedPipeline, savedPipelines } from '~/storage/pipelines';
import { openTool } from '~/ui/page/navigation';

const open = ({ name, steps }: SavedPipeline) => openTool('pipeline', { fields: { name, steps } });
const summarise = ({ steps }: SavedPipeline) => steps.map(({ id }) => id).join(' → ');

/** The saved pipelines, as entries of the palette. */
export function savedEntries(close: () => void) {
  return savedPipelines().map(({ value }) => ({
    title: value.name,
    detail: `Pipeline of ${plural(value.steps.length, 'step')}`,
    keywords: ['saved pipeline'],
    icon: () => <Workflow class="mx-1 text-teal" />,
    choose() {
      close();
      open(value);
    },
  }));
}

export default function SavedPipelines() {
  return (
    <Show when={savedPipelines().length > 0}>
      <section aria-label="Saved pipelines">
        <h2 class="mb-2.5 flex items-center gap-2 font-semibold">
          <Workflow class="text-teal" />
          Saved pipelines
          <span class="font-normal text-faint">{savedPipelines().length}</span>
        </h2>
        <ul class="grid grid-cols-[repeat(auto-fill,minmax(16rem,1fr))] gap-2.5">
          <For each={savedPipelines()}>
            {({ value }) => (
              <li class="card transition-colors hover:border-line-strong hover:bg-raised">
                <button
                  type="button"
                  class="w-full cursor-pointer rounded-lg p-3 text-left"
                  onClick={() => open(value)}
                >
                  <span class="block truncate font-medium">{value.name}</span>
                  <span class="mt-0.5 block truncate text-xs text-muted">{summarise(value)}</span>
                </button>
              </li>
            )}
          </For>
        </ul>
      </section>
    </Show>
  );
}
