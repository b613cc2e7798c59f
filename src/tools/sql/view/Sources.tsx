import X from 'lucide-solid/icons/x';
import { For, Show } from 'solid-js';
import type { Failure } from '~/engine/errors';
import { formatSize } from '~/engine/wording';
import { IconButton } from '~/ui/controls/Button';
import { InputFrame } from '~/ui/panes/InputFrame';
import { DropTarget, OpenFileButton } from '~/ui/files/pickers';
import { Scroller } from '~/ui/layout/Pane';
import type { Input } from '~/ui/page/input';
import { InputPane } from '~/ui/panes/InputPane';

interface SourcesProps {
  inputs: Input[];
  onChange: (inputs: Input[]) => void;
  onSample: () => void;
  failure?: Failure;
  class?: string;
}

export const nameOf = (input: Input) => (input instanceof File ? input.name : 'Pasted data');

/** Text to type or paste, or else a list of files. A further file joins the list, or takes the place of its namesake. */
export function Sources(props: SourcesProps) {
  const files = () => props.inputs.filter((input) => input instanceof Blob);
  const text = () => props.inputs.find((input) => typeof input === 'string') ?? '';

  function add(added: File[]) {
    const kept = files().filter((file) => !added.some(({ name }) => name === nameOf(file)));
    props.onChange([...kept, ...added]);
  }

  return (
    <Show
      when={files().length > 0}
      fallback={
        <InputPane
          title="Data"
          class={`h-44 ${props.class}`}
          value={text()}
          onChange={(input) => props.onChange(input === '' ? [] : [input])}
          onFiles={add}
          onSample={props.onSample}
          failure={props.failure}
          placeholder="Drop files, or paste CSV or JSON"
        />
      }
    >
      <InputFrame
        title="Data"
        class={`max-h-48 ${props.class}`}
        onSample={props.onSample}
        actions={<OpenFileButton onFiles={add} multiple />}
        onClear={() => props.onChange([])}
      >
        <DropTarget onFiles={add} class="flex min-h-0 grow flex-col">
          <Scroller>
            <ul aria-label="Files" data-batch={files().length > 1 ? '' : undefined}>
              <For each={files()}>
                {(file) => (
                  <li class="flex items-center gap-2 pr-1.5 pl-3 text-xs">
                    <span class="grow truncate font-medium">{nameOf(file)}</span>
                    <span class="shrink-0 text-faint">{formatSize(file.size)}</span>
                    <IconButton
                      icon={X}
                      label={`Remove ${nameOf(file)}`}
                      onClick={() => props.onChange(files().filter((other) => other !== file))}
                    />
                  </li>
                )}
              </For>
            </ul>
            <p class="px-3 pb-2 text-xs text-faint">Drop more files here to join them.</p>
          </Scroller>
        </DropTarget>
      </InputFrame>
    </Show>
  );
}
