import FolderUp from 'lucide-solid/icons/folder-up';
import Upload from 'lucide-solid/icons/upload';
import { createEffect, createSignal, type JSX, onCleanup, Show, untrack } from 'solid-js';
import { messageOf } from '~/engine/errors';
import { engine } from '~/workers/tasks';
import { Button } from '../controls/Button';
import { TextField } from '../controls/fields';
import { EmptyState } from '../feedback/notices';
import { toast } from '../feedback/toast';
import { DropTarget, OpenFileButton } from '../files/pickers';
import { createJob } from '../jobs/create-job';
import { Scroller } from '../layout/Pane';
import type { Input } from '../page/input';
import { InputFrame } from './InputFrame';

interface FilePaneProps {
  title: string;
  /** While it is empty: what to drop, and a line about it. */
  prompt: string;
  hint: string;
  accept: string;
  /** Takes several files, and folders. */
  multiple?: boolean;
  isEmpty: boolean;
  detail?: JSX.Element;
  onFiles: (files: File[]) => void;
  onSample: () => Promise<void>;
  onClear: () => void;
  children: JSX.Element;
}

export const toFile = (input: Input, name: string) => (input instanceof File ? input : new File([input], name));

function FolderButton(props: { onFiles: (files: File[]) => void }) {
  let input: HTMLInputElement | undefined;
  return (
    <>
      <Button icon={FolderUp} onClick={() => input?.click()}>
        Choose a folder
      </Button>
      <input
        ref={(element) => ((input = element).webkitdirectory = true)}
        type="file"
        hidden
        onChange={({ currentTarget: { files } }) =>
          props.onFiles(Array.from(files ?? [], (file) => new File([file], file.webkitRelativePath, file)))
        }
      />
    </>
  );
}

/** Somewhere to paste on a phone, which also turns a data URI or Base64 into the file that it holds. */
function PasteField(props: { onFile: (file: File) => void }) {
  const [text, setText] = createSignal('');
  const decoded = createJob(() => {
    const id = /data:/i.test(text().slice(0, 200)) ? 'data-uri-decode' : 'base64-decode';
    return text() === '' ? undefined : { steps: [{ id }], input: text() };
  }, engine.runSteps);

  createEffect(() => {
    const outcome = decoded.state() === 'done' ? decoded.result() : undefined;
    if (!outcome?.label) return;
    setText('');
    untrack(() => props.onFile(new File([outcome.content], `pasted.${outcome.extension}`)));
  });
  const isRefused = () => decoded.state() === 'error' || decoded.state() === 'done';

  return (
    <>
      <TextField
        class="w-full"
        label="Paste a file, a data URI or Base64"
        placeholder="Paste a file or a data URI"
        value={text()}
        invalid={isRefused()}
        onChange={setText}
      />
      <Show when={isRefused()}>
        <p role="alert" class="px-1.5 pt-1 text-xs text-danger">
          This text is not a file as a data URI or Base64.
        </p>
      </Show>
    </>
  );
}

/** The input pane for files that are not text. They can be chosen, dropped on it, or pasted anywhere on the page. */
export function FilePane(props: FilePaneProps) {
  function open(files: File[]) {
    if (files.length > 1 && !props.multiple) toast('This pane takes one file at a time.', { failed: true });
    else props.onFiles(files);
  }

  function paste(event: ClipboardEvent) {
    const files = [...(event.clipboardData?.files ?? [])];
    if (files.length === 0 || event.defaultPrevented) return;
    event.preventDefault();
    open(files);
  }
  document.body.addEventListener('paste', paste);
  onCleanup(() => document.body.removeEventListener('paste', paste));

  const loadSample = () => props.onSample().catch((error) => toast(messageOf(error), { failed: true }));

  return (
    <InputFrame
      title={props.title}
      detail={props.detail}
      onSample={() => void loadSample()}
      actions={<OpenFileButton onFiles={open} multiple={props.multiple} accept={props.accept} />}
      isEmpty={props.isEmpty}
      onClear={props.onClear}
    >
      <DropTarget onFiles={open} class="flex min-h-0 grow flex-col">
        <Show when={props.isEmpty} fallback={props.children}>
          <Scroller class="flex">
            <EmptyState icon={Upload} title={props.prompt}>
              {props.hint}
              <div class="mt-2 flex flex-wrap justify-center gap-2">
                <OpenFileButton
                  text={props.multiple ? 'Choose files' : 'Choose a file'}
                  onFiles={open}
                  multiple={props.multiple}
                  accept={props.accept}
                />
                <Show when={props.multiple}>
                  <FolderButton onFiles={open} />
                </Show>
              </div>
            </EmptyState>
          </Scroller>
        </Show>
      </DropTarget>
      <div class="shrink-0 border-t p-1.5" classList={{ 'max-md:hidden': !props.isEmpty }}>
        <PasteField onFile={(file) => open([file])} />
      </div>
    </InputFrame>
  );
}
